import type { Plugin } from 'esbuild';
import { isBuiltin } from 'node:module';
import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { hash } from '../input/hash.js';
import { bundle } from './bundle.js';
import { KIT } from './home.js';
import { SITE } from './site-plugin.js';
import type { Sources } from './sources.js';
import { importProgram, locate, programOf, WITH_MAP } from './stack.js';

/** Packages are left for Node to load, since a native one cannot be bundled. */
const packagesOutside: Plugin = {
  name: 'packages',
  setup(build) {
    build.onResolve({ filter: /^[^.]/ }, async ({ path, kind, resolveDir, pluginData }) => {
      if (pluginData || path.startsWith(`${SITE}:`) || isAbsolute(path)) return undefined;
      if (isBuiltin(path)) return { path, external: true };
      const from = path.startsWith('@org/widgets') ? KIT : resolveDir;
      const found = await build.resolve(path, { kind, resolveDir: from, pluginData: true });
      if (found.errors.length) return { errors: [{ text: `the package "${path}" is not installed.` }] };
      return { path: pathToFileURL(found.path).href, external: true };
    });
  },
};

export interface Loaded {
  exports: Record<string, unknown>;
  /** Changes when its code does. */
  stamp: string;
}

/** Imports one of the site's TypeScript or JavaScript files into this process. */
export async function importModule(sources: Sources, path: string): Promise<Loaded> {
  const { tree } = sources;
  const file = tree.find(path)!;
  const url = pathToFileURL(tree.folder.pathOf(file));
  const program = await sources.cached(`module/${path}`, '', async (inputs) => {
    const options = {
      entryPoints: { module: `${SITE}:${path}` },
      platform: 'node' as const,
      conditions: [],
      define: { 'import.meta.url': JSON.stringify(url.href) },
      ...WITH_MAP,
    };
    return programOf(await bundle(sources, inputs, options, packagesOutside));
  });
  try {
    return {
      exports: await importProgram(`${tree.folder.root}/${tree.brand}/${path}`, program),
      stamp: hash(program.code),
    };
  } catch (error) {
    throw locate(error, { file });
  }
}

/** A script's path, whichever ending it has. */
export function scriptAt({ tree }: Sources, stem: string): string | undefined {
  return ['.ts', '.js', '.mjs'].map((ending) => stem + ending).find((path) => tree.find(path));
}
