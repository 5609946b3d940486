// Runs in Storybook's own window, and keeps what the preview has reported, whether or not a panel is open.
import { useSyncExternalStore } from 'react';
import type { API } from 'storybook/manager-api';
import { LOG_CLEARED, LOGGED, STORE_SHOWN, type Entry, type Leaf } from './messages.js';

const MOST_ENTRIES = 200;

interface Feed {
  leaves: Leaf[];
  /** The newest first. */
  entries: (Entry & { id: number })[];
}

let feed: Feed = { leaves: [], entries: [] };
let count = 0;
const listeners = new Set<() => void>();

function update(change: Partial<Feed>): void {
  feed = { ...feed, ...change };
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export const clearLog = (): void => update({ entries: [] });
export const useFeed = (): Feed => useSyncExternalStore(subscribe, () => feed);

export function followPreview(api: API): void {
  api.on(STORE_SHOWN, (leaves: Leaf[]) => update({ leaves }));
  api.on(LOG_CLEARED, clearLog);
  api.on(LOGGED, (entry: Entry) =>
    update({ entries: [{ ...entry, id: count++ }, ...feed.entries].slice(0, MOST_ENTRIES) }),
  );
}
