// Usage: npm run bench -- [--rounds 7] [--beside Fluent,Native] [size buttons inputs checkboxes selects scaling]
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import puppeteer, { type Browser } from 'puppeteer-core';
import { generate } from '../scripts/build/generate.js';
import { buildLibraryIfStale } from '../scripts/build/modules.js';
import { launchOptions } from '../scripts/testing/browser.js';
import { COUNTS, LIBRARIES, OURS, WORKS, type Library, type Work } from './elements/libraries.js';
import { prepare, trial, type Contestant, type Cost } from './elements/trial.js';
import { fail, roundsFrom } from './measure.js';
import { median } from './store/median.js';
import { weigh } from './weigh.js';

const SECTIONS = ['size', ...WORKS, 'scaling'];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '7' }, beside: { type: 'string' } },
});
const rounds = roundsFrom(values.rounds);
const sections = positionals.length ? positionals : SECTIONS;
const names = values.beside ? [OURS, ...values.beside.split(',')] : Object.keys(LIBRARIES);
for (const section of sections)
  if (!SECTIONS.includes(section)) fail(`There is no "${section}" to measure. Use ${SECTIONS.join(', ')}.`);
for (const name of names)
  if (!LIBRARIES[name]) fail(`--beside: there is no "${name}". Use ${Object.keys(LIBRARIES).slice(1).join(', ')}.`);

/** Prints each library's figures, with its first as a ratio to the best peer's. */
function report(title: string, target: number, rows: Record<string, Record<string, number>>): void {
  const first = (name: string): number => Object.values(rows[name]!)[0]!;
  const peers = Object.keys(rows).filter((name) => LIBRARIES[name]!.kind === 'peer');
  const [best = OURS] = peers.sort((a, b) => first(a) - first(b));
  const ratio = (name: string): number => first(name) / first(best);
  console.log(`\n${title}${best === OURS ? '' : `: ${ratio(OURS) <= target ? 'within' : 'OVER'} ${target} × ${best}`}`);
  const rounded = (name: string): object => ({
    ...Object.fromEntries(Object.entries(rows[name]!).map(([unit, figure]) => [unit, +figure.toFixed(1)])),
    ratio: +ratio(name).toFixed(3),
  });
  console.table(Object.fromEntries(Object.keys(rows).map((name) => [name, rounded(name)])));
}

async function sizes(title: string, target: number, modulesOf: (library: Library) => string[]): Promise<void> {
  const rows: Record<string, Record<string, number>> = {};
  for (const name of names) {
    const code = modulesOf(LIBRARIES[name]!).map((module) => `import '${module}';`);
    if (code.length) rows[name] = { kB: (await weigh(code.join(''))).bytes / 1000 };
  }
  report(title, target, rows);
}

/** They take turns, and each round starts with another, so that a busy moment falls on all alike. */
async function medians(trials: (() => Promise<Cost>)[], times: number): Promise<Cost[]> {
  const costs = trials.map((): Cost[] => []);
  for (let turn = 0; turn < times * trials.length; turn++) {
    const index = (turn + Math.floor(turn / trials.length)) % trials.length;
    costs[index]!.push(await trials[index]!());
  }
  return costs.map((all) => {
    const middle = (key: keyof Cost): number => median(all.map((cost) => cost[key]));
    return { ms: middle('ms'), bytes: middle('bytes'), nodes: middle('nodes') };
  });
}

async function speed(browser: Browser, contestants: Record<string, Contestant>, work: Work): Promise<void> {
  const able = names.filter((name) => LIBRARIES[name]!.markup[work]);
  const costs = await medians(
    able.map((name) => () => trial(browser, contestants[name]!, work, COUNTS[work])),
    rounds,
  );
  const rows = costs.map(({ ms, bytes, nodes }, at) => [
    able[at],
    { ms, 'kB each': bytes / 1000, 'nodes each': nodes },
  ]);
  report(`${COUNTS[work].toLocaleString('en')} ${work}`, 0.8, Object.fromEntries(rows));
}

async function scaling(browser: Browser, ours: Contestant): Promise<void> {
  console.log(`\n10,000 instances of ours against 1,000`);
  for (const work of WORKS) {
    const trials = [1000, 10_000].map((count) => () => trial(browser, ours, work, count));
    const [few, many] = (await medians(trials, Math.min(rounds, 3))) as [Cost, Cost];
    console.log(`  ${work}: ${many.ms.toFixed(0)} ms ÷ ${few.ms.toFixed(0)} ms = ${(many.ms / few.ms).toFixed(1)}`);
  }
}

await generate();
await buildLibraryIfStale();
if (sections.includes('size')) {
  await sizes('The button, minified and gzipped', 0.65, ({ button }) => button);
  await sizes('Seven elements, lazy code included', 0.75, ({ kind, button, others }) =>
    kind === 'floor' ? [] : [...button, ...others],
  );
}
if (sections.some((section) => section !== 'size')) {
  const contestants: Record<string, Contestant> = {};
  for (const name of names) contestants[name] = await prepare(LIBRARIES[name]!);
  const browser = await puppeteer.launch(await launchOptions());
  try {
    console.log(`\n${await browser.version()}, ${cpus()[0]?.model}. Main-thread CPU time, median of ${rounds} rounds.`);
    for (const work of WORKS) if (sections.includes(work)) await speed(browser, contestants, work);
    if (sections.includes('scaling')) await scaling(browser, contestants[OURS]!);
  } finally {
    await browser.close();
  }
}
