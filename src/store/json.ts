export type Data = Record<string, unknown>;

export function isObject(value: unknown): value is Data {
  return typeof value === 'object' && value !== null;
}

export function isIndex(key: string): boolean {
  return String(+key >>> 0) === key && +key < 2 ** 32 - 1;
}

/** Sets a key as `JSON.parse` does: `__proto__` is a key like any other. */
export function put(data: Data, key: string, value: unknown): void {
  if (key === '__proto__') {
    Object.defineProperty(data, key, { value, writable: true, enumerable: true, configurable: true });
  } else data[key] = value;
}

/** Copies one level of an object or array. As in JSON, `undefined` and an array's named keys are left out. */
export function mapEntries(source: Data, convert: (value: unknown, key: string) => unknown): Data {
  const isList = Array.isArray(source);
  const copy = (isList ? new Array(source.length) : {}) as Data;
  for (const key of Object.keys(source)) {
    if (isList && !isIndex(key)) continue;
    const value = convert(source[key], key);
    if (value !== undefined) put(copy, key, value);
  }
  return copy;
}

/** Says what `value` is, if JSON has no way to write it. */
export function describeForeign(value: unknown): string | undefined {
  const type = typeof value;
  if (type === 'number') return Number.isFinite(value) ? undefined : String(value);
  if (type === 'function' || type === 'symbol' || type === 'bigint') return `a ${type}`;
  if (!isObject(value)) return undefined;
  // Judging the prototype by its shape admits plain data from other frames too.
  const prototype: unknown = Object.getPrototypeOf(value);
  const isPlain = Array.isArray(value) ? Array.isArray(prototype) : !prototype || !Object.getPrototypeOf(prototype);
  return isPlain ? undefined : `an instance of ${value.constructor?.name || 'a class'}`;
}
