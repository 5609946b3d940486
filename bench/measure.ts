// What the benchmarks that run in a browser share.
import { fileURLToPath } from 'node:url';
import type { CDPSession } from 'puppeteer-core';

export const BENCH = fileURLToPath(new URL('.', import.meta.url));

/** An expression whose promise resolves once the next frame has been drawn. */
export const PAINTED = 'new Promise((done) => requestAnimationFrame(() => setTimeout(done)))';

/** One of the page's counters. Send `Performance.enable` first. */
export async function metric(session: CDPSession, name: 'ThreadTime' | 'Nodes'): Promise<number> {
  return (await session.send('Performance.getMetrics')).metrics.find((one) => one.name === name)!.value;
}

export function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

export function roundsFrom(flag: string): number {
  const rounds = Number(flag);
  return Number.isInteger(rounds) && rounds > 0 ? rounds : fail('--rounds takes a whole number, 1 or more.');
}
