import { Branch, branches, branchOf } from './branch.js';
import { describeForeign, isObject, type Data } from './json.js';
import { readPageState } from './page-state.js';
import { shared } from './shared.js';
import { batch, Derived, forgetDerived, Reaction } from './signals.js';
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
  /** Makes `store` mean `local` while `run` runs. */
  withStore<T>(local: object, run: () => T): T;
}

function createRoot(initial: unknown = {}): Branch {
  if (!isObject(initial) || Array.isArray(initial) || describeForeign(initial)) {
    throw new TypeError('createStore() takes a plain object, such as createStore({ items: [] }).');
  }
  const root = new Branch({});
  Object.assign(root.proxy, initial);
  return root;
}

function createKernel(): Kernel {
  let root = createRoot(readPageState());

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
  const use = (next: Branch): void => {
    root = next;
    branches.set(store, root);
    forgetDerived();
  };
  use(root);

  return {
    store,
    watch,
    batch,
    snapshot,
    createStore: <T>(initial?: T) => createRoot(initial).proxy as T,
    computed: (derive) => new Derived(derive),
    tracker: (onChange) => new Reaction(onChange),
    withStore(local, run) {
      const outer = root;
      use(branchOf(local)!);
      try {
        return run();
      } finally {
        use(outer);
      }
    },
  };
}

export const kernel: Kernel = shared('store', createKernel);
