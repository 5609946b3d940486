import type { Outcome } from './sass.worker.js';

/** Compiles off the page's thread. While it is busy only the newest source waits, so a drag builds no queue. */
export class Compiler {
  readonly #worker = new Worker(new URL('./sass.worker.ts', import.meta.url), { type: 'module' });
  #running?: string;
  #wanted = '';

  /** `onDone` hears of the newest source, and of good CSS on the way to it. */
  constructor(onDone: (source: string, outcome: Outcome) => void, onBroken: () => void) {
    this.#worker.addEventListener('error', onBroken);
    this.#worker.addEventListener('message', ({ data }: MessageEvent<Outcome>) => {
      const source = this.#running!;
      const isNewest = source === this.#wanted;
      this.#running = undefined;
      if (!isNewest) this.compile(this.#wanted);
      if (isNewest || 'css' in data) onDone(source, data);
    });
  }

  compile(source: string): void {
    this.#wanted = source;
    if (this.#running === undefined) this.#worker.postMessage((this.#running = source));
  }

  stop(): void {
    this.#worker.terminate();
  }
}
