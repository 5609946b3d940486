import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Cache } from '../compile/cache.js';
import { InputError, noSuch } from '../input/error.js';
import { memo } from '../input/memo.js';
import type { Prepared } from './assets.js';
import { Brand } from './brand.js';
import { loadConfig, type Config } from './config.js';
import { Folder } from './folder.js';

export interface SiteOptions {
  /** `dev` and `serve` notice changes. `dev` also adds comments, source maps, mocks and the resources marked for it. */
  mode: 'build' | 'serve' | 'dev';
  /** The path under which the site is hosted. It takes the place of the one in `url`. */
  base?: string;
  /** Hears what is probably a slip but stops nothing, perhaps more than once. */
  warn(message: string): void;
  cache?: Cache;
  /** Widgets of the registry for which a folder on this machine stands in, by name. */
  local?: Record<string, string>;
  /** What another thread or machine has compiled already, by brand. */
  prepared?: Record<string, Prepared>;
}

export function siteRoot(given: string): string {
  const root = resolve(given);
  if (existsSync(join(root, 'pages'))) return root;
  const cause = existsSync(root) ? 'it has no pages/ folder, so it is not a site.' : 'there is no such folder.';
  throw new InputError({ file: given === '.' ? root : given }, `${cause} "widgets new <name>" makes one.`);
}

export function cacheOf(root: string): Cache {
  return new Cache(join(root, '.cache/widgets'));
}

/** A site as its files stood at one moment. */
export class Site {
  static async open(root: string, options: SiteOptions): Promise<Site> {
    return Site.of(new Folder(siteRoot(root)), options);
  }

  static async of(folder: Folder, options: SiteOptions): Promise<Site> {
    const cache = options.cache ?? cacheOf(folder.root);
    return new Site(folder, options, cache, await loadConfig(folder, cache));
  }

  /** A site with no brands has one whose name is empty. */
  readonly brands: string[];

  private constructor(
    readonly folder: Folder,
    readonly options: SiteOptions,
    readonly cache: Cache,
    readonly config: Config & { stamp: string },
  ) {
    const names = [...folder.folders].flatMap((path) => /^brands\/([^/_][^/]*)$/.exec(path)?.[1] ?? []);
    this.brands = names.length ? names : [''];
  }

  readonly #brands = memo((name) => new Brand(this, name));

  /** The empty name gives what all brands share. */
  brand(name: string): Brand {
    if (!name || this.brands.includes(name.normalize())) return this.#brands(name.normalize());
    throw new InputError({ file: 'brands' }, noSuch('brand', name, this.brands.filter(Boolean)));
  }
}
