// Usage: npx tsx bench/size.ts [name…]
// Fails when an entry point has outgrown its budget. Given names, it also lists the files that their bytes come from.
import { entryPoints } from '../scripts/build/entries.js';
import { generate } from '../scripts/build/generate.js';
import { buildLibraryIfStale } from '../scripts/build/modules.js';
import { read } from '../scripts/build/project.js';
import { fail } from './measure.js';
import { weigh } from './weigh.js';

const BUDGETS = 'bench/budgets.json';
/** Kilobytes for an entry point that has no budget of its own, so that a folder is still all that an element needs. */
const USUAL = 25;

const all = (folder: string): string => `export * from '../dist/src/${folder}/index.js';`;
/** Each with what a page has already, so that only the rest counts. */
const PARTS: [name: string, code: string, after: string][] = [
  ['Store', "export { store, watch, computed, batch, snapshot, createStore } from '../dist/src/store/index.js';", ''],
  ['Store with persist', all('store'), ''],
  ['Router, added to the store', all('router'), all('store')],
  ['Data, added to the store', all('data'), all('store')],
  ['ui-flow, with Lit and its translations', "import '../dist/elements/ui-flow/ui-flow.js';", ''],
];

await generate();
await buildLibraryIfStale();
const budgets = JSON.parse(read(BUDGETS)) as Record<string, number>;
// No browser loads `server`.
const entries = Object.entries(entryPoints()).filter(([name]) => name !== 'server');
const chosen = process.argv.slice(2);
for (const name of [...chosen, ...Object.keys(budgets)]) {
  if (!entries.some(([entry]) => entry === name))
    fail(`${name in budgets ? `${BUDGETS}: ` : ''}"${name}" is not an entry point.`);
}

const over: string[] = [];
for (const [name, source] of entries) {
  if (chosen.length && !chosen.includes(name)) continue;
  const { bytes, files } = await weigh(`export * from '../dist/${source.replace(/\.ts$/, '.js')}';`, 'at first');
  const [size, budget] = [bytes / 1000, budgets[name] ?? USUAL];
  console.log(`${name.padEnd(20)}${size.toFixed(1).padStart(6)} kB of ${budget}`);
  if (size > budget) over.push(`${name} weighs ${size} kB, and its budget is ${budget}.`);
  const largest = [...files].sort((a, b) => b[1] - a[1]).slice(0, chosen.length ? 15 : 0);
  for (const [file, raw] of largest) console.log(`${String(raw).padStart(8)} bytes before gzip  ${file}`);
}
for (const [name, code, after] of chosen.length ? [] : PARTS) {
  const bytes = (await weigh(after + code)).bytes - (after ? (await weigh(after)).bytes : 0);
  console.log(`${name}: ${(bytes / 1000).toFixed(1)} kB`);
}
if (over.length) fail(`\n${over.join('\n')}\nMake it lighter, or raise the budget in ${BUDGETS} and say why.`);
