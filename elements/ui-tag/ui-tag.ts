import { LitElement, type CSSResultGroup, type TemplateResult } from 'lit';
import { define } from '../../src/element/define.js';
import { property } from '../../src/element/property.js';
import { WidgetElement } from '../../src/element/widget-element.js';
import { builtInStrings } from '../../src/i18n/catalogues.js';
import { styles } from './ui-tag.styles.js';
import { template } from './ui-tag.template.js';

builtInStrings(() => import('./ui-tag.strings.js'));

/**
 * It does not remove itself, since whatever drew it owns the list: listen for `ui-remove`. If the listener takes it
 * away, the focus goes to the removable tag next to it.
 *
 * @summary A keyword or a filter, which the user may be able to remove.
 * @slot - The text.
 * @event {Event} ui-remove - The user has pressed its button, or Delete or Backspace on it. It bubbles.
 * @csspart label - The text.
 * @csspart remove - The button.
 *
 * @example
 * ```html
 * <ui-tag>Coastal</ui-tag>
 * <ui-tag removable>Dogs welcome</ui-tag>
 * ```
 */
export class UiTag extends WidgetElement {
  static override styles: CSSResultGroup = styles;
  static override shadowRootOptions: ShadowRootInit = { ...LitElement.shadowRootOptions, delegatesFocus: true };

  /** Gives it a button that asks for its removal. */
  @property({ type: Boolean, reflect: true }) removable = false;

  /** Its button cannot be used. */
  @property({ type: Boolean, reflect: true }) disabled = false;

  /** @internal */
  onRemove(): void {
    const tags = [...(this.parentNode?.querySelectorAll<UiTag>('ui-tag[removable]:not([disabled])') ?? [])];
    const at = tags.indexOf(this);
    const neighbour = tags[at + 1] ?? tags[at - 1];
    this.dispatchEvent(new Event('ui-remove', { bubbles: true, composed: true }));
    // A list that is drawn from data has caught up by the next frame.
    requestAnimationFrame(() => {
      if (!this.isConnected && document.activeElement === document.body) neighbour?.focus();
    });
  }

  /** @internal */
  onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Delete' || event.key === 'Backspace') this.onRemove();
  }

  protected override render(): TemplateResult {
    return template(this);
  }
}

define('ui-tag', UiTag);

declare global {
  interface HTMLElementTagNameMap {
    'ui-tag': UiTag;
  }
}
