import type { Plugin } from 'esbuild';
import { parse } from 'node:path';
import { bundle } from './bundle.js';
import { CHUNK_NAMES, nameChunks, type Asset } from './chunks.js';
import type { Elements } from './elements.js';
import { KIT } from './home.js';
import { SITE } from './site-plugin.js';
import type { Sources } from './sources.js';

export interface CompiledResource {
  asset: Asset;
  contents: Record<string, string>;
}

/** Compiles a stylesheet or a script that a page's settings name: a path in the site, or a package's file. */
export function compileResource(
  sources: Sources,
  src: string,
  { entries }: Elements,
  base: string,
): Promise<CompiledResource> {
  const isOurs = !!sources.tree.find(src);
  const isScript = /\.[cm]?[jt]s$/.test(src);
  return sources.cached(`resource/${src}`, [base, isScript && entries], async (inputs) => {
    const shared = new Set<Asset>();
    const outside: Plugin = {
      name: 'outside',
      setup(build) {
        build.onResolve({ filter: /^(\/|[a-z]+:\/\/|data:|#)/ }, ({ path, kind }) =>
          kind === 'entry-point' ? undefined : { path: path.replace(/^\/(?!\/)/, () => base), external: true },
        );
        // The page has these already, and a second copy of an element would not hydrate.
        build.onResolve({ filter: /^@org\/widgets\/[\w-]+$/ }, ({ path }) => {
          const name = path.split('/')[2]!;
          if (!Object.hasOwn(entries, name)) return undefined;
          shared.add(entries[name]!);
          return { path: `./${entries[name]!.file}`, external: true };
        });
      },
    };
    const { dev } = sources.options;
    const name = parse(src).name.replace(/[^\w.-]/g, '') || 'file';
    const bundled = await bundle(
      sources,
      inputs,
      {
        entryPoints: { [name]: isOurs ? `${SITE}:${src}` : src },
        absWorkingDir: KIT,
        nodePaths: isOurs ? [] : [`${sources.tree.folder.root}/node_modules`],
        splitting: true,
        minify: !dev,
        sourcemap: dev && 'inline',
        loader: Object.fromEntries(['.woff2', '.woff', '.ttf', '.svg', '.png'].map((ending) => [ending, 'dataurl'])),
        ...CHUNK_NAMES,
      },
      outside,
    );
    const { entries: made, contents } = nameChunks(bundled, [name]);
    const own = made[name]!;
    const others = [...shared].sort((a, b) => (a.file < b.file ? -1 : 1));
    const asset = {
      file: own.file,
      preloads: [...own.preloads, ...others.flatMap(({ file, preloads }) => [file, ...preloads])],
      files: [...own.files, ...others.flatMap(({ files }) => files)],
    };
    return { asset, contents };
  });
}
