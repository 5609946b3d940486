import { isRecord } from '../store/changes.js';
import { put, type Data } from '../store/json.js';
import { readPath } from '../store/path.js';

/**
 * Lays one flow over another. Objects merge, `null` removes a key, and anything else replaces. An object over a list
 * changes single items, named by their position or their `id`.
 */
export function merge(base: unknown, overlay: unknown, path: string, problems: string[]): unknown {
  if (!isRecord(overlay)) return overlay;
  if (Array.isArray(base)) return mergeItems(base, overlay, path, problems);
  if (!isRecord(base)) return overlay;
  const merged: Data = { ...base };
  for (const [key, value] of Object.entries(overlay)) {
    if (value === null) Reflect.deleteProperty(merged, key);
    else put(merged, key, merge(readPath(base, [key]), value, path ? `${path}.${key}` : key, problems));
  }
  return merged;
}

function mergeItems(base: unknown[], overlay: Data, path: string, problems: string[]): unknown[] {
  const items = [...base];
  const removed = new Set<number>();
  for (const [key, value] of Object.entries(overlay)) {
    const index = base.findIndex((item, position) => String(position) === key || readPath(item, ['id']) === key);
    // A rule leads to one place, so a new one puts the old one out.
    const isRedirected = /\.(next|error)$/.test(path) && isRecord(value) && (value.state ?? value.action);
    const item = isRedirected ? { ...(base[index] as Data), state: undefined, action: undefined } : base[index];
    if (index < 0) problems.push(`${path}.${key}: the list that this changes has no item with that position or id.`);
    else if (value === null) removed.add(index);
    else items[index] = merge(item, value, `${path}[${index}]`, problems);
  }
  return items.filter((_, index) => !removed.has(index));
}
