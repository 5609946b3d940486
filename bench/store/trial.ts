// One contestant in a process of its own. Prints the median CPU time of a pass, in milliseconds.
import assert from 'node:assert/strict';
import { contestants, type Contestant, type Reach } from './contestants.js';
import { median } from './median.js';

export interface Trial {
  contestant: Contestant;
  reach: Reach;
  leaves: number;
  /** How many leaves, spread evenly, have a watcher. The writes go round these. */
  watchers: number;
  writes: number;
}

const WARM_UP_PASSES = 2;
const TIMED_PASSES = 5;

const { contestant, reach, leaves, watchers, writes } = JSON.parse(process.argv[2]!) as Trial;
const subject = contestants[contestant]({ rows: Array.from({ length: leaves }, () => ({ value: 0 })) }, reach);
const stride = leaves / watchers;
const runs = new Uint32Array(watchers);
let latest = 0;
let heard = 0;

for (let index = 0; index < watchers; index++) {
  subject.watch(index * stride, (now) => {
    runs[index]!++;
    heard = now;
  });
}

function pass(): number {
  const start = process.cpuUsage();
  for (let index = 0; index < writes; index++) {
    subject.write((index % watchers) * stride, ++latest);
    if (heard !== latest) throw new Error(`${contestant}: a write returned before its watcher had the value.`);
  }
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

// Clears the garbage of setting up, which is not what is measured.
globalThis.gc?.();
const times = Array.from({ length: WARM_UP_PASSES + TIMED_PASSES }, pass);
const expected = (times.length * writes) / watchers;
assert.ok(
  runs.every((count) => count === expected),
  `${contestant}: every watcher should have run ${expected} times.`,
);
console.log(median(times.slice(WARM_UP_PASSES)));
