import type { Router } from '../../src/router/index.js';
import type { HtmlOptions } from '../../src/server/index.js';
import type { State } from '../../src/store/index.js';
import { Page } from '../../src/testing/page.js';
import type { Subject } from '../../src/testing/subject.js';
import { startFrameHistory } from './frame-history.js';
import { harness, renderOnServer } from './harness.js';
import { eventually, shownText } from './inspect.js';

export interface App {
  page: Page;
  router: Router;
  store: State;
  /** The folder that the page is served from, with its closing slash. */
  base: string;
  /** What the location bar has after `base`. */
  url(): string;
  find(selector: string): HTMLElement;
  /** Waits for the router to show exactly this text. */
  shows(text: string): Promise<void>;
  wake(): Promise<void>;
}

interface AppOptions {
  /** Where to open it, after the base. */
  at?: string;
  /** Leaves the elements unloaded until `wake`. */
  asleep?: boolean;
  served?: HtmlOptions;
}

/** Opens a routed page in a frame. `%BASE%` in its markup is the folder that it is served from. */
export async function openApp(markup: string, { at = '', asleep, served }: AppOptions = {}): Promise<App> {
  let base = '';
  const serve = async (html: string): Promise<string> => (base = await harness.serve(html)) + at;
  const body = served
    ? (await renderOnServer(markup.replaceAll('%BASE%', '/@/'), { ...served, url: `/@/${at}` })).replaceAll(
        '/@/',
        '%BASE%',
      )
    : markup;
  const page = await Page.open({ harness: { ...harness, serve }, markup: body } as Subject);
  startFrameHistory();
  const [{ router }, { store }] = await Promise.all([page.import<App>('router'), page.import<App>('store')]);
  const find = (selector: string): HTMLElement => page.document.querySelector(selector)!;
  const wake = (): Promise<void> => page.wake(served && 'hydrated');
  if (!asleep) await wake();
  return {
    ...{ page, router, store, base, find, wake },
    url: () => page.window.location.href.slice(location.origin.length + base.length),
    shows: (text) =>
      eventually(() => {
        const shown = shownText(find('ui-router'));
        if (shown !== text) throw new Error(`The router shows "${shown}", not "${text}".`);
      }),
  };
}
