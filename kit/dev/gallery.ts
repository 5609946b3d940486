import { InputError, noSuch } from '../input/error.js';
import type { Data } from '../input/values.js';
import type { Brand } from '../site/brand.js';
import type { Page } from '../site/pages.js';
import { NOT_FOUND } from '../site/routes.js';
import { Merged } from '../site/settings.js';
import { Markup } from '../templates/markup.js';
import { galleryUrl, OWN_FILES } from './addresses.js';
import { libraryExamples, siteWidgets } from './exhibits.js';
import { markup } from './markup.js';

const ENTRIES_LISTED = 24;

/** A whole document, so it gets no layout. It is not read as Liquid, since names from the site stand in it. */
function pageOf(brand: Brand, path: string[], title: string, body: Markup, dropped: Data = {}): Page {
  const html = markup`<!doctype html>
<html>
<head><title>${title}</title><link rel="stylesheet" href="${OWN_FILES}gallery.css"></head>
<body>${body}</body>
</html>`;
  const name = ['_widgets', ...path].join('/');
  const source = brand.pages.virtual(`pages/${name}.html`, html.valueOf(), '');
  const template = { ...source.template!, isLiteral: true };
  const value: Data = { widgets: null, meta: null, ...dropped };
  const own = { ...template.matter, value };
  return { name, params: {}, source: { ...source, template, settings: new Merged([...source.settings.layers, own]) } };
}

function pageRow(brand: Brand, locale: string, pattern: string): Markup {
  const link = (name: string): Markup => {
    const text = `/${brand.routeOf(name, locale)}`;
    return markup`<a href="${brand.urlOf(name, locale)}">${text}</a>`;
  };
  try {
    const pages = brand.pages.of(pattern);
    const more = (pages?.length ?? 0) - ENTRIES_LISTED;
    const links = pages?.length
      ? pages.slice(0, ENTRIES_LISTED).map(({ name }) => link(name))
      : markup`/${brand.routeOf(pattern, locale)} <ui-badge>${pages ? 'No entries' : 'Any value'}</ui-badge>`;
    return markup`<li><span class="dev-links">${links}${more > 0 && `and ${more} more`}</span>
<code class="dev-note">${brand.pages.source(pattern)!.file}</code></li>`;
  } catch (error) {
    // One broken page must not hide the others.
    if (!(error instanceof InputError)) throw error;
    return markup`<li><span class="dev-links">${link(pattern)}<ui-badge variant="danger">Error</ui-badge></span>
<code class="dev-note">${error.message}</code></li>`;
  }
}

/** A link to the widget's defaults, and one to each of its data sets. */
function dataSetLinks(brand: Brand, locale: string, tag: string, current?: string): Markup[] {
  return ['', ...brand.widgets.dataSets(tag)].map((set) => {
    const href = galleryUrl(brand, locale, tag, ...(set ? [set] : []));
    const state = set === current && markup` variant="primary" aria-current="page"`;
    return markup`<ui-button size="small" href="${href}"${state}>${set || 'Defaults'}</ui-button>`;
  });
}

function descriptionOf(brand: Brand, tag: string): string {
  try {
    return brand.widgets.get(tag)?.json.description ?? `elements/${tag}`;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.message;
  }
}

function indexPage(brand: Brand, locale: string): Page {
  const own = siteWidgets(brand);
  const rank = (name: string): number => Number(name === NOT_FOUND) - Number(name === 'index');
  const rows = brand.pages.names.sort((a, b) => rank(a) - rank(b)).map((name) => pageRow(brand, locale, name));
  const cards = own.map(
    (tag) => markup`<ui-card span-s="12" span-l="8"><h3 slot="header">${tag}</h3>
<p class="dev-note">${descriptionOf(brand, tag)}</p><div class="dev-links">${dataSetLinks(brand, locale, tag)}</div></ui-card>`,
  );
  const library = [...libraryExamples().keys()]
    .filter((tag) => !own.includes(tag))
    .map((tag) => markup`<ui-button size="small" href="${galleryUrl(brand, locale, tag)}">${tag}</ui-button>`);
  const body = markup`<main class="dev-index" lang="en" dir="ltr">
<h1>Pages and widgets</h1>
<p class="dev-links">${[brand.name, locale].filter(Boolean).map((text) => markup`<ui-badge variant="primary">${text}</ui-badge>`)}</p>
<h2>Pages</h2>
<ui-card>${rows.length ? markup`<ul class="dev-pages">${rows}</ul>` : 'None yet. Add pages/index.html.'}</ui-card>
<h2>The site’s widgets</h2>
${cards.length ? markup`<ui-grid>${cards}</ui-grid>` : markup`<p class="dev-note">None yet. Each folder in elements/ is one.</p>`}
<h2>The library’s elements</h2>
<div class="dev-links">${library}</div>
</main>`;
  // The site's own styles and scripts could only break it.
  const sheets = Object.keys(brand.settings.value.stylesheets ?? {}).filter((name) => name !== 'baseline');
  const stylesheets = Object.fromEntries(sheets.map((name) => [name, null]));
  return pageOf(brand, [], 'Pages and widgets', body, { stylesheets, scripts: null, state: null, elements: null });
}

/** It keeps the site's stylesheets, scripts and state, which a widget may count on. */
function widgetPage(brand: Brand, locale: string, tag: string, set: string, isOwn: boolean): Page {
  const data = set && markup` data-ui-set="${set}"`;
  const shown = isOwn ? markup`<${tag}${data}></${tag}>` : new Markup(libraryExamples().get(tag)!);
  const body = markup`<header class="dev-bar" lang="en" dir="ltr">
<h1><a href="${galleryUrl(brand, locale)}">Index</a> / ${tag}</h1>
${isOwn && markup`<nav class="dev-links" aria-label="Data sets">${dataSetLinks(brand, locale, tag, set)}</nav>`}
</header>
<main class="dev-stage">${shown}</main>`;
  return pageOf(brand, set ? [tag, set] : [tag], set ? `${tag}: ${set}` : tag, body);
}

/** The page for a path under /_widgets/, or the words that say why there is none. */
export function galleryPage(brand: Brand, locale: string, [tag, ...rest]: string[]): Page | InputError {
  if (!tag) return indexPage(brand, locale);
  const own = siteWidgets(brand);
  const known = [...own, ...libraryExamples().keys()];
  if (!known.includes(tag)) return new InputError({ file: 'elements' }, noSuch('widget', tag, known));
  const [set, sets] = [rest.join('/'), brand.widgets.dataSets(tag)];
  if (set && !sets.includes(set)) return new InputError({ file: `elements/${tag}` }, noSuch('data set', set, sets));
  return widgetPage(brand, locale, tag, set, own.includes(tag));
}
