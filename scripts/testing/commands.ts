import type { TestRunnerPlugin } from '@web/test-runner';
import type { Page } from 'puppeteer-core';
import type { HtmlOptions } from '../../src/server/index.js';
import { chromiumCommands } from './chromium.js';
import { Launcher, type Commands } from './launcher.js';

const inNode: Commands = {
  async 'render-on-server'({ markup, options }: { markup: string; options?: HtmlOptions }) {
    return (await import('./render.js')).renderMarkup(markup, options);
  },
  'chosen-tags': () => Promise.resolve(process.env.CONTRACT_TAGS?.split(',') ?? []),
};

/** What tests ask of Node and of the browser's automation. */
export function commandsPlugin(): TestRunnerPlugin {
  return {
    name: 'commands',
    async executeCommand({ command, payload, session: { browser, id } }) {
      const commands = { ...inNode, ...(browser instanceof Launcher ? browser.commands : chromiumCommands) };
      if (!Object.hasOwn(commands, command)) return undefined;
      const page = (browser as unknown as { getPage(id: string): Page }).getPage(id);
      return (await commands[command]!(payload as never, page)) ?? true;
    },
  };
}
