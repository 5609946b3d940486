import type { Inputs } from './cache.js';
import { compileSass } from './sass.js';
import type { Sources } from './sources.js';

/** The CSS of one of the site's files: plain, Sass, or whatever a preprocessor takes. */
export async function compileStyles(sources: Sources, file: string, outer: Inputs, withMap = false): Promise<string> {
  if (sources.preprocessorOf(file)) {
    for (const other of sources.kinOf(file)) outer.add(sources.tree.folder.pathOf(other));
    return sources.preprocess(file, sources.read(file, outer));
  }
  if (!file.endsWith('.scss')) return sources.read(file, outer);
  return sources.cached(
    `sass/${file}/${withMap}`,
    '',
    (inputs) => compileSass(sources, file, sources.read(file, inputs), inputs, withMap),
    outer,
  );
}
