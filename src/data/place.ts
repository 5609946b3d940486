import { batch, store } from '../store/index.js';
import { parsePath, readPath, writePath } from '../store/path.js';
import type { Failure } from './failure.js';

/** `loading` has nothing to show yet, while `refreshing` has older data. After an `error`, older data stays. */
export type Status = 'idle' | 'loading' | 'refreshing' | 'ready' | 'error';

/** An entry of `store.requests`. */
export interface Progress {
  /** The address that the data was asked from. Pushed messages name none. */
  url?: string;
  status: Status;
  error?: Failure;
}

/**
 * Where in the store an address's data lives: a branch that the user named, or else `store.cache[url]`. With an empty
 * address it writes to the branch on behalf of whichever address has it.
 */
export class Place {
  /** Its key in `store.requests` and `store.timestamps`. */
  readonly name: string;
  readonly keys: string[];

  constructor(
    readonly url: string,
    readonly into?: string,
  ) {
    const keys = into ? parsePath(into) : ['cache', url];
    if (!keys) throw new TypeError(`into: "${into}" is not a path in the store. Use one such as shop.items.`);
    // The address `members` must not share its status with the branch `members`.
    this.name = into || (url.includes('/') ? url : `./${url}`);
    this.keys = keys;
  }

  get progress(): Progress | undefined {
    return readPath(store, ['requests', this.name]) as Progress | undefined;
  }
  set progress(progress: Progress | undefined) {
    this.#put(['requests', this.name], progress);
  }

  get time(): number | undefined {
    return readPath(store, ['timestamps', this.name]) as number | undefined;
  }
  set time(time: number | undefined) {
    this.#put(['timestamps', this.name], time);
  }

  get data(): unknown {
    return readPath(store, this.keys);
  }

  report(status: Status, error?: Failure): void {
    this.progress = { url: this.url || this.progress?.url, status, error };
  }

  fill(data: unknown): void {
    batch(() => {
      // An unchanged reply leaves the branch alone, and so redraws nothing.
      if (JSON.stringify(data) !== JSON.stringify(this.data)) this.#put(this.keys, data);
      this.time = Date.now();
      this.report('ready');
    });
  }

  empty(): void {
    batch(() => {
      this.#put(this.keys, undefined);
      this.time = this.progress = undefined;
    });
  }

  #put(keys: string[], value: unknown): void {
    if (value !== undefined || readPath(store, keys) !== undefined) writePath(store, keys, value);
  }
}
