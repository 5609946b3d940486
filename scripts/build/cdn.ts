import { build } from 'esbuild';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { entryPoints } from './entries.js';
import { root } from './project.js';

/** Every entry point for use with no bundler. They share chunks, so any mix of them loads Lit and the store once. */
export async function buildCdn(outdir: string = 'dist/cdn'): Promise<void> {
  rmSync(join(root, outdir), { recursive: true, force: true });
  await build({
    absWorkingDir: root,
    entryPoints: Object.fromEntries(Object.entries(entryPoints()).filter(([name]) => name !== 'server')),
    outdir,
    tsconfig: 'tsconfig.build.json',
    chunkNames: 'chunks/[name]-[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    minify: true,
    logLevel: 'warning',
  });
}
