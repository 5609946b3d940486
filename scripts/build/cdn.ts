import { build } from 'esbuild';
import { relative } from 'node:path';
import { entryPoints } from './entries.js';
import { root } from './project.js';

/**
 * Every entry point for use with no bundler, by its path from the project's root. They share chunks, so any mix of them
 * loads Lit and the store once.
 */
export async function bundleCdn(): Promise<Map<string, string>> {
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: Object.fromEntries(Object.entries(entryPoints()).filter(([name]) => name !== 'server')),
    outdir: 'dist/cdn',
    tsconfig: 'tsconfig.build.json',
    chunkNames: 'chunks/[name]-[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    minify: true,
    write: false,
    logLevel: 'warning',
  });
  return new Map(outputFiles.map(({ path, text }) => [relative(root, path).replaceAll('\\', '/'), text]));
}
