import { isObject, type Data } from './json.js';
import { readPath, writePath } from './path.js';

/** A value and where it goes. `undefined` removes the key. */
export type Change = [keys: string[], value: unknown];

export function isRecord(value: unknown): value is Data {
  return isObject(value) && !Array.isArray(value);
}

/** What turns one piece of plain data into another. Objects differ key by key, and arrays as a whole. */
export function changesBetween(before: unknown, after: unknown, keys: string[]): Change[] {
  // A new object is told key by key too, so that two tabs which both start it lose nothing.
  const from = before ?? (isRecord(after) && Object.keys(after).length ? {} : before);
  if (!isRecord(from) || !isRecord(after))
    return JSON.stringify(before) === JSON.stringify(after) ? [] : [[keys, after]];
  return Object.keys({ ...from, ...after }).flatMap((key) =>
    changesBetween(readPath(from, [key]), readPath(after, [key]), [...keys, key]),
  );
}

export function applyChanges(target: Data, changes: Change[]): void {
  for (const [keys, value] of changes) {
    // An empty object only starts one, which another tab may have filled meanwhile.
    if (isRecord(value) && !Object.keys(value).length && isRecord(readPath(target, keys))) continue;
    // Whatever stands where an object is needed gives way, unless there is only something to remove.
    const blocked = keys.findIndex((_, depth) => depth && !isObject(readPath(target, keys.slice(0, depth))));
    if (blocked < 0) writePath(target, keys, value);
    else if (value !== undefined) {
      writePath(
        target,
        keys.slice(0, blocked),
        keys.slice(blocked).reduceRight((inner, key) => ({ [key]: inner }), value),
      );
    }
  }
}
