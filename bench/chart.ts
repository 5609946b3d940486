// Usage: npx tsx bench/chart.ts [--rounds 3]
import { build } from 'esbuild';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import puppeteer, { type Page } from 'puppeteer-core';
import { buildElementStyles } from '../scripts/build/styles.js';
import { launchOptions } from '../scripts/testing/browser.js';
import { BENCH, metric, PAINTED, roundsFrom } from './measure.js';
import { median } from './store/median.js';

const COUNTS = [1000, 100_000];
const HOVERS = 8;
const PLAIN = 'one d3 path';

const OURS = `
  import '../elements/ui-chart/ui-chart.ts';
  import { store } from '../src/store/index.ts';
  const add = (properties) => document.body.append(Object.assign(document.createElement('ui-chart'), properties));
  window.hovered = () => document.querySelector('ui-chart').shadowRoot.querySelector(':popover-open')?.textContent;`;

/** Each gives `draw(points)`, and `hovered()` for the text that a hover shows. */
const VARIANTS: Record<string, string> = {
  'ui-chart': `${OURS} window.draw = (data) => add({ data });`,
  'ui-chart, assigned to the store and bound': `${OURS}
    window.draw = (points) => { store.points = points; add({ bind: 'points' }); };`,
  // The least that one would write by hand: no axes, legend or table, and a hover that moves a dot and a label.
  [PLAIN]: `
    import { scaleLinear } from 'd3-scale';
    import { line } from 'd3-shape';
    window.hovered = () => document.querySelector('text').textContent;
    window.draw = (points) => {
      let [least, most] = [Infinity, -Infinity];
      for (const { y } of points) { least = Math.min(least, y); most = Math.max(most, y); }
      const x = scaleLinear([0, points.length - 1], [0, 800]);
      const y = scaleLinear([least, most], [320, 0]);
      document.body.innerHTML =
        '<svg width="800" height="320"><path fill="none" stroke="blue"/><g><circle r="4"/><text/></g></svg>';
      const [svg, path, dot, text] = document.querySelectorAll('svg, path, g, text');
      path.setAttribute('d', line((point) => x(point.x), (point) => y(point.y))(points));
      svg.onpointermove = ({ clientX }) => {
        const point = points[Math.round(x.invert(clientX))];
        dot.setAttribute('transform', 'translate(' + x(point.x) + ' ' + y(point.y) + ')');
        text.textContent = point.x + ': ' + point.y;
      };
    };`,
};
const NAMES = Object.keys(VARIANTS);

/** A seeded random walk. */
const prepare = (count: number): string => `{
  let [seed, y] = [1, 0];
  window.points = Array.from({ length: ${count} }, (_, x) => {
    seed = (seed * 48271) % 2147483647;
    return { x, y: (y += seed / 2147483647 - 0.5) };
  });
}`;

const rounds = roundsFrom(parseArgs({ options: { rounds: { type: 'string', default: '3' } } }).values.rounds);

await buildElementStyles();
const scripts = new Map<string, string>();
for (const [name, contents] of Object.entries(VARIANTS)) {
  const stdin = { contents, resolveDir: BENCH };
  scripts.set(name, (await build({ stdin, bundle: true, minify: true, write: false })).outputFiles[0]!.text);
}

/** Milliseconds of the main thread's CPU time: script, style, layout and paint, but not rasterising. */
async function time(page: Page, step: () => Promise<unknown>): Promise<number> {
  const session = await page.createCDPSession();
  await session.send('HeapProfiler.collectGarbage');
  await session.send('Performance.enable');
  const now = async (): Promise<number> => (await metric(session, 'ThreadTime')) * 1000;
  const start = await now();
  await step();
  return (await now()) - start;
}

const browser = await puppeteer.launch(await launchOptions());

/** A page of its own for each trial, so that none runs on code that the JIT has tuned. */
async function trial(name: string, count: number): Promise<{ draw: number; hover: number }> {
  const page = await browser.newPage();
  try {
    await page.setViewport({ width: 800, height: 400 });
    await page.goto('data:text/html,<!doctype html><html lang="en"><body style="margin: 0">');
    await page.addScriptTag({ content: scripts.get(name) });
    await page.evaluate(prepare(count));
    const draw = await time(page, () => page.evaluate(`draw(points); ${PAINTED}.then(() => ${PAINTED})`));
    const seen = new Set<unknown>();
    const moveTo = async (step: number): Promise<void> => {
      await page.mouse.move(100 + step * 70, 150);
      seen.add(await page.evaluate(`${PAINTED}.then(hovered)`));
    };
    // The first one opens the tooltip. What a user feels is the moves that follow.
    await moveTo(0);
    const hovers = await time(page, async () => {
      for (let step = 1; step <= HOVERS; step++) await moveTo(step);
    });
    if (seen.size <= HOVERS) throw new Error(`${name}: a hover did not show a new point.`);
    return { draw, hover: hovers / HOVERS };
  } finally {
    await page.close();
  }
}

try {
  console.log(`${await browser.version()}, ${cpus()[0]?.model}. Main-thread CPU time, median of ${rounds} rounds.`);
  for (const count of COUNTS) {
    const trials: { name: string; draw: number; hover: number }[] = [];
    // They take turns, so that a busy moment falls on all alike.
    for (let turn = 0; turn < rounds * NAMES.length; turn++) {
      const name = NAMES[(turn + Math.floor(turn / NAMES.length)) % NAMES.length]!;
      trials.push({ name, ...(await trial(name, count)) });
    }
    const of = (name: string, step: 'draw' | 'hover'): number =>
      median(trials.filter((one) => one.name === name).map((one) => one[step]));
    const row = (name: string): object => ({
      'first draw, ms': +of(name, 'draw').toFixed(1),
      'draw ratio': +(of(name, 'draw') / of(PLAIN, 'draw')).toFixed(2),
      'hover, ms': +of(name, 'hover').toFixed(1),
      'hover ratio': +(of(name, 'hover') / of(PLAIN, 'hover')).toFixed(2),
    });
    console.log(`\n${count.toLocaleString('en')} points`);
    console.table(Object.fromEntries(NAMES.map((name) => [name, row(name)])));
  }
} finally {
  await browser.close();
}
