import { isObject, put, type Data } from './json.js';

/** Splits `items.0.name` or `items[0].name` into keys. Returns nothing for text that is not a path. */
export function parsePath(path: string): string[] | undefined {
  const keys = path
    .trim()
    .replace(/\[(\d+)\](?=[.[]|$)/g, '.$1')
    .split('.');
  return keys.every((key) => /^[^\s[\]{}]+$/.test(key)) ? keys : undefined;
}

/** Reads only data: an inherited member such as `constructor` counts as missing. */
export function readPath(root: unknown, keys: readonly string[]): unknown {
  let value = root;
  for (const key of keys) {
    // Asking a store whether it owns a key would make the reader depend on all its keys, so only this one is asked.
    if (!isObject(value) || (key === '__proto__' && !Object.hasOwn(value, key))) return undefined;
    value = value[key];
    if (typeof value === 'function') return undefined;
  }
  return value;
}

/** Writes into a store, creating missing branches in the same single write. A missing parent of `0` is an array. */
export function writePath(root: Data, keys: readonly string[], value: unknown): void {
  let parent = root;
  let depth = 0;
  for (; depth < keys.length - 1; depth++) {
    const next = readPath(parent, [keys[depth]!]);
    if (next == null) break;
    if (!isObject(next)) {
      const place = keys.slice(0, depth + 1).join('.');
      throw new TypeError(`store.${keys.join('.')}: cannot write here, because store.${place} is a ${typeof next}.`);
    }
    parent = next;
  }
  const branch = keys.slice(depth + 1).reduceRight((inner, key) => (key === '0' ? [inner] : { [key]: inner }), value);
  put(parent, keys[depth]!, branch);
}
