import { isRecord } from '../store/changes.js';
import { put, type Data } from '../store/json.js';
import { readPath } from '../store/path.js';

/**
 * Lays one flow over another. Objects merge, `null` removes a key, and anything else replaces. An object over a list
 * changes single items, named by their position or their `id`, or adds one `before` or `after` another.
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
  // Positions are those of the list as it was, whatever is added or removed.
  const places = base.map((item) => ({ before: [] as unknown[], items: [item], after: [] as unknown[] }));
  const isRules = /\.(next|error)$/.test(path);
  const indexOf = (name: unknown): number =>
    base.findIndex((item, position) => String(position) === String(name) || readPath(item, ['id']) === name);
  for (const [key, value] of Object.entries(overlay)) {
    const { before, after, ...rule } = isRules && isRecord(value) ? value : ({} as Data);
    const neighbour = before ?? after;
    const index = indexOf(neighbour ?? key);
    const place = places[index];
    if (!place) {
      const advice = isRules && neighbour === undefined ? ' To add a rule, give it "before" or "after".' : '';
      problems.push(
        `${path}.${key}: the list that this changes has no item with the position or id ${JSON.stringify(neighbour ?? key)}.${advice}`,
      );
    } else if (neighbour !== undefined) {
      if (indexOf(key) >= 0) problems.push(`${path}.${key}: a new rule needs a name of its own.`);
      place[before === undefined ? 'after' : 'before'].push({ id: key, ...rule });
    } else if (value === null) place.items = [];
    else {
      // A rule leads to one place, so a new one puts the old one out.
      const isRedirected = rule.state ?? rule.action ?? rule.url;
      const item = isRedirected
        ? { ...(base[index] as Data), state: undefined, action: undefined, url: undefined }
        : base[index];
      place.items = [merge(item, value, `${path}[${index}]`, problems)];
    }
  }
  return places.flatMap(({ before, items, after }) => [...before, ...items, ...after]);
}
