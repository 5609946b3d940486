import { InputError } from '../input/error.js';
import { lazy, memo } from '../input/memo.js';
import { isData, merge, put, valueAt, type Data, type Path, type Sourced } from '../input/values.js';
import type { Tree } from './tree.js';

/** The files in `data/`. Each is read when something first asks for it. */
export class SiteData {
  constructor(private readonly tree: Tree) {}

  /** Each file's keys: `data/shop/offers.json` is `data.shop.offers`. */
  readonly #files = lazy(() =>
    this.tree
      .list('data/')
      .filter((path) => /\.json$/i.test(path))
      .map((path) => ({ path, keys: path.slice('data/'.length, -'.json'.length).split('/') })),
  );

  get names(): string[] {
    return [...new Set(this.#files().map(({ keys }) => keys[0]!))];
  }

  readonly get: (name: string) => unknown = memo((name) => {
    const all: Data = {};
    const unread = ['yaml', 'yml', 'csv', 'toml']
      .map((ending) => this.tree.find(`data/${name}.${ending}`))
      .find(Boolean);
    if (unread && !this.names.includes(name))
      throw new InputError({ file: unread }, `only JSON is read from data/. Save it as ${name}.json.`);
    for (const { path, keys } of this.#files().filter(({ keys }) => keys[0] === name)) {
      const twin = this.#files().find((other) => other.path.startsWith(`${path.slice(0, -5)}/`));
      if (twin)
        throw new InputError({ file: this.tree.find(twin.path)! }, `${path} is data.${keys.join('.')} already.`);
      let parent = all;
      for (const key of keys.slice(0, -1)) {
        if (!Object.hasOwn(parent, key)) put(parent, key, {});
        parent = parent[key] as Data;
      }
      put(parent, keys.at(-1)!, this.tree.json(path)!.value);
    }
    return valueAt(all, [name]);
  });

  /** The data with a page's `data` setting on top. `onRead` hears each name that is used, and `*` for a listing. */
  under(settings: Data | null | undefined, onRead?: (name: string) => void): Data {
    const read = memo((name: string) => {
      onRead?.(name);
      return merge(this.get(name), valueAt(settings, [name])) ?? undefined;
    });
    const has = (name: string | symbol): name is string => typeof name === 'string' && read(name) !== undefined;
    return new Proxy(
      {},
      {
        get: (target, name) => (has(name) ? read(name) : Reflect.get(target, name)),
        has: (_, name) => has(name),
        getOwnPropertyDescriptor: (_, name) =>
          has(name) ? { value: read(name), enumerable: true, configurable: true } : undefined,
        ownKeys: () => {
          onRead?.('*');
          return [...new Set([...this.names, ...Object.keys(isData(settings) ? settings : {})])].filter(has);
        },
      },
    );
  }

  /** Where a value stands, if it comes from a file. */
  placeOf(path: Path): ReturnType<Sourced['placeOf']> | undefined {
    const file = this.#files().find(({ keys }) => keys.every((key, index) => key === path[index]));
    return file && this.tree.json(file.path)!.placeOf(path.slice(file.keys.length));
  }
}
