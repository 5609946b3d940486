import { createStore } from '../store/index.js';
import { shared } from '../store/shared.js';

/** A change on its way to a server, or one that failed. */
export interface Attempt {
  busy?: boolean;
  failed?: boolean;
  /** Why the server refused, in its own words. */
  reason?: string;
}

interface Visit {
  /** By thread: how many widgets are on it, and the `src` that one of them gave. */
  threads: Record<string, { widgets: number; src?: string } | undefined>;
  attempts: Record<string, Attempt | undefined>;
}

/**
 * What is true only of this page, now. It has a store of its own, which nothing persists or syncs: no request outlives
 * a reload, and an address from an earlier visit must not be called.
 */
export const visit = shared('discussions', () => createStore<Visit>({ threads: {}, attempts: {} }));
