import type { Brand } from '../site/brand.js';
import { encodePath } from '../site/routes.js';

/** No page can be here, since a name that begins with `_` is no route. */
export const INDEX = '/_widgets/';
export const OWN_FILES = `${INDEX}_/`;

/** The address of the index, of a widget alone, or of a widget with one data set. */
export function galleryUrl(brand: Brand, locale: string, ...path: string[]): string {
  const query = locale === brand.locales[0] ? '' : `?locale=${locale}`;
  return INDEX + encodePath([...path, ''].join('/')) + query;
}
