import { build, type Plugin } from 'esbuild';
import { gzipSync } from 'node:zlib';
import { BENCH } from './measure.js';

export interface Weight {
  /** Minified, and gzipped at level 9. */
  bytes: number;
  /** What each file adds, before gzip. */
  files: Map<string, number>;
}

const leaveOutLazy: Plugin = {
  name: 'leave-out-lazy',
  setup: (bundle) =>
    bundle.onResolve({ filter: /./ }, ({ kind }) => (kind === 'dynamic-import' ? { external: true } : undefined)),
};

/** The weight of one bundle with all that a module imports, or with only what it needs before it can start. */
export async function weigh(contents: string, extent: 'whole' | 'at first' = 'whole'): Promise<Weight> {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: BENCH },
    absWorkingDir: BENCH,
    bundle: true,
    minify: true,
    format: 'esm',
    legalComments: 'none',
    plugins: extent === 'whole' ? [] : [leaveOutLazy],
    metafile: true,
    write: false,
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0]!.inputs);
  return {
    bytes: gzipSync(outputFiles[0]!.contents, { level: 9 }).length,
    files: new Map(
      inputs.map(([file, { bytesInOutput }]) => [file.replace(/^.*(node_modules|\.\.\/dist)\//, ''), bytesInOutput]),
    ),
  };
}
