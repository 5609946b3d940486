import { jsonList } from '../../src/element/records.js';

/** Names with commas between them, or an array for names that hold a comma. */
export function toNames(value: string | string[] | null | undefined): string[] {
  const names = jsonList.parse(value) ?? (value ? String(value).split(',') : []);
  return names.map((name) => String(name ?? '').trim());
}
