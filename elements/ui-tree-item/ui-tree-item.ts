import { isServer, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { define } from '../../src/element/define.js';
import { property, state } from '../../src/element/property.js';
import { WidgetElement } from '../../src/element/widget-element.js';
import { builtInStrings } from '../../src/i18n/catalogues.js';
import { styles } from './ui-tree-item.styles.js';
import { template } from './ui-tree-item.template.js';

builtInStrings(() => import('./ui-tree-item.strings.js'));

/**
 * A `lazy` item fires `ui-load` when it opens. Add its children, and give `event.detail.waitUntil()` the promise of that
 * work: if it is rejected, the item says so and offers another try. With no promise, the item is loading until it has
 * children or is no longer `lazy`.
 *
 * @summary One item of a `<ui-tree>`, with the items under it.
 * @slot - The label, and the `<ui-tree-item>` elements under it.
 * @slot item - Items put themselves here.
 * @event {CustomEvent<{ waitUntil(work: Promise<unknown>): void }>} ui-load - Its children are wanted. It bubbles.
 * @event {Event} ui-open - It has opened.
 * @event {Event} ui-close - It has closed.
 * @csspart row - Its own line.
 * @csspart toggle - The chevron.
 * @csspart label - The label.
 * @csspart group - The box around the items under it.
 * @csspart error - The message after a failure to load.
 * @csspart retry - The button beside that message.
 * @cssState loading - Its children are on their way.
 * @cssState error - Its children could not be loaded.
 *
 * @example
 * ```html
 * <ui-tree label="Maps">
 *   <ui-tree-item open>
 *     Lakes
 *     <ui-tree-item selected>Eastern fells</ui-tree-item>
 *     <ui-tree-item disabled>Western fells</ui-tree-item>
 *   </ui-tree-item>
 *   <ui-tree-item lazy>Highlands</ui-tree-item>
 * </ui-tree>
 * ```
 */
export class UiTreeItem extends WidgetElement {
  static override styles: CSSResultGroup = styles;

  /** What stands for it in the tree's value. Its label does while this is empty. */
  @property() value = '';

  /** Whether the items under it show. */
  @property({ type: Boolean, reflect: true }) open = false;

  /** Whether it is selected. */
  @property({ type: Boolean, reflect: true }) selected = false;

  /** The user cannot select, open or close it, and the keys pass over it. */
  @property({ type: Boolean, reflect: true }) disabled = false;

  /** Its children have yet to be loaded. It is switched off once they have been. */
  @property({ type: Boolean, reflect: true }) lazy = false;

  /** @internal */
  @state() phase?: 'loading' | 'error';

  /** Unknown on a server, and until the tree has looked. @internal */
  @state() hasItems?: boolean;

  #isAwaiting = false;

  /** Its own text, without that of the items under it. */
  get label(): string {
    const own = [...this.childNodes].filter((node) => !(node instanceof Comment) && node.nodeName !== 'UI-TREE-ITEM');
    return own
      .map((node) => node.textContent)
      .join('')
      .replace(/\s+/g, ' ')
      .trim();
  }

  /** @internal */
  get isBranch(): boolean {
    return this.lazy || (this.hasUpdated ? (this.hasItems ?? this.open) : this.open);
  }

  /** @internal */
  get isDisabled(): boolean {
    return this.disabled;
  }

  /** Opens or closes it, and draws that at once so that the next key finds it so. @internal */
  toggle(open: boolean = !this.open): void {
    if (this.isBranch && !this.disabled) this.open = open;
    this.performUpdate();
  }

  protected override willUpdate(changed: PropertyValues): void {
    this.setAttribute('role', 'treeitem');
    this.setAttribute('slot', 'item');
    if (isServer) return;
    if (this.phase === 'loading' && this.hasItems && changed.has('hasItems') && !this.#isAwaiting) this.lazy = false;
    if (!this.lazy) this.phase = undefined;
    else if (this.open && this.phase !== 'loading') {
      this.phase = 'loading';
      queueMicrotask(() => void this.#load());
    }
  }

  protected override firstUpdated(): void {
    // The first render is a server's too, which could only guess whether there are items under it.
    if (this.isBranch !== (this.lazy || this.open)) queueMicrotask(() => this.requestUpdate());
  }

  protected override updated(changed: PropertyValues): void {
    const { phase, open } = this;
    this.ariaExpanded = this.isBranch ? String(open) : null;
    this.ariaDisabled = this.disabled ? 'true' : null;
    this.ariaBusy = phase === 'loading' ? 'true' : null;
    this.setStates({ loading: phase === 'loading', error: phase === 'error' });
    if (changed.get('open') === !open) this.dispatchEvent(new Event(open ? 'ui-open' : 'ui-close'));
  }

  protected override render(): TemplateResult {
    return template(this);
  }

  async #load(): Promise<void> {
    const work: Promise<unknown>[] = [];
    const detail = { waitUntil: (promise: Promise<unknown>): void => void work.push(promise) };
    this.dispatchEvent(new CustomEvent('ui-load', { detail, bubbles: true, composed: true }));
    if (!work.length && !this.hasItems) return;
    this.#isAwaiting = true;
    try {
      await Promise.all(work);
      this.lazy = false;
    } catch (error) {
      console.warn(`<ui-tree-item>: the items under "${this.label}" could not be loaded.`, error);
      // Closed, so that opening it is the way to try again.
      this.open = false;
      this.phase = 'error';
    }
    this.#isAwaiting = false;
  }
}

define('ui-tree-item', UiTreeItem);

declare global {
  interface HTMLElementTagNameMap {
    'ui-tree-item': UiTreeItem;
  }
}
