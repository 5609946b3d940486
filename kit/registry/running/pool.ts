import { LRUCache } from 'lru-cache';
import type { Outcome, Task } from './protocol.js';
import { Disturbed, Runner, type RunnerOptions, type Tenant } from './runner.js';

export interface PoolOptions extends RunnerOptions {
  processes: number;
}

/** Code cannot be unloaded, so a process that has held this many versions is replaced. */
const MOST_TENANTS = 16;
const IDLE = 600_000;

/**
 * Gives each version a process of its own while there are enough, and has them share after that. When a shared process is
 * lost, its requests run again, each version alone, and those versions stay alone. So only the guilty one fails.
 */
export class Pool {
  readonly #all = new Set<Runner>();
  readonly #alone = new WeakSet<Runner>();
  readonly #homes = new Map<string, Runner>();
  readonly #suspects = new LRUCache<string, true>({ max: 1000, ttl: IDLE });
  readonly #queue: (() => void)[] = [];
  readonly #sweep: NodeJS.Timeout;
  /** Started ahead, so that no request waits for a process to start. */
  #spare?: Runner;
  #isClosed = false;

  constructor(private readonly options: PoolOptions) {
    this.#spare = this.#start();
    this.#sweep = setInterval(() => {
      for (const runner of this.#all)
        if (runner !== this.#spare && performance.now() - runner.usedAt > IDLE) runner.close();
    }, IDLE / 10);
  }

  get size(): number {
    return this.#all.size;
  }

  #start(): Runner {
    const runner = new Runner(this.options, (ended) => {
      this.#all.delete(ended);
      for (const resume of this.#queue.splice(0)) resume();
      for (const [key, home] of this.#homes) if (home === ended) this.#homes.delete(key);
    });
    this.#all.add(runner);
    return runner;
  }

  #fresh(): Runner {
    const runner = this.#spare && !this.#spare.isClosed ? this.#spare : this.#start();
    this.#spare = this.#isClosed ? undefined : this.#start();
    return runner;
  }

  /** Gives nothing while too many processes that were replaced are still finishing their work. */
  #homeOf(key: string): Runner | undefined {
    const home = this.#homes.get(key);
    if (home && !home.isClosed) return home;
    const isSuspect = this.#suspects.has(key);
    const peers = [...this.#all].filter(
      (one) => one !== this.#spare && !one.isClosed && this.#alone.has(one) === isSuspect,
    );
    let runner: Runner | undefined;
    if (peers.length >= this.options.processes) {
      const roomy = isSuspect ? [] : peers.filter(({ tenants, isQuiet }) => tenants.size < MOST_TENANTS && !isQuiet);
      [runner] = roomy.sort((a, b) => a.tenants.size - b.tenants.size);
      if (!runner) peers.reduce((a, b) => (b.usedAt < a.usedAt ? b : a)).close();
    }
    if (!runner && this.#all.size > 2 * this.options.processes + 1) return undefined;
    runner ??= this.#fresh();
    if (isSuspect) this.#alone.add(runner);
    this.#homes.set(key, runner);
    return runner;
  }

  run(tenant: Tenant, task: Task): Promise<Outcome> {
    const home = this.#homeOf(tenant.key);
    if (!home) return new Promise<void>((resolve) => this.#queue.push(resolve)).then(() => this.run(tenant, task));
    return home.run(tenant, task).catch((error: unknown) => {
      if (!(error instanceof Disturbed)) throw error;
      this.#suspects.set(tenant.key, true);
      // It may have found a shared home in the moment since.
      if (!this.#alone.has(this.#homes.get(tenant.key)!)) this.#homes.delete(tenant.key);
      return this.run(tenant, task);
    });
  }

  /** Runs code that is not yet trusted to share, in a process that ends with it. */
  async runOnce(tenant: Tenant, task: Task): Promise<Outcome> {
    const runner = this.#fresh();
    const running = runner.run(tenant, task);
    runner.close();
    return running;
  }

  close(): void {
    this.#isClosed = true;
    clearInterval(this.#sweep);
    for (const runner of this.#all) runner.close(true);
  }
}
