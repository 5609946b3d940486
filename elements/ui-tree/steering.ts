import { isNavigationKey, itemAfterKey } from '../../src/listbox/navigation.js';
import { Typeahead } from '../../src/listbox/typeahead.js';
import { allItems, itemsOf, shownItems, type Item } from './items.js';
import type { UiTree } from './ui-tree.js';

/** The keys and the pointer of a tree, which is one tab stop. */
export class Steering {
  readonly #typeahead = new Typeahead();
  /** The item that had the focus last, then those above it, which take over if it goes. */
  #trail: Item[] = [];
  #hasFocus = false;
  /** Where a selection with Shift starts. */
  #anchor?: Item;

  constructor(private readonly tree: UiTree) {
    tree.addEventListener('click', this.#onClick);
    tree.addEventListener('keydown', this.#onKeyDown);
    tree.addEventListener('focusin', this.#onFocusIn);
    tree.addEventListener('focusout', this.#onFocusOut);
  }

  placeStop(): void {
    const shown = shownItems(this.tree).filter(({ disabled }) => !disabled);
    const stop = this.#trail.find((item) => shown.includes(item)) ?? shown.find(({ selected }) => selected) ?? shown[0];
    for (const item of allItems(this.tree)) {
      const index = item === stop ? '0' : '-1';
      if (item.getAttribute('tabindex') !== index) item.setAttribute('tabindex', index);
    }
    if (this.#hasFocus && !shownItems(this.tree).includes(this.#trail[0]!)) stop?.focus();
  }

  readonly #onFocusIn = (event: Event): void => {
    this.#trail = (event.composedPath() as Item[]).filter(({ localName }) => localName === 'ui-tree-item');
    this.#hasFocus = true;
    this.placeStop();
  };

  // An item that is being removed loses the focus too, and then the next update has to know that it had it.
  readonly #onFocusOut = (): void => {
    queueMicrotask(() => {
      if (this.#trail[0]?.isConnected || !this.tree.isConnected) this.#hasFocus = this.tree.matches(':focus-within');
    });
  };

  readonly #onClick = (event: MouseEvent): void => {
    const path = event.composedPath() as Element[];
    const item = path.find(({ localName }) => localName === 'ui-tree-item') as Item | undefined;
    const parts = path.slice(0, path.indexOf(item!)).map((node) => node.getAttribute?.('part'));
    if (!item || item.disabled || parts.includes('group') || event.defaultPrevented) return;
    if (parts.includes('toggle') || parts.includes('retry')) {
      item.focus({ preventScroll: true });
      item.toggle();
    } else if (event.shiftKey && this.tree.selection === 'multiple') this.#extend(item);
    else this.#activate(item);
  };

  readonly #onKeyDown = (event: KeyboardEvent): void => {
    const item = event.target as Item;
    if (item.localName === 'ui-tree-item' && !event.altKey && this.#answer(event, item)) event.preventDefault();
  };

  /** Tells whether the key was the tree's. */
  #answer(event: KeyboardEvent, item: Item): boolean {
    const { tree } = this;
    const { key } = event;
    const shown = shownItems(tree);
    const isMultiple = tree.selection === 'multiple';
    const [inwards, outwards] =
      getComputedStyle(tree).direction === 'rtl' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft'];
    if (key !== '*' && this.#typeahead.accepts(event)) {
      this.#focus(this.#typeahead.find(event, shown, item));
      return true;
    }
    if (key !== 'Shift') this.#typeahead.reset();
    if (isNavigationKey(key)) {
      const next = itemAfterKey(key, shown, item);
      this.#focus(next);
      if (next && isMultiple && event.shiftKey) this.#extend(next, item);
    } else if (key === inwards) {
      if (item.open) this.#focus(shownItems(item).find(({ disabled }) => !disabled));
      else item.toggle(true);
    } else if (key === outwards) {
      if (item.open && item.isBranch) item.toggle(false);
      else this.#focus(this.#trail[1]);
    } else if (key === '*') for (const sibling of itemsOf(item.parentElement!)) sibling.toggle(true);
    else if (key === 'Enter' && item.phase === 'error') item.toggle(true);
    else if (key === ' ' && isMultiple && event.shiftKey) this.#extend(item);
    else if (key === 'Enter' || key === ' ') this.#activate(item);
    else if (key === 'a' && isMultiple)
      tree.choose(
        shown,
        shown.some((one) => !one.selected && !one.disabled),
      );
    else return false;
    return true;
  }

  /** An open item is as tall as all that is under it, so only its own line is brought into view. */
  #focus(item?: Item): void {
    item?.focus({ preventScroll: true });
    item?.shadowRoot!.querySelector('[part=row]')?.scrollIntoView({ block: 'nearest' });
  }

  #activate(item: Item): void {
    const { selection } = this.tree;
    this.#anchor = item;
    if (selection === 'none') item.toggle();
    else this.tree.choose([item], selection === 'single' || !item.selected);
  }

  #extend(to: Item, from: Item = this.#anchor ?? to): void {
    const shown = shownItems(this.tree);
    const ends = [shown.indexOf(shown.includes(from) ? from : to), shown.indexOf(to)];
    this.tree.choose(shown.slice(Math.min(...ends), Math.max(...ends) + 1), true);
  }
}
