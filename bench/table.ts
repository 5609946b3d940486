// Usage: npm ci --prefix bench && npx tsx bench/table.ts [--rounds 7]
import { build, type BuildOptions } from 'esbuild';
import { existsSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import puppeteer, { type Page } from 'puppeteer-core';
import { buildElementStyles } from '../scripts/build/styles.js';
import { launchOptions } from '../scripts/testing/browser.js';
import { BENCH, fail, metric, roundsFrom } from './measure.js';
import { median } from './store/median.js';

const ROWS = 100_000;
const [OURS, PEER] = ['ui-table', '@vaadin/grid'];
/** The first two show the same text, and the targets compare those. The others do more than the peer. */
const VARIANTS: Record<string, string> = {
  [OURS]: '',
  [PEER]: '',
  'ui-table, formatting numbers and dates': '#formatted',
  'the same, assigned to the store and bound': '#bound',
};
const NAMES = Object.keys(VARIANTS);

const rounds = roundsFrom(parseArgs({ options: { rounds: { type: 'string', default: '7' } } }).values.rounds);
if (!existsSync(`${BENCH}node_modules/@vaadin/grid`)) fail('@vaadin/grid is missing: npm ci --prefix bench');

async function bundle(contents: string, options?: BuildOptions): Promise<string> {
  const stdin = { contents, resolveDir: BENCH };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, ...options, write: false });
  return outputFiles[0]!.text;
}

/** With Lit and all else that it imports. Our translations are a chunk that an English page never loads. */
async function weigh(entry: string, ...lazy: string[]): Promise<number> {
  const code = await bundle(`import '${entry}';`, { format: 'esm', external: ['*.strings.js', ...lazy] });
  return gzipSync(code, { level: 9 }).length;
}

await buildElementStyles();
// The package marks these files as free of side effects, and they are all side effect.
const trialOf = (file: string): Promise<string> => bundle(`import './table/${file}.ts';`, { ignoreAnnotations: true });
const scripts = { ours: await trialOf('ours'), peer: await trialOf('vaadin') };
const browser = await puppeteer.launch(await launchOptions());

/** A page of its own for each trial, so that none runs on code that the JIT has tuned. */
async function withPage<T>(name: string, count: number, run: (page: Page) => Promise<T>): Promise<T> {
  const page = await browser.newPage();
  try {
    await page.setViewport({ width: 1280, height: 720 });
    await page.goto(`data:text/html,<!doctype html><html lang="en"><body>${VARIANTS[name]}`);
    await page.addScriptTag({ content: name === PEER ? scripts.peer : scripts.ours });
    await page.evaluate(`trial.prepare(${count})`);
    return await run(page);
  } finally {
    await page.close();
  }
}

/** Milliseconds of the main thread's CPU time: script, style, layout and paint. */
async function time(page: Page, step: string): Promise<number> {
  const session = await page.createCDPSession();
  await session.send('HeapProfiler.collectGarbage');
  await session.send('Performance.enable');
  const now = async (): Promise<number> => (await metric(session, 'ThreadTime')) * 1000;
  const start = await now();
  await page.evaluate(step);
  return (await now()) - start;
}

function report(title: string, unit: string, target: number, results: Record<string, number>): void {
  const ratio = (name: string): number => results[name]! / results[PEER]!;
  console.log(`\n${title}: ${ratio(OURS) <= target ? 'within' : 'OVER'} ${target} × ${PEER}`);
  const row = (name: string): object => ({ [unit]: +results[name]!.toFixed(1), ratio: +ratio(name).toFixed(2) });
  console.table(Object.fromEntries(Object.keys(results).map((name) => [name, row(name)])));
}

try {
  console.log(`${await browser.version()}, ${cpus()[0]?.model}. Main-thread CPU time, median of ${rounds} rounds.`);
  const trials: { name: string; show: number; sort: number }[] = [];
  // They take turns, so that a busy moment falls on all alike.
  for (let turn = 0; turn < rounds * NAMES.length; turn++) {
    const name = NAMES[(turn + Math.floor(turn / NAMES.length)) % NAMES.length]!;
    await withPage(name, ROWS, async (page) => {
      const show = await time(page, 'trial.show()');
      await page.evaluate('trial.prepareSort()');
      trials.push({ name, show, sort: await time(page, 'trial.sort()') });
    });
  }
  const medians = (step: 'show' | 'sort'): Record<string, number> =>
    Object.fromEntries(
      NAMES.map((name) => [name, median(trials.filter((one) => one.name === name).map((one) => one[step]))]),
    );
  report(`First rows of ${ROWS.toLocaleString('en')}, 8 columns`, 'ms', 0.5, medians('show'));
  report('Sorting by name', 'ms', 0.75, medians('sort'));
  report('Size, minified and gzipped', 'kB', 0.5, {
    [OURS]: (await weigh('../elements/ui-table/ui-table.ts', '*/data/request.js')) / 1000,
    'with the chunk that src loads': (await weigh('../elements/ui-table/ui-table.ts')) / 1000,
    [PEER]: (await weigh('@vaadin/grid')) / 1000,
  });

  console.log(`\nDOM nodes of ${OURS}`);
  for (const count of [1000, 1_000_000]) {
    const nodes = await withPage(OURS, count, (page) => page.evaluate('trial.show().then(trial.nodes)'));
    console.log(`  ${count.toLocaleString('en')} rows: ${String(nodes)}`);
  }
} finally {
  await browser.close();
}
