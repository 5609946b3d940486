// For elements that show a list of records.
import { parsePath, readPath } from '../store/path.js';
import type { Rule } from './rules.js';

/** The rule for an array, or the JSON text of one. It does not look inside, since there may be a million items. */
export const jsonList: Rule<unknown[] | undefined> = {
  parse(value) {
    try {
      const list: unknown = typeof value === 'string' ? JSON.parse(value) : value;
      return Array.isArray(list) ? list : undefined;
    } catch {
      return undefined;
    }
  },
  expected: 'a JSON array, with its keys in double quotes',
  fallback: undefined,
};

/** Reads a key of a record, or with no key the record itself. Where `a.b` leads nowhere, it may be one key with a dot. */
export function reader(key: string): (record: unknown) => unknown {
  if (!key) return (record) => record;
  const whole = [key];
  const path = parsePath(key) ?? whole;
  return path.length > 1 ? (one) => readPath(one, path) ?? readPath(one, whole) : (one) => readPath(one, whole);
}
