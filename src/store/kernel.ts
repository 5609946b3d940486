import { Branch, branches, branchOf } from './branch.js';
import type { Data } from './json.js';
import { readPageState } from './page-state.js';
import { shared } from './shared.js';
import { batch, Derived, Reaction, untracked } from './signals.js';
import { snapshot, watch } from './watch.js';

export interface Tracker {
  track<T>(read: () => T): T;
  stop(): void;
}

/** All of the store that has state. A second copy of the library uses the first copy's. */
export interface Kernel {
  store: Data;
  createStore<T extends object>(initial?: T): T;
  watch: typeof watch;
  batch: typeof batch;
  snapshot: typeof snapshot;
  computed<T>(derive: () => T): { readonly value: T };
  tracker(onChange: () => void): Tracker;
  untracked: typeof untracked;
  /** For a reader of long lists, which must know what changed without a signal for each item. */
  branchOf: typeof branchOf;
  /** Makes `store` mean `local` while `run` runs. */
  withStore<T>(local: object, run: () => T): T;
}

function createKernel(): Kernel {
  let root = new Branch({});
  /** During a server render, its own caches for the computed values that it reads. */
  let caches: Map<object, Derived<unknown>> | undefined;
  readPageState((state) => root.load(state));

  // `store` stands in front of the current root, so that each server render can put its own behind it.
  const store = new Proxy(root.data, {
    get: (_, key) => root.get(root.data, key),
    set: (_, key, value) => root.set(root.data, key, value),
    has: (_, key) => root.has(root.data, key),
    ownKeys: () => root.ownKeys(root.data),
    deleteProperty: (_, key) => root.deleteProperty(root.data, key),
    defineProperty: (_, key, descriptor) => root.defineProperty(root.data, key, descriptor),
    getOwnPropertyDescriptor: (_, key) => root.getOwnPropertyDescriptor(root.data, key),
    setPrototypeOf: () => false,
    preventExtensions: () => false,
  });
  branches.set(store, root);

  return {
    store,
    watch,
    batch,
    snapshot,
    untracked,
    branchOf,
    createStore: <T>(initial: T = {} as T) => new Branch({}).load(initial).proxy as T,
    computed<T>(derive: () => T) {
      const own = new Derived(derive);
      const get = (): T => {
        if (caches && !caches.has(own)) caches.set(own, new Derived(derive));
        return (caches?.get(own) ?? own).read() as T;
      };
      // Made with a prototype, it would have a shared shape, in which V8 keeps the first getter for good.
      const computed: object = Object.create(null, { value: { get, enumerable: true, configurable: true } });
      return Object.setPrototypeOf(computed, Object.prototype) as { readonly value: T };
    },
    tracker: (onChange) => new Reaction(onChange),
    withStore(local, run) {
      const outer = [root, caches] as const;
      const inner = (caches = new Map<object, Derived<unknown>>());
      branches.set(store, (root = branchOf(local)!));
      try {
        return run();
      } finally {
        for (const cache of inner.values()) cache.release();
        [root, caches] = outer;
        branches.set(store, root);
      }
    },
  };
}

export const kernel: Kernel = shared('store', createKernel);
