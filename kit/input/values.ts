import type { Place } from './error.js';

export type Data = Record<string, unknown>;
export type Path = (string | number)[];

/** What a file holds, and where in the file each part of it stands. */
export interface Sourced<T = unknown> {
  value: T;
  placeOf(path: Path): Place;
}

export function isData(value: unknown): value is Data {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Assignment would take `__proto__` for the prototype. */
export function put(object: Data, key: string, value: unknown): void {
  if (key !== '__proto__') object[key] = value;
  else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}

export function valueAt(value: unknown, path: Path): unknown {
  for (const key of path) {
    value = typeof value === 'object' && value && Object.hasOwn(value, key) ? (value as Data)[key] : undefined;
  }
  return value;
}

/** Objects merge deeply and anything else replaces. `null` removes, or with `keepNull` stays to remove something later. */
export function merge(under: unknown, over: unknown, keepNull = false): unknown {
  if (over === undefined) return under;
  if (!isData(over) || !isData(under)) return over;
  const merged = { ...under };
  for (const [key, value] of Object.entries(over)) {
    if (value === null && !keepNull) Reflect.deleteProperty(merged, key);
    else put(merged, key, merge(valueAt(under, [key]), value, keepNull));
  }
  return merged;
}

/** The place in the last of some merged files that has anything at `path`. */
export function placeAmong(layers: Sourced[], path: Path): Place | undefined {
  return layers.findLast(({ value }) => valueAt(value, path) !== undefined)?.placeOf(path);
}
