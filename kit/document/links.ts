import { decodePath } from '../site/routes.js';
import { startTag } from './html.js';
import type { PageScene } from './finish.js';
import { ADDRESSES, type Edit, type Found } from './scan.js';

/** Browsers pass over white space and controls in a scheme. */
function wouldRun(address = ''): boolean {
  return address.includes(':') && /^(javascript:|vbscript:|data:text\/html)/i.test(address.replace(/[\p{Cc}\s]/gu, ''));
}

/** Whether an address from the host's root means one of the site's own pages or files. */
function isOurs({ brand, uses }: PageScene, address: string): boolean {
  const path = decodePath(address.replace(/[?#].*/s, ''))?.slice(1);
  if (path === undefined) return false;
  const [first, ...rest] = path.split('/');
  const name = (brand.locales.includes(first!) ? rest.join('/') : path).replace(/\/?(index\.html)?$/, '') || 'index';
  uses.note('public', path);
  uses.note('page', name);
  return !!brand.tree.find(`public/${path}`) || brand.pages.has(name);
}

/** Drops addresses that would run as a script, and moves the site's own under its base. Changes `attributes` in place. */
export function mendLinks(scene: PageScene, found: Found): Edit[] {
  const { tag, attributes, start, inner } = found;
  const { base, site } = scene.brand;
  const dropped = ADDRESSES.filter((name) => wouldRun(attributes[name]));
  for (const name of dropped) {
    site.options.warn(
      `${scene.composition.page.source.file}: the ${name} of a <${tag}> would run as a script, and was left out.`,
    );
    Reflect.deleteProperty(attributes, name);
  }
  const moved =
    base === '/'
      ? []
      : ADDRESSES.filter((name) => {
          const address = attributes[name] ?? '';
          return /^\/(?!\/)/.test(address) && !address.startsWith(base) && isOurs(scene, address);
        });
  for (const name of moved) attributes[name] = base + attributes[name]!.slice(1);
  return dropped.length || moved.length ? [{ start, end: inner, text: startTag(tag, attributes) }] : [];
}
