import { extname } from 'node:path';
import { LRUCache } from 'lru-cache';
import { InputError, noSuch, where, type Place } from '../input/error.js';
import { splitFrontMatter, type Template } from '../input/front-matter.js';
import { parseJson } from '../input/json.js';
import { lazy, memo } from '../input/memo.js';
import { valueAt, type Sourced } from '../input/values.js';
import type { SiteData } from './data.js';
import { fill, match, nameOf, NOT_FOUND, objectionTo, parametersOf, type Params } from './routes.js';
import { layerOf, Merged, type Settings } from './settings.js';
import { isBrandFile, type Tree } from './tree.js';

/** A file in `pages/`, with every setting that applies to it. */
export interface PageSource {
  path: string;
  file: string;
  settings: Merged;
  /** The layers that are the page's own, and not inherited. */
  own: Sourced[];
  /** A JSON page has none. */
  template?: Template;
}

export interface Page {
  /** Its route with no slash at either end: `index`, `about`, `members/7`. */
  name: string;
  source: PageSource;
  params: Params;
  item?: unknown;
}

const NOT_FOUND_BODY = `<h1>{{ 'Page not found' | t }}</h1>
<p><a href="{{ 'index' | url }}">{{ 'Go to the home page' | t }}</a></p>
`;

function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

/** Knows a brand's pages by their file names, and reads one only when it is needed. */
export class Pages {
  readonly #read = new LRUCache<string, PageSource>({ max: 50, memoMethod: (path) => this.#load(path) });

  constructor(
    private readonly tree: Tree,
    private readonly site: Merged,
    private readonly data: SiteData,
    private readonly endings: string[],
  ) {}

  /** Each name's paths. More than one is an error, unless one is the brand's. */
  readonly #paths = lazy(() => {
    const paths = new Map<string, string[]>();
    for (const path of this.tree.list('pages/').filter((path) => !path.includes('/_'))) {
      paths.set(nameOf(path), [...(paths.get(nameOf(path)) ?? []), path]);
    }
    return paths;
  });

  /** The more of a name is spelt out, the sooner it is tried. */
  readonly #patterns = lazy(() => {
    const spelt = (name: string): number => name.replace(/\[.*?\]/g, '').length;
    return [...this.#paths().keys()].filter((name) => parametersOf(name).length).sort((a, b) => spelt(b) - spelt(a));
  });

  /** The names as files have them, brackets and all. */
  get names(): string[] {
    return [...this.#paths().keys()];
  }

  source(name: string): PageSource | undefined {
    const paths = this.#paths().get(name);
    if (!paths)
      return name === NOT_FOUND
        ? this.virtual('pages/404.html', NOT_FOUND_BODY, "{{ 'Page not found' | t }}")
        : undefined;
    const branded = paths.filter((path) => isBrandFile(this.tree.find(path)!));
    // A brand's JSON merges, so beside a shared page of another kind it is only settings.
    const replacing = branded.filter((path) => !path.endsWith('.json') || branded.length === paths.length);
    const [path, rival] = replacing.length ? replacing : paths.filter((path) => !branded.includes(path));
    if (rival) throw sameRoute({ file: this.tree.find(rival)! }, { file: this.tree.find(path!)! }, name);
    return this.#read.memo(path!);
  }

  /** A page that no file holds, with the settings of its place. */
  virtual(path: string, body: string, title: string): PageSource {
    const template = splitFrontMatter(`${path} (built in)`, body);
    const own = { ...template.matter, value: { title } };
    const [shared, branded] = this.#inherited(folderOf(path));
    return { path, file: template.file, template, own: [own], settings: new Merged([...shared, ...branded, own]) };
  }

  #load(path: string): PageSource {
    const file = this.tree.find(path)!;
    const ending = extname(path).toLowerCase();
    if (!this.endings.includes(ending)) {
      const cause = `a page ends in one of ${this.endings.join(', ')}. Move other files to public/, or begin their names with _.`;
      throw new InputError({ file }, cause);
    }
    const { folder } = this.tree;
    const template = ending === '.json' ? undefined : splitFrontMatter(file, folder.text(file));
    const overlays = this.tree.layers(path.replace(/\.[^./]+$/, '.json')).filter(isBrandFile);
    const files = template ? [file, ...overlays] : this.tree.layers(path);
    const own = files.map((one) =>
      layerOf(one === template?.file ? template.matter : parseJson(one, folder.text(one)), 'page'),
    );
    const [shared, branded] = this.#inherited(folderOf(path));
    const count = isBrandFile(files[0]!) ? 0 : 1;
    return {
      path,
      file,
      template,
      own,
      settings: new Merged(shared.concat(own.slice(0, count), branded, own.slice(count))),
    };
  }

  /** The settings of the site and of each folder down to one such as `pages/shop/`: the shared ones, and the brand's. */
  readonly #inherited = memo((folder): [Sourced<Settings>[], Sourced<Settings>[]] => {
    const folders = [...folder.matchAll(/\//g)].flatMap(({ index }) => this.#ofFolder(folder.slice(0, index)));
    const layers = [...this.site.layers, ...folders];
    const isBranded = (layer: Sourced): boolean => isBrandFile(layer.placeOf([]).file);
    return [layers.filter((layer) => !isBranded(layer)), layers.filter(isBranded)];
  });

  readonly #ofFolder = memo((folder) =>
    this.tree.layers(`${folder}/_folder.json`).map((file) => layerOf(this.tree.parsed(file), 'page')),
  );

  /** The entries of a page's `each`, by the name of the page that each makes. */
  readonly #entries = memo((pattern) => {
    const { settings } = this.source(pattern)!;
    const keys = settings.value.each!.replace(/^data\./, '').split('.');
    const data = this.data.under(settings.value.data);
    const list = valueAt(data, keys);
    if (!Array.isArray(list)) {
      const cause =
        list === undefined
          ? noSuch('data', keys.join('.'), Object.keys(data))
          : `data.${keys.join('.')} is not a list.`;
      throw new InputError(settings.placeOf(['each']), cause);
    }
    const placeOf = (...path: (string | number)[]): Place =>
      (valueAt(settings.value.data, keys) ? undefined : this.data.placeOf([...keys, ...path])) ??
      settings.placeOf(['data', ...keys, ...path]);
    const entries = new Map<string, { params: Params; item: unknown; index: number }>();
    list.forEach((item: unknown, index) => {
      const params = Object.fromEntries(
        parametersOf(pattern).map((key) => {
          const value = valueAt(item, [key]);
          const isText = typeof value === 'string' || typeof value === 'number';
          const objection = isText ? objectionTo(String(value)) : 'it must be text or a number';
          if (!objection) return [key, String(value).normalize()];
          const given = value === undefined ? `this entry has no "${key}" to` : `${JSON.stringify(value)} cannot`;
          const cause = `${given} be [${key}] in ${this.source(pattern)!.file}${value === undefined ? '' : `: ${objection}`}.`;
          throw new InputError(placeOf(index, key), cause);
        }),
      );
      const name = fill(pattern, params);
      if (entries.has(name)) throw sameRoute(placeOf(index), placeOf(entries.get(name)!.index), name);
      entries.set(name, { params, item, index });
    });
    return entries;
  });

  /** The pages that one file makes. With brackets and no `each`, they cannot be listed. */
  of(pattern: string): Page[] | undefined {
    const source = this.source(pattern)!;
    const { each } = source.settings.value;
    if (parametersOf(pattern).length) {
      return each
        ? [...this.#entries(pattern)].map(([name, { params, item }]) => ({ name, source, params, item }))
        : undefined;
    }
    if (each && source.own.some(({ value }) => valueAt(value, ['each']))) {
      const cause = '"each" makes many pages, so the file needs a name such as [id].html.';
      throw new InputError(source.settings.placeOf(['each']), cause);
    }
    return [{ name: pattern, source, params: {} }];
  }

  find(name: string): Page | undefined {
    const found: Page[] = [];
    if (!parametersOf(name).length && (this.#paths().has(name) || name === NOT_FOUND)) found.push(this.of(name)![0]!);
    let open: Page | undefined;
    for (const pattern of this.#patterns()) {
      const params = match(pattern, name);
      if (!params) continue;
      const source = this.source(pattern)!;
      const entry = source.settings.value.each ? this.#entries(pattern).get(name) : null;
      if (entry) found.push({ name, source, params: entry.params, item: entry.item });
      else if (entry === null && name !== 'index') open ??= { name, source, params };
    }
    if (found[1]) throw sameRoute({ file: found[1].source.file }, { file: found[0]!.source.file }, name);
    return found[0] ?? open;
  }

  /** Whether a page has this name. It reads no page that is not a pattern. */
  has(name: string): boolean {
    return parametersOf(name).length || !this.#paths().has(name) ? !!this.find(name) : true;
  }
}

export function sameRoute(place: Place, other: Place, name: string): InputError {
  return new InputError(place, `this and ${where(other)} both make the page /${name === 'index' ? '' : `${name}/`}.`);
}
