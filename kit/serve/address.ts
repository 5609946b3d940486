import { canonicalLocale } from '../languages/locale.js';
import type { Brand } from '../site/brand.js';
import type { Page } from '../site/pages.js';
import { decodePath, NOT_FOUND } from '../site/routes.js';

/** The decoded path under a brand's base, or nothing for an address outside it. */
export function pathUnder(brand: Brand, url: URL): string | undefined {
  const [path, base] = [decodePath(url.pathname), decodePath(brand.base)!];
  return path && `${path}/`.startsWith(base) ? path.slice(base.length) : undefined;
}

export interface Address {
  locale: string;
  page?: Page;
  /** The page's one right address, if it was asked for by another. */
  redirect?: string;
}

/** The page and the language that a path under the base means. */
export function addressOf(brand: Brand, path: string, url: URL): Address {
  const [first, ...rest] = path.split('/');
  const prefix = brand.locales.slice(1).find((locale) => locale === canonicalLocale(first) && !first!.includes('.'));
  const locale = prefix ?? brand.locales[0]!;
  const name = (prefix ? rest.join('/') : path).replace(/(^|\/)(index\.html)?$/, '') || 'index';
  const page = name === NOT_FOUND ? undefined : brand.pages.find(name);
  const isRight = !page || decodePath(url.pathname) === decodePath(brand.urlOf(name, locale));
  return { locale, page, redirect: isRight ? undefined : brand.urlOf(name, locale) + url.search };
}
