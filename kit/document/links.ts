import { decodePath } from '../site/routes.js';
import { ADDRESSES, dropScriptAddresses } from './addresses.js';
import type { PageScene } from './finish.js';

/** Whether an address from the base on means one of the site's own pages or files. */
function isOurs({ brand, uses }: PageScene, address: string): boolean {
  const path = decodePath(address.replace(/[?#].*/s, ''));
  if (path === undefined) return false;
  const [first, ...rest] = path.split('/');
  const name = (brand.locales.includes(first!) ? rest.join('/') : path).replace(/\/?(index\.html)?$/, '') || 'index';
  uses.note('public', path);
  uses.note('page', name);
  return !!brand.tree.find(`public/${path}`) || brand.pages.has(name);
}

/** Moves an address of the site's own under its base, unless it is there already. */
export function underBase(scene: PageScene, address: string): string {
  const { base } = scene.brand;
  if (base === '/' || !/^\/(?!\/)/.test(address)) return address;
  const isMoved = address.startsWith(base) && isOurs(scene, address.slice(base.length));
  return !isMoved && isOurs(scene, address.slice(1)) ? base + address.slice(1) : address;
}

/** Drops addresses that would run as a script, and moves the site's own under its base. Says whether it changed any. */
export function mendLinks(scene: PageScene, tag: string, attributes: Record<string, string>): boolean {
  const dropped = dropScriptAddresses(attributes);
  for (const name of dropped) {
    scene.brand.site.options.warn(
      `${scene.composition.page.source.file}: the ${name} of a <${tag}> would run as a script, and was left out.`,
    );
  }
  let isChanged = dropped.length > 0;
  for (const name of scene.brand.base === '/' ? [] : ADDRESSES.filter((one) => attributes[one])) {
    const written = attributes[name]!;
    attributes[name] =
      name === 'srcset'
        ? written.replace(/(?<=^|[\s,])\/[^\s,]+/g, (one) => underBase(scene, one))
        : underBase(scene, written);
    isChanged ||= attributes[name] !== written;
  }
  return isChanged;
}
