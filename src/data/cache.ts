import { batch, store } from '../store/index.js';
import { readPageState } from '../store/page-state.js';
import { readPath } from '../store/path.js';
import { shared } from '../store/shared.js';
import { flights } from './flights.js';
import { Place } from './place.js';
import { settings } from './settings.js';

/** What the store cannot hold about a place. */
export interface Entry {
  place: Place;
  /** The load whose reply is wanted. Any other is out of date. */
  pending?: Promise<unknown>;
  /** Its data came with the page, and has not been replaced. */
  served?: boolean;
  /** How each user who is showing it loads it again. */
  keepers: Set<() => void>;
}

/** By name, least recently used first. */
const entries = shared('cache', () => new Map<string, Entry>());
let pageState: object | undefined;

function createEntry(place: Place, state: object): Entry {
  return { place, keepers: new Set(), served: readPath(state, place.keys) !== undefined };
}

function all(): Map<string, Entry> {
  if (!pageState) {
    pageState = {};
    readPageState((state) => (pageState = { ...pageState, ...(state as object) }));
    // What came with the page or from storage counts towards the limit too.
    for (const url of Object.keys((store.cache as object | undefined) ?? {})) {
      if (!entries.has(url)) entries.set(url, createEntry(new Place(url), pageState));
    }
  }
  return entries;
}

export function use(place: Place): Entry {
  const entry = all().get(place.name) ?? createEntry(place, place.into ? pageState! : {});
  entries.delete(place.name);
  entries.set(place.name, entry);
  return entry;
}

export function trim(): void {
  const unused = [...entries.values()].filter(
    ({ place, pending, keepers }) => !place.into && !pending && !keepers.size,
  );
  for (const { place } of unused.slice(0, Math.max(0, unused.length - settings.cacheSize))) {
    entries.delete(place.name);
    place.empty();
  }
}

/**
 * Drops any reply that is on its way to the chosen entries, lets `change` act on each, and reloads those that it
 * leaves stale and in use.
 */
export function invalidate(choose: (place: Place) => boolean, change: (place: Place) => void): void {
  const chosen = [...all().values()].filter(({ place }) => choose(place));
  batch(() => {
    for (const entry of chosen) {
      entry.pending = entry.served = undefined;
      flights.open.delete(entry.place.url);
      change(entry.place);
    }
    for (const { keepers, place } of chosen) if (!place.time) for (const reload of keepers) reload();
  });
}

/**
 * Forgets loaded data: all of it, that of one `into` path, or that of an address and everything under it. What is still
 * being shown loads again.
 */
export function flush(target?: string): void {
  const folder = target?.replace(/\/$/, '');
  invalidate(
    ({ name, url }) => !target || name === target || url === target || `${url.split('?')[0]}/`.startsWith(`${folder}/`),
    (place) => place.empty(),
  );
}
