export type Data = Record<string, unknown>;

export function isObject(value: unknown): value is Data {
  return typeof value === 'object' && value !== null;
}

/** Sets a key as `JSON.parse` does: `__proto__` is a key like any other. */
export function put(data: Data, key: string, value: unknown): void {
  if (key === '__proto__') {
    Object.defineProperty(data, key, { value, writable: true, enumerable: true, configurable: true });
  } else data[key] = value;
}

/** Copies one level of an object or array. An `undefined` entry is left out. */
export function mapEntries(source: Data, convert: (value: unknown, key: string) => unknown): Data {
  const copy = (Array.isArray(source) ? new Array(source.length) : {}) as Data;
  for (const key of Object.keys(source)) {
    const value = convert(source[key], key);
    if (value !== undefined) put(copy, key, value);
  }
  return copy;
}

/** Says what `value` is, if JSON has no way to write it. */
export function describeForeign(value: unknown): string | undefined {
  switch (typeof value) {
    case 'number':
      return Number.isFinite(value) ? undefined : String(value);
    case 'function':
    case 'symbol':
    case 'bigint':
      return `a ${typeof value}`;
    case 'object': {
      if (value === null || Array.isArray(value)) return undefined;
      // Asking for the prototype's prototype admits plain objects from other frames too.
      const prototype = Object.getPrototypeOf(value) as object | null;
      if (prototype && Object.getPrototypeOf(prototype))
        return `an instance of ${value.constructor?.name || 'a class'}`;
    }
  }
  return undefined;
}
