import { isServer, type CSSResultGroup, type TemplateResult } from 'lit';
import { define } from '../../src/element/define.js';
import { property } from '../../src/element/property.js';
import { oneOf } from '../../src/element/rules.js';
import { WidgetElement } from '../../src/element/widget-element.js';
import '../ui-tree-item/ui-tree-item.js';
import { allItems, describeLevels, type Item } from './items.js';
import { Steering } from './steering.js';
import { styles } from './ui-tree.styles.js';
import { template } from './ui-tree.template.js';

/**
 * Up, Down, Home, End and typing move through it. Right and Left open and close, and `*` opens a whole level. Enter or
 * Space selects. With multiple selection they toggle, Shift with an arrow or a click extends, and Ctrl+A takes all that show.
 *
 * @summary A hierarchy of items that open, close and can be selected.
 * @slot - `<ui-tree-item>` elements.
 * @slot item - Items put themselves here.
 * @event {Event} input - The user has changed the selection.
 * @event {Event} change - Follows `input`.
 * @event {CustomEvent<{ waitUntil(work: Promise<unknown>): void }>} ui-load - From a `lazy` item whose children are wanted.
 *
 * @example
 * ```html
 * <ui-tree label="Maps">
 *   <ui-tree-item open>
 *     Lakes
 *     <ui-tree-item selected>Eastern fells</ui-tree-item>
 *     <ui-tree-item>Western fells <ui-tree-item>Pillar</ui-tree-item></ui-tree-item>
 *   </ui-tree-item>
 *   <ui-tree-item>Coast</ui-tree-item>
 * </ui-tree>
 * ```
 */
export class UiTree extends WidgetElement {
  static override styles: CSSResultGroup = styles;

  /** Names it for screen readers. */
  @property() label = '';

  /** How many items the user can select. With `none`, a click or Enter opens and closes. */
  @property({ converter: oneOf('single', 'multiple', 'none') }) selection: 'single' | 'multiple' | 'none' = 'single';

  readonly #steering = new Steering(this);

  #selected = new WeakSet<Item>();
  /** Values that were set before their items came. */
  #awaited = new Set<string>();

  constructor() {
    super();
    if (isServer) return;
    new MutationObserver(() => this.requestUpdate()).observe(this, {
      subtree: true,
      childList: true,
      attributeFilter: ['open', 'selected', 'disabled', 'hidden'],
    });
  }

  /** The selected items, in order. */
  get selectedItems(): Item[] {
    return allItems(this).filter(({ selected }) => selected);
  }

  /** The values of the selected items. One that no item has yet is selected when that item comes. */
  @property({ attribute: false })
  get values(): string[] {
    return [...this.selectedItems.map((item) => item.value || item.label), ...this.#awaited];
  }
  set values(values: string[]) {
    this.#awaited = new Set(values);
    for (const item of allItems(this)) item.selected = this.#awaited.delete(item.value || item.label);
    this.requestUpdate();
  }

  /** The first of `values`. */
  @property()
  get value(): string {
    return this.values[0] ?? '';
  }
  set value(value: string) {
    this.values = value ? [value] : [];
  }

  /** Changes the selection on the user's behalf. @internal */
  choose(items: Item[], selected: boolean): void {
    const changing = items.filter((item) => !item.disabled && item.selected !== selected);
    if (!changing.length) return;
    if (this.selection === 'single') this.values = [];
    for (const item of changing) item.selected = selected;
    this.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    this.dispatchEvent(new Event('change', { bubbles: true }));
  }

  protected override willUpdate(): void {
    this.setAttribute('role', 'tree');
  }

  protected override updated(): void {
    this.internals.ariaLabel = this.label || null;
    this.ariaMultiSelectable = this.selection === 'multiple' ? 'true' : null;
    const items = allItems(this);
    if (this.#awaited.size)
      for (const item of items) if (this.#awaited.delete(item.value || item.label)) item.selected = true;
    const selected = this.selectedItems;
    // Where only one may be selected, the newest wins.
    const newest = selected.findLast((item) => !this.#selected.has(item)) ?? selected[0];
    for (const item of items) {
      if (this.selection === 'single') item.selected = item === newest;
      item.ariaSelected = this.selection === 'none' ? null : String(item.selected);
    }
    this.#selected = new WeakSet(this.selectedItems);
    describeLevels(this);
    this.#steering.placeStop();
  }

  protected override render(): TemplateResult {
    return template();
  }
}

define('ui-tree', UiTree);

declare global {
  interface HTMLElementTagNameMap {
    'ui-tree': UiTree;
  }
}
