import { chromeLauncher, type BrowserLauncher } from '@web/test-runner';
import { launchOptions } from './browser.js';
import { firefox } from './firefox/index.js';
import { webkit } from './webkit/index.js';

const ENGINES: Record<string, () => BrowserLauncher | Promise<BrowserLauncher>> = {
  chromium: async () => chromeLauncher({ launchOptions: await launchOptions() }),
  firefox,
  webkit,
};

/** Starts nothing yet, but throws if the engine is not installed. */
export async function launcherFor(engine: string = 'chromium'): Promise<BrowserLauncher> {
  if (Object.hasOwn(ENGINES, engine)) return ENGINES[engine]!();
  throw new Error(`There is no engine "${engine}". Choose one of ${Object.keys(ENGINES).join(', ')}.`);
}
