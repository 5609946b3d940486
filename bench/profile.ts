// Usage: npx tsx bench/profile.ts <buttons|inputs|checkboxes|selects> [library]
// Where the time of one of `npm run bench`'s trials goes: in the browser's phases, and then in functions.
import puppeteer, { type Page } from 'puppeteer-core';
import { generate } from '../scripts/build/generate.js';
import { buildLibraryIfStale } from '../scripts/build/modules.js';
import { launchOptions } from '../scripts/testing/browser.js';
import { COUNTS, LIBRARIES, OURS, type Work } from './elements/libraries.js';
import { prepare, trial } from './elements/trial.js';
import { fail } from './measure.js';

const ROUNDS = 3;
const PHASES = ['ParseHTML', 'RunMicrotasks', 'MinorGC', 'MajorGC', 'UpdateLayoutTree', 'Layout', 'PrePaint', 'Paint'];

const [work, name = OURS] = process.argv.slice(2) as [Work, string?];
if (!LIBRARIES[name]?.markup[work]) fail('Give one of buttons, inputs, checkboxes and selects, and perhaps a library.');

type Add = (label: string, microseconds: number) => void;
type Run = () => Promise<number>;

async function phases(page: Page, run: Run, add: Add): Promise<void> {
  await page.tracing.start({ categories: ['devtools.timeline', 'v8.execute'] });
  add('All', (await run()) * 1000);
  const trace = Buffer.from((await page.tracing.stop())!).toString();
  for (const event of (JSON.parse(trace) as { traceEvents: { name: string; tdur?: number }[] }).traceEvents)
    if (PHASES.includes(event.name)) add(event.name, event.tdur ?? 0);
}

async function functions(page: Page, run: Run, add: Add): Promise<void> {
  const session = await page.createCDPSession();
  await session.send('Profiler.enable');
  await session.send('Profiler.setSamplingInterval', { interval: 200 });
  await session.send('Profiler.start');
  await run();
  const { nodes, samples, timeDeltas } = (await session.send('Profiler.stop')).profile;
  const frames = new Map(nodes.map(({ id, callFrame }) => [id, callFrame]));
  samples!.forEach((id, index) => {
    const { functionName, lineNumber } = frames.get(id)!;
    if (functionName !== '(idle)') add(functionName + (lineNumber < 0 ? '' : `:${lineNumber}`), timeDeltas![index]!);
  });
}

await generate();
await buildLibraryIfStale();
const contestant = await prepare(LIBRARIES[name], false);
const browser = await puppeteer.launch(await launchOptions());
try {
  for (const observe of [phases, functions]) {
    const totals = new Map<string, number>();
    const add: Add = (label, time) => totals.set(label, (totals.get(label) ?? 0) + time / 1000 / ROUNDS);
    for (let round = 0; round < ROUNDS; round++)
      await trial(browser, contestant, work, COUNTS[work], (page, run) => observe(page, run, add).then(() => 0));
    const largest = [...totals].sort((a, b) => b[1] - a[1]).slice(0, 30);
    console.log(`ms in ${observe.name}: ${largest.map(([label, ms]) => `${label} ${ms.toFixed(1)}`).join(', ')}\n`);
  }
} finally {
  await browser.close();
}
