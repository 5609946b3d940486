import { basename } from 'node:path';
import { hash } from '../input/hash.js';
import type { Bundled } from './bundle.js';

/** A file for the browser, and the others that come with it. All are names in one folder. */
export interface Asset {
  file: string;
  /** What it imports at once. */
  preloads: string[];
  /** Itself and all that it may ever import. */
  files: string[];
}

export interface Chunks {
  entries: Record<string, Asset>;
  contents: Record<string, string>;
}

export const CHUNK_NAMES = { entryNames: '[name]~[hash]', chunkNames: '[name]~[hash]' };

export function assetName(stem: string, content: unknown, ending: string): string {
  return `${stem.normalize('NFD').replace(/[^\w.-]+/g, '') || 'file'}-${hash(content)}${ending}`;
}

/**
 * Names esbuild's output by its content. esbuild's own hashes take in the paths of the sources, so the same site would
 * give other bytes in another folder.
 */
export function nameChunks({ outputFiles, metafile }: Bundled, entryNames: string[]): Chunks {
  const texts = new Map(outputFiles.map(({ path, text }) => [basename(path), text]));
  const imports = new Map(Object.entries(metafile.outputs).map(([path, output]) => [basename(path), output.imports]));

  function reach(name: string, lazyToo: boolean, found = new Set<string>()): string[] {
    if (found.has(name)) return [];
    found.add(name);
    for (const { path, kind, external } of imports.get(name) ?? []) {
      if (!external && texts.has(basename(path)) && (lazyToo || kind === 'import-statement'))
        reach(basename(path), lazyToo, found);
    }
    return [...found];
  }

  const rename = (text: string, to: (name: string) => string): string =>
    text.replace(/(?<=["']\.\/)[^"'/\n]+~[A-Z\d]{8}\.js/g, (name) => (texts.has(name) ? to(name) : name));
  const own = new Map([...texts].map(([name, text]) => [name, hash(rename(text, () => ''))]));
  const names = new Map(
    [...texts.keys()].map((name) => {
      const [, stem, ending] = /^(.*)~\w+(\.\w+)$/.exec(name)!;
      return [
        name,
        assetName(
          stem!,
          reach(name, true).map((other) => own.get(other)),
          ending!,
        ),
      ];
    }),
  );
  const final = (name: string): string => names.get(name)!;
  const entryOf = (entry: string): Asset => {
    const [{ 0: path }] = Object.entries(metafile.outputs)
      .filter(([file, { entryPoint }]) => entryPoint && basename(file).startsWith(`${entry}~`))
      .toSorted(([a], [b]) => Number(a.endsWith('.css')) - Number(b.endsWith('.css'))) as [[string, unknown]];
    const name = basename(path);
    return { file: final(name), preloads: reach(name, false).slice(1).map(final), files: reach(name, true).map(final) };
  };
  return {
    entries: Object.fromEntries(entryNames.map((entry) => [entry, entryOf(entry)])),
    contents: Object.fromEntries([...texts].map(([name, text]) => [final(name), rename(text, final)])),
  };
}
