import { executeServerCommand } from '@web/test-runner-commands';
import type { HtmlOptions } from '../../src/server/index.js';
import type { Harness } from '../../src/testing/index.js';
import { press } from './user.js';

export function renderOnServer(markup: string, options?: HtmlOptions): Promise<string> {
  return executeServerCommand('render-on-server', { markup, options });
}

export const harness: Harness = {
  axeUrl: '/node_modules/axe-core/axe.min.js',
  moduleUrl: (name, copy) => `${copy ? '/second' : ''}/dist/cdn/${name}.js`,
  serve: (html) => executeServerCommand('serve', html),
  emulateMedia: (features) => executeServerCommand('emulate-features', features),
  collectGarbage: () => executeServerCommand('collect-garbage'),
  renderOnServer,
  press,
};
