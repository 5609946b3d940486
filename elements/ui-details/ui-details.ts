import type { CSSResultGroup, PropertyValues, TemplateResult } from 'lit';
import { define } from '../../src/element/define.js';
import { property } from '../../src/element/property.js';
import { WidgetElement } from '../../src/element/widget-element.js';
import { styles } from './ui-details.styles.js';
import { template } from './ui-details.template.js';

const CONTROL = 'a[href], button, input, select, textarea, label, summary';

/**
 * It is a native `<details>`, so it opens with no script, and when the browser's search finds text inside it.
 *
 * @summary Content that the user can show and hide under its summary.
 * @slot - The content.
 * @slot summary - The summary, where it needs markup.
 * @event {Event} ui-open - It has opened.
 * @event {CustomEvent<{ reason: string }>} ui-request-close - The user wants it closed, by its `button` or by opening a `sibling` of the same name. Cancel it to keep things as they are.
 * @event {Event} ui-close - It has closed.
 * @csspart header - The row that opens and closes it.
 * @csspart body - The box around the content.
 * @cssproperty --ui-card-background - The fill.
 * @cssproperty --ui-card-border-color - The border.
 *
 * @example
 * ```html
 * <div>
 *   <ui-details name="questions" summary="Do I need to book?" open>Yes, by the evening before.</ui-details>
 *   <ui-details name="questions" summary="Can I bring a dog?">On a lead, and not in lambing season.</ui-details>
 * </div>
 * ```
 */
export class UiDetails extends WidgetElement {
  static override styles: CSSResultGroup = styles;

  /** The text that always shows. */
  @property() summary = '';

  /** Whether the content shows. */
  @property({ type: Boolean, reflect: true }) open = false;

  /** Of those with one name in a document or shadow root, only one is open at a time. */
  @property() name = '';

  /** Opens it. */
  show(): void {
    this.open = true;
  }

  /** Closes it, without `ui-request-close`. */
  close(): void {
    this.open = false;
  }

  /** The browser would toggle it without asking. @internal */
  onClick(event: Event): void {
    const control = (event.composedPath() as Element[]).find((node) => node.matches?.(CONTROL));
    if (control !== event.currentTarget || event.defaultPrevented) return;
    event.preventDefault();
    const closing = this.open ? [this] : this.#openSiblings();
    const detail = { reason: this.open ? 'button' : 'sibling' };
    if (closing.every((one) => one.dispatchEvent(new CustomEvent('ui-request-close', { detail, cancelable: true }))))
      this.open = !this.open;
  }

  /** The browser has opened it, to show what it found inside. @internal */
  onToggle(event: Event): void {
    if (!this.isUpdatePending) this.open = (event.target as HTMLDetailsElement).open;
  }

  protected override willUpdate(changed: PropertyValues): void {
    // The user may have toggled a server's markup before the script came.
    const served = this.hasUpdated ? null : this.shadowRoot?.querySelector?.('details');
    if (served && this.open === this.hasAttribute('open')) this.open = served.open;
    if (!this.open || !this.isConnected || !(changed.has('open') || changed.has('name'))) return;
    // As with native ones, a newcomer gives way to one that is open already.
    const siblings = this.#openSiblings();
    if (this.hasUpdated) for (const sibling of siblings) sibling.open = false;
    else if (siblings.some(({ hasUpdated }) => hasUpdated)) this.open = false;
  }

  protected override updated(changed: PropertyValues): void {
    const before = changed.get('open') as boolean | undefined;
    if (before !== undefined && before !== this.open) this.dispatchEvent(new Event(this.open ? 'ui-open' : 'ui-close'));
  }

  protected override render(): TemplateResult {
    return template(this);
  }

  #openSiblings(): UiDetails[] {
    const all = this.name ? (this.getRootNode() as ParentNode).querySelectorAll('ui-details') : [];
    return [...all].filter((one) => one !== this && one.open && one.name === this.name);
  }
}

define('ui-details', UiDetails);

declare global {
  interface HTMLElementTagNameMap {
    'ui-details': UiDetails;
  }
}
