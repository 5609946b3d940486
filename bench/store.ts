// Usage: npm ci --prefix bench && npx tsx bench/store.ts [--rounds 5]
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { buildSync } from 'esbuild';
import type { Contestant, Reach } from './store/contestants.js';
import { median } from './store/median.js';
import type { Trial } from './store/trial.js';

const OURS: Contestant = '@org/widgets';
const FLOOR: Contestant = 'alien-signals';
const WRITES = 100_000;
const WATCHERS = 10_000;
const SIZES = [100, 1_000, 10_000, 100_000, 1_000_000];

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const count = (number: number): string => number.toLocaleString('en');
const rounded = (number: number, digits: number): number => Number(number.toFixed(digits));

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

const rounds = Number(parseArgs({ options: { rounds: { type: 'string', default: '5' } } }).values.rounds);
if (!Number.isInteger(rounds) || rounds < 1) fail('--rounds takes a whole number, 1 or more.');
if (!existsSync(here('node_modules/mobx'))) fail('The libraries to compare with are missing: npm ci --prefix bench');

// Bundled as an application would ship it: tsx's own output wraps each function to keep its name.
const bundle = here('.cache/trial.mjs');
buildSync({
  entryPoints: [here('store/trial.ts')],
  outfile: bundle,
  bundle: true,
  minify: true,
  format: 'esm',
  target: 'es2022',
  external: ['node:*'],
  define: { 'process.env.NODE_ENV': '"production"', 'import.meta.env': '{"MODE":"production"}' },
});

/** The median time of each trial. They take turns, so that a busy moment falls on all alike. */
function measure(trials: Trial[]): number[] {
  const times = trials.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < trials.length; turn++) {
      const index = (round + turn) % trials.length;
      // A process each, so that no contestant runs on code that the JIT tuned for another.
      const output = execFileSync(process.execPath, ['--expose-gc', bundle, JSON.stringify(trials[index])]);
      times[index]!.push(Number(output));
    }
  }
  return times.map(median);
}

function compareWithPeers(reach: Reach, peers: Contestant[], title: string): void {
  const names = [OURS, ...peers, FLOOR];
  const times = measure(
    names.map((contestant) => ({ contestant, reach, leaves: WATCHERS, watchers: WATCHERS, writes: WRITES })),
  );
  const timeOf = (name: Contestant): number => times[names.indexOf(name)]!;
  const fastestPeer = Math.min(...peers.map(timeOf));
  const row = (name: Contestant): object => ({
    ms: rounded(timeOf(name), 1),
    '× fastest peer': rounded(timeOf(name) / fastestPeer, 2),
    [`× ${FLOOR}`]: rounded(timeOf(name) / timeOf(FLOOR), 2),
  });
  console.log(`\n${count(WRITES)} single writes, ${count(WATCHERS)} leaf watchers that ${title}`);
  console.table(Object.fromEntries(names.map((name) => [name, row(name)])));
}

function compareSizes(): void {
  const watchers = SIZES[0]!;
  const times = measure(SIZES.map((leaves) => ({ contestant: OURS, reach: 'path', leaves, watchers, writes: WRITES })));
  const row = (time: number): object => ({
    'ns per write': Math.round((time * 1e6) / WRITES),
    '× smallest': rounded(time / times[0]!, 2),
  });
  console.log(`\nA write to one of ${watchers} watched leaves, by the size of the store`);
  console.table(Object.fromEntries(SIZES.map((leaves, index) => [`${count(leaves)} leaves`, row(times[index]!)])));
}

console.log(`Node ${process.version}, ${cpus()[0]?.model}. Process CPU time, median of ${rounds} rounds.`);
compareWithPeers('row', ['deepsignal', 'valtio', 'mobx'], 'hold their row');
compareWithPeers('path', ['deepsignal', 'mobx'], 'follow the whole path, which valtio cannot');
compareSizes();
