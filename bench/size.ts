// What each part of the runtime weighs in a user's bundle, minified and gzipped, and which files the bytes come from.
import { build } from 'esbuild';
import { gzipSync } from 'node:zlib';
import { generate } from '../scripts/build/generate.js';
import { root } from '../scripts/build/project.js';

interface Part {
  name: string;
  code: string;
  /** What a page has already, so that only the rest counts. */
  after?: string;
  budget?: number;
}

const all = (folder: string): string => `export * from './src/${folder}/index.js';`;
const STORE = all('store');

const PARTS: Part[] = [
  { name: 'Store with persist', code: STORE, budget: 4500 },
  {
    name: 'Store without persist',
    code: "export { store, watch, computed, batch, snapshot, createStore } from './src/store/index.js';",
  },
  { name: 'Router, added to the store', code: all('router'), after: STORE, budget: 5000 },
  { name: 'Data, added to the store', code: all('data'), after: STORE, budget: 4000 },
  { name: 'ui-flow with Lit', code: "import './elements/ui-flow/ui-flow.js';", budget: 30_000 },
];

async function weigh(contents: string): Promise<{ bytes: number; files: Map<string, number> }> {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: root },
    absWorkingDir: root,
    tsconfig: 'tsconfig.build.json',
    bundle: true,
    minify: true,
    format: 'esm',
    metafile: true,
    write: false,
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0]!.inputs);
  return {
    bytes: gzipSync(outputFiles[0]!.contents, { level: 9 }).length,
    files: new Map(inputs.map(([file, { bytesInOutput }]) => [file.replace('node_modules/', ''), bytesInOutput])),
  };
}

await generate();
for (const { name, code, after = '', budget } of PARTS) {
  const [whole, base] = [await weigh(after + code), after ? await weigh(after) : undefined];
  const bytes = whole.bytes - (base?.bytes ?? 0);
  const verdict = budget ? `, ${bytes <= budget ? 'within' : 'OVER'} ${budget}` : '';
  const largest = [...whole.files].filter(([file]) => !base?.files.has(file)).sort((a, b) => b[1] - a[1]);
  console.log(`${name}: ${bytes} bytes${verdict}`);
  console.log(
    `  before gzip: ${largest
      .slice(0, 6)
      .map((entry) => entry.join(' '))
      .join(', ')}`,
  );
}
