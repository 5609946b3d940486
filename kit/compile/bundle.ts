import type { BuildFailure, BuildOptions, BuildResult, Plugin } from 'esbuild';
import { createRequire } from 'node:module';
import { relative, resolve } from 'node:path';
import { InputError } from '../input/error.js';
import type { Inputs } from './cache.js';
import { KIT } from './home.js';
import { SITE, sitePlugin } from './site-plugin.js';
import type { Sources } from './sources.js';

export type Bundled = BuildResult<{ write: false; metafile: true }>;

/** Decorators as the library has them, whatever a site's tsconfig.json says. */
const TYPESCRIPT = { compilerOptions: { experimentalDecorators: true, useDefineForClassFields: false } };

/** Runs esbuild on a site's files. A failure names its file and line. */
export async function bundle(
  sources: Sources,
  inputs: Inputs,
  options: BuildOptions,
  ...plugins: Plugin[]
): Promise<Bundled> {
  const { build } = createRequire(import.meta.url)('esbuild') as typeof import('esbuild');
  try {
    const result = await build({
      absWorkingDir: KIT,
      outdir: '.',
      allowOverwrite: true,
      bundle: true,
      format: 'esm',
      target: 'es2022',
      tsconfigRaw: TYPESCRIPT,
      logLevel: 'silent',
      ...options,
      plugins: [...plugins, sitePlugin(sources, inputs)],
      write: false,
      metafile: true,
    });
    for (const input of Object.keys(result.metafile.inputs)) {
      if (!/^([\w-]{2,}:|<stdin>)/.test(input)) inputs.add(resolve(KIT, input));
    }
    return result;
  } catch (error) {
    const [first] = (error as Partial<BuildFailure>).errors ?? [];
    if (first?.detail instanceof InputError) throw first.detail;
    if (!first?.location) throw error;
    const { file, line, column } = first.location;
    const isOurs = file.startsWith(`${SITE}:`);
    if (!isOurs) inputs.add(resolve(KIT, file));
    const name = isOurs ? file.slice(SITE.length + 1) : relative(sources.tree.folder.root, resolve(KIT, file));
    throw new InputError({ file: name, line, column: column + 1 }, first.text);
  }
}
