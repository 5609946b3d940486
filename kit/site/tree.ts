import { parseJson } from '../input/json.js';
import { lazy, memo } from '../input/memo.js';
import { merge, placeAmong, type Sourced } from '../input/values.js';
import type { Folder } from './folder.js';

/** A site as one brand sees it. A *path* is the same for every brand, and leads to the brand's *file* or the shared one. */
export class Tree {
  readonly #prefixes: string[];

  constructor(
    readonly folder: Folder,
    readonly brand: string,
  ) {
    this.#prefixes = brand ? ['', `brands/${brand}/`] : [''];
  }

  /** The shared file, then the brand's, as far as they exist. */
  layers(path: string): string[] {
    const files: string[] = [];
    for (const prefix of this.#prefixes) if (this.folder.files.has(prefix + path)) files.push(prefix + path);
    return files;
  }

  find(path: string): string | undefined {
    return this.layers(path).at(-1);
  }

  /** The paths that begin with `start`, such as `pages/`, in order. */
  readonly list: (start: string) => string[] = memo((start) => {
    const paths = new Set<string>();
    for (const prefix of this.#prefixes) {
      for (const file of this.folder.files) {
        if (file.startsWith(prefix + start) && (prefix || !file.startsWith('brands/'))) {
          paths.add(file.slice(prefix.length));
        }
      }
    }
    return [...paths].sort();
  });

  /** The files that are served as they are, by their address under the base: public/, and each widget's static/. */
  readonly served: () => Map<string, string> = lazy(() => {
    const own = this.list('elements/').flatMap((path) => {
      const [, tag, rest] = /^elements\/([^/]+)\/static\/(.+)/.exec(path) ?? [];
      return tag ? [[staticFolderOf(tag) + rest, this.find(path)!] as const] : [];
    });
    return new Map([
      ...own,
      ...this.list('public/').map((path) => [path.slice('public/'.length), this.find(path)!] as const),
    ]);
  });

  /** One file's JSON, read once. */
  readonly parsed: (file: string) => Sourced = memo((file) => parseJson(file, this.folder.text(file)));

  /** The JSON at a path, with the brand's merged on top. */
  readonly json: (path: string) => Sourced | undefined = memo((path) => {
    const layers = this.layers(path).map(this.parsed);
    if (layers.length < 2) return layers[0];
    return {
      value: merge(layers[0]!.value, layers[1]!.value),
      placeOf: (at) => placeAmong(layers, at) ?? layers[0]!.placeOf(at),
    };
  });
}

export function isBrandFile(file: string): boolean {
  return file.startsWith('brands/');
}

/** The path that leads to a file. */
export function pathTo(file: string): string {
  return file.replace(/^brands\/[^/]+\//, '');
}

export function staticFolderOf(tag: string): string {
  return `assets/${tag}/`;
}
