import type { UiTreeItem as Item } from '../ui-tree-item/ui-tree-item.js';

export type { Item };

/** The items straight under a tree or an item. A server's elements have no children. */
export function itemsOf(parent: Element): Item[] {
  return [...(parent.children ?? [])].filter((child): child is Item => child.matches('ui-tree-item:defined'));
}

export function allItems(parent: Element): Item[] {
  return itemsOf(parent).flatMap((item) => [item, ...allItems(item)]);
}

/** The items that show, from top to bottom. */
export function shownItems(parent: Element): Item[] {
  return itemsOf(parent).flatMap((item) => (item.hidden ? [] : [item, ...(item.open ? shownItems(item) : [])]));
}

/** Tells each item where it stands, which browsers do not all work out through slots. */
export function describeLevels(parent: Element, level: number = 1): boolean {
  const items = itemsOf(parent).filter(({ hidden }) => !hidden);
  for (const [at, item] of items.entries()) {
    Object.assign(item, { ariaLevel: level, ariaPosInSet: at + 1, ariaSetSize: items.length });
    item.hasItems = describeLevels(item, level + 1);
  }
  return items.length > 0;
}
