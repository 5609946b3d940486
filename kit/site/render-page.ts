import { finish, type Finished } from '../document/finish.js';
import { InputError } from '../input/error.js';
import { LIMITS } from '../input/limits.js';
import { merge, type Data } from '../input/values.js';
import { Composition } from '../templates/composition.js';
import { withinTime } from '../widgets/time-limit.js';
import type { Brand } from './brand.js';
import type { Page } from './pages.js';
import { Uses } from './uses.js';

export interface PageOptions {
  /** Goes into the store, on top of the page's `state` setting. */
  state?: Data;
  /** The address that was asked for, for a `<ui-router>`. */
  url?: string;
  /** In place of the language's own. */
  dir?: 'ltr' | 'rtl';
}

export interface RenderedPage extends Finished {
  uses: Uses;
}

/** A page's whole document. A fault in its files throws. A widget that fails leaves its fallback, and is in `failures`. */
export async function renderPage(
  brand: Brand,
  page: Page,
  locale: string,
  options: PageOptions = {},
): Promise<RenderedPage> {
  const [realm, engine, assets] = await Promise.all([brand.realm(locale), brand.engine(), brand.assets()]);
  const template = await engine.prepare(page.source);
  const uses = new Uses();
  let composition!: Composition;
  const { file } = page.source;
  const { html } = await realm.renderWithStore(
    () => {
      composition = new Composition(engine, realm, page, locale, { uses, dir: options.dir });
      const tooSlow = (): Error =>
        new InputError({ file }, `its templates ran for over ${LIMITS.render / 1000} seconds.`);
      return withinTime(LIMITS.render, tooSlow, () => composition.compose(template, assets.elements.tags));
    },
    { locale },
  );
  if (html.length > LIMITS.data)
    throw new InputError({ file }, `the page is over the limit of ${LIMITS.data / 2 ** 20} MB.`);
  const state = merge(composition.state, options.state) as Data;
  const url = options.url ?? brand.urlOf(page.name, locale);
  return { ...(await finish(html, { brand, realm, assets, composition, uses, locale, state, url })), uses };
}
