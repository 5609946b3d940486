import { resolve } from 'node:path';
import { InputError, noSuch } from '../input/error.js';
import { memo } from '../input/memo.js';
import type { Data } from '../input/values.js';
import { canonicalLocale } from '../languages/locale.js';
import { renderPage } from '../site/render-page.js';
import { Merged } from '../site/settings.js';
import { SiteServer } from './handler.js';

export interface RenderOptions {
  /** What the store holds. It is sent to the browser, so keep secrets out. */
  state?: Data;
  /** The address that was asked for. It decides which `<ui-route>` shows. */
  url?: string;
  locale?: string;
  /** A site's folder, for its widgets, loaders, theme and translations. Its handler or middleware serves the assets. */
  site?: string;
  brand?: string;
}

const serverOf = memo((site) => new SiteServer({ site }));

/**
 * Renders your own HTML: its routes, and declarative shadow DOM for its elements. With a `site`, the result is a whole
 * document that links to all it needs. Without one, styles stand in the markup and loading the elements is up to you.
 */
export async function render(html: string, options: RenderOptions = {}): Promise<string> {
  const { state, url, site } = options;
  if (!site) {
    const [{ renderHtml }] = await Promise.all([import('@org/widgets/server'), import('@org/widgets')]);
    const page = await renderHtml(html, options);
    if (!Object.keys(page.state).length) return page.html;
    const isWhole = page.html.includes('</head>');
    return isWhole ? page.html.replace('</head>', () => `${page.stateScript}</head>`) : page.stateScript + page.html;
  }
  const server = serverOf(resolve(site));
  const brand = await server.brand(() => options.brand);
  const locale = options.locale === undefined ? brand.locales[0]! : canonicalLocale(options.locale);
  if (!locale) throw new InputError({ file: 'render()' }, noSuch('locale', options.locale!, brand.locales));
  const file = 'render()';
  const matter = { value: { layout: null, widgets: null } as Data, placeOf: () => ({ file }) };
  const template = { file, matter, body: html, skipped: 0, isLiteral: true };
  const source = { path: file, file, template, own: [], settings: new Merged([...brand.settings.layers, matter]) };
  const page = await renderPage(brand, { name: '', source, params: {} }, locale, { state, url: url ?? '/' });
  page.failures.forEach(server.report);
  return page.html;
}
