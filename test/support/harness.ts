import { executeServerCommand } from '@web/test-runner-commands';
import type { HtmlOptions } from '../../src/server/index.js';
import type { Harness } from '../../src/testing/index.js';
import { engine } from './capabilities.js';
import { press } from './user.js';

export function renderOnServer(markup: string, options?: HtmlOptions): Promise<string> {
  return executeServerCommand('render-on-server', { markup, options });
}

let lastRouted = 0;

/** WebKit allows a tab and its frames 100 writes to the history in ten seconds, so pages that route are spaced out. */
async function serve(html: string): Promise<string> {
  if (engine === 'webkit' && /<ui-(route|flow)| param=/.test(html)) {
    await new Promise((due) => setTimeout(due, Math.max(0, lastRouted + 1000 - Date.now())));
    lastRouted = Date.now();
  }
  return executeServerCommand('serve', html);
}

export const harness: Harness = {
  axeUrl: '/node_modules/axe-core/axe.min.js',
  moduleUrl: (name, copy) => `${copy ? '/second' : ''}/dist/cdn/${name}.js`,
  serve,
  emulateMedia: (features) => executeServerCommand('emulate-features', features),
  collectGarbage: () => executeServerCommand('collect-garbage'),
  renderOnServer,
  press,
};
