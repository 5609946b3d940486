import { kernel } from './kernel.js';
import type { WatchOptions } from './watch.js';

export { persist, type PersistError, type PersistOptions } from './persist.js';
export type { WatchOptions };

/**
 * The shape of the shared store. Declare your own branches to have them checked:
 *
 * ```ts
 * declare module '@org/widgets/store' {
 *   interface State { cart?: { items: string[] } }
 * }
 * ```
 */
// eslint-disable-next-line @typescript-eslint/consistent-indexed-object-style -- only an interface can be extended
export interface State {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- a branch that nobody declared is usable as it is
  [branch: string]: any;
}

/** The state that every element on the page shares. It holds plain JSON data; assign to it at any depth. */
export const store: State = kernel.store;

/** Makes a separate store from a copy of `initial`. `watch`, `computed`, `batch` and `snapshot` work on it too. */
export const createStore: <T extends object = State>(initial?: T) => T = kernel.createStore;

/**
 * Calls `onChange` after each write or batch that changes what `select` returns, and not on subscribing.
 * Returns the function that stops it.
 */
export const watch: <T>(select: () => T, onChange: (now: T, before: T) => void, options?: WatchOptions) => () => void =
  kernel.watch;

/** A value derived from the store. It is worked out when read, and again only after what it read has changed. */
export const computed: <T>(derive: () => T) => { readonly value: T } = kernel.computed;

/** Runs `change`, and holds every watcher back until the outermost batch ends. */
export const batch: <T>(change: () => T) => T = kernel.batch;

/** A deep, inert copy of a store or of a branch. */
export const snapshot: <T>(branch: T) => T = kernel.snapshot;
