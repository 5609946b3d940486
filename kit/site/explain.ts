import { InputError, noSuch, where } from '../input/error.js';
import { isData, valueAt, type Path } from '../input/values.js';
import type { Brand } from './brand.js';
import { nameOf } from './routes.js';
import type { Settings } from './settings.js';
import { pathTo } from './tree.js';

export interface Explained {
  settings: Settings;
  /** Each value with the place that decided it. A value of `null` was removed there. */
  values: { path: string; value: unknown; from: string }[];
}

/** A page's merged settings, and where each value came from. The page is given by its name, its route or its file. */
export function explain(brand: Brand, page: string): Explained {
  const given = pathTo(
    page
      .normalize()
      .replaceAll('\\', '/')
      .replace(/^\.?\/|\/$/g, ''),
  );
  const names = [given || 'index', nameOf(given)];
  const source = names.map((name) => brand.pages.source(name) ?? brand.pages.find(name)?.source).find(Boolean);
  if (!source) throw new InputError({ file: 'pages' }, noSuch('page', given, brand.pages.names));
  const { settings } = source;
  const values: Explained['values'] = [];

  function visit(path: Path): void {
    const value = valueAt(settings.value, path);
    const written = settings.layers.map((layer) => valueAt(layer.value, path));
    const keys = isData(value) ? new Set(written.filter(isData).flatMap(Object.keys)) : new Set<string>();
    for (const key of keys) visit([...path, key]);
    // A key that is gone because something replaced its parent was not removed by name.
    if (keys.size || !path.length || (value === undefined && written.findLast((one) => one !== undefined) !== null))
      return;
    values.push({
      path: path.join('.'),
      value: value ?? null,
      from: where({ ...settings.placeOf(path), column: undefined }),
    });
  }

  visit([]);
  return { settings: settings.value, values };
}
