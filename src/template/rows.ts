import { isObject } from '../store/json.js';
import { readPath } from '../store/path.js';
import type { Scope } from './expression.js';
import type { BlockStep } from './plan.js';

/** One showing of a block's content. */
export interface Row {
  /** What tells it from the others, so that it keeps its nodes when the list changes. */
  identity: unknown;
  $item?: unknown;
  $index?: number;
  $key?: string | number;
}

/** The comments that enclose a block's or a view's nodes, by which a browser finds what a server rendered. */
export const OPEN = 'ui[';
export const CLOSE = ']ui';

export function within(scope: Scope, names: object): Scope {
  return Object.setPrototypeOf(Object.create(null, Object.getOwnPropertyDescriptors(names)), scope) as Scope;
}

/** The rows that a block has now. With both `each` and `if`, the condition is asked for each item. */
export function rowsOf(block: BlockStep<unknown>, scope: Scope): Row[] {
  if (!block.each) return block.if!(scope) ? [{ identity: 0 }] : [];
  const source = block.each(scope);
  const entries: [string | number, unknown][] = Array.isArray(source)
    ? [...source.entries()]
    : Object.entries(isObject(source) ? source : {});
  const rows: Row[] = [];
  for (const [$key, $item] of entries) {
    const row = { $item, $key, $index: rows.length };
    const inner = within(scope, row);
    if (block.if && !block.if(inner)) continue;
    // Plain values go by their position, so that editing one does not replace its field.
    const natural = Array.isArray(source) && isObject($item) ? (readPath($item, ['id']) ?? $item) : $key;
    rows.push({ ...row, identity: block.key ? block.key(inner) : natural });
  }
  return rows;
}
