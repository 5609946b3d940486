import { build } from 'esbuild';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, CDPSession, Page } from 'puppeteer-core';
import { BENCH, metric, PAINTED } from '../measure.js';
import type { Library, Work } from './libraries.js';
import { faultOfInstances } from './verify.js';

export interface Cost {
  /** Of the main thread's CPU time. */
  ms: number;
  /** For each instance, in the heaps of JavaScript and of the DOM. */
  bytes: number;
  nodes: number;
}

export interface Contestant extends Library {
  script: string;
  css: string;
}

const TEXTS: Record<Work, string> = { buttons: 'Save', inputs: 'Name', checkboxes: 'Agree', selects: 'Country' };
/** An idle page takes less CPU time than this to wait and draw a frame. */
const IDLE_MS = 4;

export async function prepare(library: Library, minify = true): Promise<Contestant> {
  const imports = [...library.button, ...library.others].map((module) => `import '${module}';`);
  const { outputFiles } = await build({
    stdin: { contents: (library.theme ?? '') + imports.join(''), resolveDir: BENCH },
    bundle: true,
    minify,
    format: 'esm',
    ignoreAnnotations: true,
    outdir: 'out',
    write: false,
    logLevel: 'error',
  });
  const text = (ending: string): string => outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? '';
  return { ...library, script: text('.js'), css: text('.css') };
}

async function memory(session: CDPSession): Promise<Omit<Cost, 'ms'>> {
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize, embedderHeapUsedSize } = await session.send('Runtime.getHeapUsage');
  return { bytes: usedSize + embedderHeapUsedSize, nodes: await metric(session, 'Nodes') };
}

/** The main thread's CPU time from `step` until a frame is drawn, and for as long as work keeps coming after that. */
async function timeUntilIdle(page: Page, session: CDPSession, step: string): Promise<number> {
  const now = async (): Promise<number> => (await metric(session, 'ThreadTime')) * 1000;
  const start = await now();
  await page.evaluate(`${step}; ${PAINTED}`);
  for (let end = await now(), waits = 0; waits < 100; waits++) {
    await sleep(40);
    await page.evaluate(PAINTED);
    const later = await now();
    if (later - end < IDLE_MS) return end - start;
    end = later;
  }
  throw new Error('The page never came to rest.');
}

/** Draws `count` instances in a new page, so that no trial runs on code that the JIT has tuned. */
export async function trial(
  browser: Browser,
  contestant: Contestant,
  work: Work,
  count: number,
  around: (page: Page, run: () => Promise<number>) => Promise<number> = (_, run) => run(),
): Promise<Cost> {
  const texts = Array.from({ length: count }, (_, index) => `${TEXTS[work]} ${index}`);
  // Some libraries' fields are inline and some are not, and those that crowd into the window would pay to be painted.
  const onLine = (instance: string): string => (work === 'buttons' ? instance : `<div>${instance}</div>`);
  const markup = texts.map(contestant.markup[work]!).map(onLine).join('');
  const page = await browser.newPage();
  try {
    const errors: unknown[] = [];
    page.on('pageerror', (error) => errors.push(error));
    await page.setOfflineMode(true);
    await page.setViewport({ width: 1280, height: 720 });
    await page.goto(`data:text/html,<!doctype html><html lang="en"><body>${contestant.container ?? '<div></div>'}`);
    if (contestant.css) await page.addStyleTag({ content: contestant.css });
    if (contestant.script) await page.addScriptTag({ content: contestant.script, type: 'module' });
    await page.evaluate(`window.markup = ${JSON.stringify(markup)}; ${PAINTED}`);
    const session = await page.createCDPSession();
    await session.send('Performance.enable');
    const before = await memory(session);
    const ms = await around(page, () => timeUntilIdle(page, session, 'document.body.firstChild.innerHTML = markup'));
    const after = await memory(session);
    const fault = errors[0] ?? (await page.evaluate(faultOfInstances, texts));
    if (fault) throw new Error(`${contestant.markup[work]!(texts[0]!, 0).slice(0, 60)}: ${String(fault)}`);
    return {
      ms,
      bytes: (after.bytes - before.bytes) / count,
      nodes: (after.nodes - before.nodes) / count - (work === 'buttons' ? 0 : 1),
    };
  } finally {
    await page.close();
  }
}
