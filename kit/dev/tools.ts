import { ownName } from '../languages/locale.js';
import type { Brand } from '../site/brand.js';
import type { Site } from '../site/site.js';
import type { Markup } from '../templates/markup.js';
import { galleryUrl, INDEX, OWN_FILES } from './addresses.js';
import type { Choices } from './choices.js';
import { markup } from './markup.js';

/** What a request is known to be for. An error may stop it at any step. */
export interface View {
  choices: Choices;
  /** The state of the site's files when the request came. */
  revision: string;
  site?: Site;
  brandName?: string;
  brand?: Brand;
  locale?: string;
  /** The same page in another brand or language. */
  urlIn?(brand: Brand, locale: string): string;
}

const COLUMNS = 12;

function option(value: string, label: string, isChosen: boolean, url = ''): Markup {
  return markup`<option value="${value}" data-url="${url}"${isChosen && markup` selected`}>${label}</option>`;
}

function select(name: string, label: string, options: Markup[]): Markup | false {
  return (
    options.length > 1 &&
    markup`<select name="${name}" aria-label="${label}" title="${label}" autocomplete="off">${options}</select>`
  );
}

/** Another brand may not have this language. */
function urlInBrand({ site, locale = '', urlIn }: View, name: string): string | undefined {
  try {
    const brand = site!.brand(name);
    return urlIn?.(brand, brand.locales.includes(locale) ? locale : brand.locales[0]!);
  } catch {
    // That brand shows its error once it is chosen.
    return undefined;
  }
}

function toolbar(view: View): Markup {
  const { choices, site, brand, locale, urlIn } = view;
  const brands = site?.brands.map((name) => option(name, name, name === view.brandName, urlInBrand(view, name)));
  const locales = urlIn && brand?.locales.map((tag) => option(tag, ownName(tag), tag === locale, urlIn(brand, tag)));
  const directions = ['', 'ltr', 'rtl'].map((dir) =>
    option(dir, dir.toUpperCase() || 'Auto', dir === (choices.dir ?? '')),
  );
  return markup`<aside class="toolbar" aria-label="Development tools">
<button name="folded" title="Show or hide the tools" aria-expanded="${String(!choices.isFolded)}">dev</button>
<div class="controls">
${select('brand', 'Brand', brands ?? [])}${select('locale', 'Language', locales ?? [])}${select('dir', 'Direction', directions)}
<label><input type="checkbox" name="grid" autocomplete="off"${choices.hasGrid && markup` checked`}>Grid</label>
<a href="${brand && locale ? galleryUrl(brand, locale) : INDEX}">Index</a>
</div>
</aside>
<div class="grid">${Array.from({ length: COLUMNS }, () => markup`<span></span>`)}</div>`;
}

/** Adds the toolbar and live reload to a document. Nothing is inline, so a page's own security policy lets it be. */
export function withTools(html: string, view: View, panel?: Markup): string {
  const tools =
    markup`<widgets-dev-tools data-cookie="${view.choices.cookie}" data-revision="${view.revision}"><template shadowrootmode="open">
<link rel="stylesheet" href="${OWN_FILES}tools.css">
<div class="tools" lang="en" dir="ltr" hidden>${panel}${toolbar(view)}</div>
</template></widgets-dev-tools>
<script type="module" src="${OWN_FILES}toolbar.js"></script>
`.valueOf();
  const end = [...html.matchAll(/<\/body\s*>/gi)].at(-1)?.index ?? html.length;
  return html.slice(0, end) + tools + html.slice(end);
}
