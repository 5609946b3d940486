import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { Cache } from '../compile/cache.js';
import { InputError } from '../input/error.js';
import { parseJson } from '../input/json.js';
import { decode } from '../input/text.js';
import { valueAt } from '../input/values.js';
import { objectionToName } from '../registry/names.js';
import type { Brand } from '../site/brand.js';
import { Folder } from '../site/folder.js';
import { Site } from '../site/site.js';

export interface Source {
  name: string;
  /** Has the widget at `elements/<name>/`. */
  brand: Brand;
}

/** A widget's name is its tag: that in widget.json, or of its one module, or else its folder's. */
export function nameOfWidget(given: string): string {
  const path = resolve(given);
  const file = join(given, 'widget.json');
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory())
    throw new InputError({ file: given }, 'there is no such folder.');
  if (!existsSync(file))
    throw new InputError({ file: given }, 'it has no widget.json. The least is { "version": "1.0.0" }.');
  const modules = readdirSync(path).flatMap((name) => /^([a-z][a-z\d]*-[a-z\d-]+)\.(ts|m?js)$/.exec(name)?.[1] ?? []);
  const named = valueAt(parseJson(file, decode(file, readFileSync(file))).value, ['name']);
  const name = String(named ?? (modules.length === 1 ? modules[0] : basename(path)));
  const objection = objectionToName(name);
  if (objection) throw new InputError({ file }, `${objection}. Give it a "name".`);
  return name;
}

/** A widget in a site has the site's theme, translations, mocks and other elements. Any other folder stands alone. */
export async function openSource(
  given: string,
  name: string,
  options: { brand?: string; warn(message: string): void },
): Promise<Source> {
  const path = resolve(given);
  const root = dirname(dirname(path));
  const isInSite =
    path === join(root, 'elements', name) &&
    ['pages', 'site.json', 'locales', 'mocks'].some((part) => existsSync(join(root, part)));
  const neighbours =
    basename(dirname(path)) === 'elements' && !existsSync(join(root, 'custom-elements.json'))
      ? { 'elements/': dirname(path) }
      : undefined;
  const folder = isInSite
    ? new Folder(root)
    : new Folder(path, { isBare: true, mounts: { ...neighbours, [`elements/${name}/`]: path } });
  const site = await Site.of(folder, { mode: 'build', warn: options.warn, cache: new Cache() });
  return { name, brand: site.brand(options.brand ?? '') };
}
