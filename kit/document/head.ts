import { NOT_FOUND } from '../site/routes.js';
import { escapeHtml, inertJson, startTag } from './html.js';
import type { PageScene } from './finish.js';
import { underBase } from './links.js';
import type { Needs } from './needs.js';
import { textIn, type Edit, type Found } from './scan.js';

/** Canonical and hreflang links. With no `url` in site.json there is no canonical address, and the others are paths. */
function addressLinks({ brand, composition, locale }: PageScene): Record<string, string>[] {
  const { name } = composition.page;
  if (!name || name === NOT_FOUND) return [];
  const href = (tag: string): string => (brand.origin ?? '') + brand.urlOf(name, tag);
  const { locales } = brand;
  const alternates = locales.length > 1 ? [...locales.map((tag) => [tag, tag]), ['x-default', locales[0]]] : [];
  return [
    ...(brand.origin ? [{ rel: 'canonical', href: href(locale) }] : []),
    ...alternates.map(([hreflang, tag]) => ({ rel: 'alternate', hreflang: hreflang!, href: href(tag!) })),
  ];
}

/** Completes a document's head. What a layout has written there itself is left alone, and not doubled. */
export function completeHead(
  scene: PageScene,
  html: string,
  marks: Found[],
  needs: Needs,
  routeTitle?: string,
): Edit[] {
  const { brand, composition, locale, state } = scene;
  const find = (tag: string, test: (attributes: Record<string, string>) => unknown = () => true): Found | undefined =>
    marks.find((found) => found.tag === tag && test(found.attributes));
  const [root, head, body, heading] = ['html', 'head', 'body', 'h1'].map((tag) => find(tag));
  const charset = find('meta', (attributes) => attributes.charset);
  const early = charset ? [] : ['<meta charset="utf-8">'];

  const meta = {
    viewport: 'width=device-width, initial-scale=1',
    ...(composition.page.name === NOT_FOUND && { robots: 'noindex' }),
    ...composition.meta,
  };
  if (!find('title')) {
    const title = routeTitle ?? composition.title ?? (heading && textIn(html, heading));
    early.push(`<title>${escapeHtml(title || String(brand.settings.value.name ?? composition.page.name))}</title>`);
  }
  for (const [name, content] of Object.entries(meta)) {
    const key = /^(og|article|product|profile|book|fb):/.test(name) ? 'property' : 'name';
    if (content == null || content === '' || find('meta', (attributes) => attributes[key] === name)) continue;
    // Those who read a picture's address from a meta tag need it whole.
    const isAddress = /:(image|url|video|audio)$/.test(name) && /^\/(?!\/)/.test(String(content));
    early.push(
      startTag('meta', {
        [key]: name,
        content: isAddress ? (brand.origin ?? '') + underBase(scene, String(content)) : String(content),
      }),
    );
  }
  for (const link of addressLinks(scene)) {
    if (!find('link', ({ rel, hreflang }) => rel === link.rel && hreflang === link.hreflang))
      early.push(startTag('link', link));
  }

  const doctype = /^\s*(<!--[^]*?-->\s*)*<!doctype[^>]*>/i.exec(html)?.[0].length;
  const top = doctype ?? 0;
  const first = charset?.inner ?? head?.inner ?? root?.inner ?? top;
  const last = Math.max(first, head && head.close >= 0 ? head.close : (body?.start ?? first));
  // A site that names no languages leaves them to its layout.
  const lang = (!brand.settings.value.locales && root?.attributes.lang) || locale;
  const dir = lang === locale ? composition.dir : root?.attributes.dir;
  const carried =
    needs.scripts && Object.keys(state).length
      ? `<script type="application/json" data-ui-state>${inertJson(state)}</script>`
      : '';
  const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });
  return [
    insert(0, doctype ? '' : '<!doctype html>\n'),
    { start: root?.start ?? top, end: root?.inner ?? top, text: startTag('html', { ...root?.attributes, lang, dir }) },
    insert(first, `\n${[...early, needs.theme].join('\n')}`),
    insert(last, `\n${[needs.links, carried, needs.scripts].filter(Boolean).join('\n')}\n`),
  ];
}
