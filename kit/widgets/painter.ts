import { LIMITS } from '../input/limits.js';
import type { Data } from '../input/values.js';
import type { Realm } from '../realm/inside.js';
import { withinTime } from './time-limit.js';

interface Job {
  draw(): string;
  resolve(html: string): void;
  reject(error: unknown): void;
}

/** Draws a page's widgets with its store and language. Those that are ready together share one copy of the store. */
export class Painter {
  #jobs: Job[] = [];

  constructor(
    private readonly realm: Realm,
    private readonly options: { state: Data; locale: string },
  ) {}

  paint(draw: () => string): Promise<string> {
    return new Promise((resolve, reject) => {
      if (this.#jobs.push({ draw, resolve, reject }) === 1) process.nextTick(() => void this.#flush());
    });
  }

  async #flush(): Promise<void> {
    const jobs = this.#jobs;
    this.#jobs = [];
    const results: (string | { error: unknown })[] = [];
    const tooSlow = (): Error => new Error(`it was still rendering after ${LIMITS.render / 1000} seconds.`);
    const drawAll = (): string => {
      for (let next = 0; next < jobs.length;) {
        const first = next;
        let isStopped = false;
        try {
          withinTime(
            LIMITS.render,
            () => ((isStopped = true), tooSlow()),
            () => {
              for (; next < jobs.length; next++) results[next] = jobs[next]!.draw();
            },
          );
        } catch (error) {
          // Only one that had all the time to itself is to blame for running out of it.
          if (!isStopped || next === first) results[next++] = { error };
        }
      }
      return '';
    };
    try {
      await this.realm.renderWithStore(drawAll, this.options);
    } catch (error) {
      for (const { reject } of jobs) reject(error);
    }
    results.forEach((result, index) =>
      typeof result === 'string' ? jobs[index]!.resolve(result) : jobs[index]!.reject(result.error),
    );
  }
}
