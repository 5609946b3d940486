import { createRequire } from 'node:module';
import { dirname, join, posix } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Exception, Importer } from 'sass';
import { InputError } from '../input/error.js';
import { encodePath } from '../site/routes.js';
import { pathTo } from '../site/tree.js';
import type { Inputs } from './cache.js';
import { LIBRARY } from './home.js';
import { sassVariables } from './sass-values.js';
import type { Sources } from './sources.js';

const THEME = 'site:theme';

const urlOf = (path: string): URL => new URL(`site:/${encodePath(path)}`);
const pathOf = (url: URL): string => decodeURIComponent(url.pathname).slice(1).normalize();

/** Finds the site's files as the brand sees them. */
function siteImporter(sources: Sources, inputs: Inputs): Importer<'sync'> {
  const { tree } = sources;
  return {
    canonicalize(url) {
      if (url === THEME) return new URL(THEME);
      if (!url.startsWith('site:/')) return null;
      const { dir, base } = posix.parse(pathOf(new URL(url)));
      const names = [
        base,
        `_${base}`,
        `${base}.scss`,
        `_${base}.scss`,
        `${base}.css`,
        `${base}/_index.scss`,
        `${base}/index.scss`,
      ];
      const path = names.map((name) => posix.join(dir, name)).find((one) => tree.find(one));
      return path ? urlOf(path) : null;
    },
    load(url) {
      if (url.href === THEME) return { contents: sassVariables(sources.theme), syntax: 'scss', sourceMapUrl: url };
      const file = tree.find(pathOf(url))!;
      return {
        contents: sources.read(file, inputs),
        syntax: file.endsWith('.css') ? 'css' : 'scss',
        sourceMapUrl: url,
      };
    },
  };
}

/** Compiles Sass in which the theme's values are variables. */
export async function compileSass(
  sources: Sources,
  file: string,
  code: string,
  inputs: Inputs,
  withMap = false,
): Promise<string> {
  // Through `require`, Node does not scan its five megabytes for exports.
  const sass = createRequire(import.meta.url)('sass') as typeof import('sass');
  const { root } = sources.tree.folder;
  const importer = siteImporter(sources, inputs);
  const library = {
    findFileUrl: (url: string) =>
      /^(pkg:)?@org\/widgets\/themes$/.test(url) ? pathToFileURL(join(LIBRARY, 'themes')) : null,
  };
  const variables = sassVariables(sources.theme, code);
  const url = urlOf(pathTo(file));
  try {
    const { css, loadedUrls, sourceMap } = sass.compileString(variables + code, {
      url,
      importer,
      importers: [library, importer, new sass.NodePackageImporter(root)],
      loadPaths: [join(root, 'node_modules'), dirname(sources.tree.folder.pathOf(file))],
      style: sources.options.dev ? 'expanded' : 'compressed',
      charset: false,
      alertColor: false,
      sourceMap: withMap,
      sourceMapIncludeSources: withMap,
    });
    for (const loaded of loadedUrls) if (loaded.protocol === 'file:') inputs.add(fileURLToPath(loaded));
    const map = sourceMap && Buffer.from(JSON.stringify(sourceMap)).toString('base64');
    return map ? `${css}\n/*# sourceMappingURL=data:application/json;base64,${map} */` : css;
  } catch (error) {
    if (!(error instanceof sass.Exception)) throw error;
    throw located(error, sources, file, variables.length);
  }
}

/** A mixin of the library's may raise it, so the place is the nearest one in the site's own files. */
function located({ sassMessage, sassStack }: Exception, { tree }: Sources, entry: string, added: number): InputError {
  const [, url, line, column] = /(site:\/\S+) (\d+):(\d+)/.exec(sassStack) ?? [];
  const file = (url && tree.find(pathOf(new URL(url)))) || entry;
  const shift = file === entry && line === '1' ? added : 0;
  const place = { file, line: Number(line) || undefined, column: Math.max(1, Number(column) - shift) };
  return new InputError(place, sassMessage.replace(/^(["'])(.*)\1$/s, '$2').replaceAll('\\"', '"'));
}
