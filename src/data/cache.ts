import { batch, store } from '../store/index.js';
import { readPageState } from '../store/page-state.js';
import { readPath } from '../store/path.js';
import { shared } from '../store/shared.js';
import { pathOf } from './address.js';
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
export const entries = shared('cache', () => new Map<string, Entry>());
/** The reads that are under way, by address. */
export const flights = shared('flights', () => new Map<string, Promise<unknown>>());
let pageState: object | undefined;

export function use(place: Place): Entry {
  if (!pageState) {
    pageState = {};
    readPageState((state) => Object.assign(pageState!, state));
  }
  const { name, keys } = place;
  const entry = entries.get(name) ?? { place, keepers: new Set(), served: readPath(pageState, keys) !== undefined };
  entries.delete(name);
  entries.set(name, entry);
  return entry;
}

/** Least recently used first, starting with what came from the page or from storage and was never asked for. */
function places(): Place[] {
  const stored = Object.keys((store.cache as object | undefined) ?? {}).map((url) => new Place(url));
  return [...stored.filter(({ name }) => !entries.has(name)), ...[...entries.values()].map(({ place }) => place)];
}

export function trim(): void {
  const unused = places().filter(({ name, into }) => {
    const entry = entries.get(name);
    return !into && !entry?.pending && !entry?.keepers.size;
  });
  for (const place of unused.reverse().slice(settings.cacheSize)) {
    entries.delete(place.name);
    place.empty();
  }
}

/**
 * Drops any reply that is on its way to the chosen places, lets `change` act on each, and reloads those that it
 * leaves stale and in use.
 */
export function invalidate(choose: (place: Place) => boolean, change: (place: Place) => void): void {
  const chosen = places().filter(choose).map(use);
  // A read outlives its place when the branch has turned to another address.
  for (const url of flights.keys()) if (choose(new Place(url))) flights.delete(url);
  batch(() => {
    for (const entry of chosen) {
      entry.pending = entry.served = undefined;
      flights.delete(entry.place.url);
      change(entry.place);
    }
    for (const { keepers, place } of chosen) if (!place.time) for (const reload of keepers) reload();
    trim();
  });
}

/**
 * Forgets loaded data: all of it, that of one `into` path, or that of an address and everything under it. What is still
 * being shown loads again.
 */
export function flush(target?: string): void {
  const folder = target?.replace(/\/$/, '');
  invalidate(
    ({ into, url }) => !target || into === target || url === target || `${pathOf(url)}/`.startsWith(`${folder}/`),
    (place) => place.empty(),
  );
}
