import type { Rule } from '../../src/element/rules.js';

/** An array, or the JSON text of one. */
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

/** Names with commas between them, or an array for names that hold a comma. */
export function toNames(value: string | string[] | null | undefined): string[] {
  const names = jsonList.parse(value) ?? (value ? String(value).split(',') : []);
  return names.map((name) => String(name ?? '').trim());
}
