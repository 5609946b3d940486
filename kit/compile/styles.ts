import { lookup } from 'mrmime';
import { posix } from 'node:path';
import { InputError } from '../input/error.js';
import { decodePath } from '../site/routes.js';
import { pathTo } from '../site/tree.js';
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

/** An element's styles apply both from a file and from its script, so no address in them can stay relative. */
export function withAddresses({ tree, options }: Sources, file: string, css: string, inputs: Inputs): string {
  return css.replace(/\burl\((["']?)(?![a-z]+:|\/\/|#|["'])([^"')]+)\1\)/gi, (_, __, address: string) => {
    if (address.startsWith('/')) return `url("${options.base ?? '/'}${address.slice(1)}")`;
    const [, name = '', fragment = ''] = /^([^?#]*)[^#]*(.*)/.exec(address.trim())!;
    const found = tree.find(posix.join(posix.dirname(pathTo(file)), decodePath(name) ?? name));
    if (!found) throw new InputError({ file }, `url(${address}) leads to no file.`);
    inputs.add(tree.folder.pathOf(found));
    return `url("data:${lookup(found) ?? ''};base64,${tree.folder.bytes(found).toString('base64')}${fragment}")`;
  });
}
