import { hash } from '../input/hash.js';
import { memo } from '../input/memo.js';
import type { Data } from '../input/values.js';
import type { Brand } from './brand.js';

const KINDS = {
  /** A layout or a fragment. */
  template: async (brand: Brand, name: string) => (await brand.engine()).stampOf(name),
  data: (brand: Brand, name: string) => (name === '*' ? brand.data.names : brand.data.get(name)),
  /** Whether a page, or a file in public/, exists. */
  page: (brand: Brand, name: string) => brand.pages.has(name),
  public: (brand: Brand, path: string) => !!brand.tree.find(`public/${path}`),
  /** Its code, its styles and its JSON files. */
  async tag(brand: Brand, tag: string) {
    const { tags, entries } = (await brand.assets()).elements;
    const json = brand.tree
      .list(`elements/${tag}/`)
      .map((path) =>
        /\/(widget|data-[^/]+)\.json$/.test(path)
          ? brand.tree.layers(path).map((file) => brand.tree.parsed(file).value)
          : path,
      );
    return [tags[tag], tags[tag] && entries[tags[tag].entry]!.file, json];
  },
  /** The list of all pages, in a language. */
  async pages(brand: Brand, locale: string) {
    const { Printer } = await import('../templates/printer.js');
    const [realm, engine] = await Promise.all([brand.realm(locale), brand.engine()]);
    return (await realm.renderWithStore(() => JSON.stringify(Printer.pages(engine, realm, locale)), { locale })).html;
  },
  loader(brand: Brand, call: string) {
    const [tag, params, locale] = JSON.parse(call) as [string, Data, string];
    return brand.loaders.run(brand.widgets.get(tag)!, params, locale);
  },
  async remote(brand: Brand, call: string) {
    const [widget, params, locale] = JSON.parse(call) as [string, Data, string];
    return (await brand.registry()!.render(widget, params, { locale })).html;
  },
  /** For what cannot be checked. */
  always: () => Math.random(),
};

export type UseKind = keyof typeof KINDS;

/** What one page's render took from the site, so that a later build can tell whether it would come out the same. */
export class Uses extends Set<string> {
  note(kind: UseKind, name: string): void {
    this.add(`${kind}:${name}`);
  }
}

/** Gives a function that tells what a use stands for now, as a hash. */
export function fingerprinter(brand: Brand): (use: string) => Promise<string> {
  const take = async (use: string): Promise<string> => {
    const colon = use.indexOf(':');
    return hash(await KINDS[use.slice(0, colon) as UseKind](brand, use.slice(colon + 1)));
  };
  const shared = memo(take);
  // These may be different for every page, and would fill the memory.
  return (use) => (/^(loader|remote|page|always):/.test(use) ? take(use) : shared(use));
}
