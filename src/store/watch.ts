import { branchOf } from './branch.js';
import { isObject, mapEntries } from './json.js';
import { batch, Reaction } from './signals.js';

export interface WatchOptions {
  /** Also run when anything inside the selected branch changes. `now` and `before` are then the same live branch. */
  deep?: boolean;
}

export function watch<T>(select: () => T, onChange: (now: T, before: T) => void, options?: WatchOptions): () => void {
  if (typeof select !== 'function' || typeof onChange !== 'function') {
    throw new TypeError('watch() takes two functions: watch(() => store.member, (now, before) => {}).');
  }
  let value: T;
  let stamp = 0;
  const read = options?.deep
    ? (): T => {
        const selected = select();
        stamp = trackDeeply(selected);
        return selected;
      }
    : select;
  const reaction = new Reaction(() => {
    const before = value;
    const stampBefore = stamp;
    value = reaction.track(read);
    if (stamp !== stampBefore || !isSame(value, before)) onChange(value, before);
  });
  try {
    // If `select` writes, the batch keeps this watcher from running again before it has its first value.
    batch(() => (value = reaction.track(read)));
  } catch (error) {
    reaction.stop();
    throw error;
  }
  return () => reaction.stop();
}

export function snapshot<T>(value: T): T {
  trackDeeply(value);
  return copy(value) as T;
}

function copy(value: unknown): unknown {
  return isObject(value) ? mapEntries(branchOf(value)?.data ?? value, copy) : value;
}

function trackDeeply(value: unknown): number {
  if (!isObject(value)) return 0;
  return (
    branchOf(value)?.trackDeeply() ?? Object.values(value).reduce<number>((sum, item) => sum + trackDeeply(item), 0)
  );
}

/** A selector such as `Object.keys` or `filter` makes a new array each time, so those are compared by their items. */
function isSame(now: unknown, before: unknown): boolean {
  return (
    Object.is(now, before) ||
    (isFreshArray(now) &&
      isFreshArray(before) &&
      now.length === before.length &&
      now.findIndex((item, index) => !Object.is(item, before[index])) < 0)
  );
}

function isFreshArray(value: unknown): value is unknown[] {
  return Array.isArray(value) && !branchOf(value);
}
