import type { Loader, OnLoadResult, Plugin } from 'esbuild';
import { readFileSync } from 'node:fs';
import { dirname, extname, join, posix, relative } from 'node:path';
import { parseJson } from '../input/json.js';
import { merge } from '../input/values.js';
import { pathTo } from '../site/tree.js';
import type { Inputs } from './cache.js';
import { KIT, LIBRARY } from './home.js';
import type { Sources } from './sources.js';
import { compileStyles, withAddresses } from './styles.js';

/** Imports of `site:<path>` lead to the brand's file. Errors and source maps name files the same way. */
export const SITE = 'site';

/** A second copy of one of these would have a registry and a store of its own. */
const PROVIDED = /^(@org\/widgets(-kit)?|lit|@lit-labs\/ssr(-client)?)(\/|$)/;
const SCRIPTS: Record<string, Loader> = { '.ts': 'ts', '.mts': 'ts', '.js': 'js', '.mjs': 'js', '.cjs': 'js' };

export function isStyleFile(sources: Sources, file: string): boolean {
  return /\.s?css$/.test(file) || !!sources.preprocessorOf(file);
}

/** Lets esbuild see a site as one brand does, with its files decoded and its styles compiled. */
export function sitePlugin(sources: Sources, inputs: Inputs): Plugin {
  const { tree } = sources;
  const { folder } = tree;
  const { rewrite = (text) => text } = sources.options;

  function resolve(path: string): { path: string; suffix?: string } | undefined {
    const stem = /^(.*)\.styles(\.[jt]s)?$/.exec(path)?.[1];
    const sheet = stem && ['.scss', '.css', ...sources.endings].map((ending) => tree.find(stem + ending)).find(Boolean);
    if (sheet) return { path: sheet, suffix: '?lit' };
    const tries = [
      path,
      path.replace(/\.(m?)js$/, '.$1ts'),
      `${path}.ts`,
      `${path}.js`,
      `${path}/index.ts`,
      `${path}/index.js`,
    ];
    const file = tries.map((one) => tree.find(one)).find(Boolean);
    return file ? { path: file } : undefined;
  }

  async function load(file: string, asLit: boolean): Promise<OnLoadResult> {
    if (asLit) {
      const css = JSON.stringify(
        rewrite(withAddresses(sources, file, await compileStyles(sources, file, inputs), inputs), 'css'),
      );
      return { contents: `import { unsafeCSS } from 'lit'; export const styles = unsafeCSS(${css});`, loader: 'js' };
    }
    if (isStyleFile(sources, file)) {
      return { contents: await compileStyles(sources, file, inputs, sources.options.dev), loader: 'css' };
    }
    const loader = SCRIPTS[extname(file)];
    if (loader) return { contents: rewrite(sources.read(file, inputs), 'script'), loader };
    if (file.endsWith('.json')) {
      const layers = tree.layers(pathTo(file)).map((one) => parseJson(one, sources.read(one, inputs)).value);
      return { contents: JSON.stringify(layers.reduce((under, over) => merge(under, over))), loader: 'json' };
    }
    inputs.add(folder.pathOf(file));
    return { contents: readFileSync(folder.pathOf(file)), loader: 'dataurl' };
  }

  return {
    name: SITE,
    setup(build) {
      build.onResolve({ filter: /^site:/ }, ({ path }) => ({
        ...resolve(path.slice(SITE.length + 1)),
        namespace: SITE,
      }));
      build.onResolve({ filter: /./, namespace: SITE }, ({ path, importer, kind, resolveDir }) => {
        if (PROVIDED.test(path)) return build.resolve(path, { kind, resolveDir: KIT });
        const isFromCss = kind === 'url-token' || kind === 'import-rule';
        if (!path.startsWith('.') && !isFromCss) return undefined;
        const from = posix.dirname(pathTo(importer));
        const found = resolve(posix.join(from, path).normalize());
        if (found) return { ...found, namespace: SITE };
        // An element of the library's own repository imports its sources, and must get the copy that all others do.
        const inLibrary = relative(LIBRARY, join(resolveDir, path));
        return /^(src|elements)[/\\]/.test(inLibrary)
          ? build.resolve(join(LIBRARY, 'dist', inLibrary), { kind, resolveDir })
          : undefined;
      });
      build.onLoad({ filter: /./, namespace: SITE }, async ({ path, suffix }) => ({
        ...(await load(path, suffix === '?lit')),
        resolveDir: dirname(folder.pathOf(pathTo(path))),
      }));
    },
  };
}
