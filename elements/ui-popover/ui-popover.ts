import type { CSSResultGroup, PropertyValues, TemplateResult } from 'lit';
import { afterDispatch } from '../../src/element/after-dispatch.js';
import { define } from '../../src/element/define.js';
import { focusFirst } from '../../src/element/focus.js';
import { property } from '../../src/element/property.js';
import { Anchored, placementRule } from '../../src/overlay/anchored.js';
import { Popup } from '../../src/overlay/popup.js';
import { closerOf, describeTrigger, returnFocus, triggerOf } from '../../src/overlay/trigger.js';
import { styles } from './ui-popover.styles.js';
import { template } from './ui-popover.template.js';

/**
 * The page stays usable. Escape, a press outside or moving the focus away closes it, and so does an element inside with
 * `data-close`.
 *
 * @summary A small panel beside the button that opens it.
 * @slot trigger - The button.
 * @slot - The content.
 * @event {Event} ui-open - It has opened.
 * @event {CustomEvent<{ reason: string }>} ui-request-close - The user wants it closed. Cancel it to keep it open.
 * @event {Event} ui-close - It has closed.
 * @csspart panel - The box.
 * @csspart label - The heading.
 *
 * @example
 * ```html
 * <ui-popover label="Share this route">
 *   <ui-button slot="trigger">Share</ui-button>
 *   <ui-input label="Link" value="waymark.example/r/48" readonly></ui-input>
 * </ui-popover>
 * ```
 */
export class UiPopover extends Anchored {
  static override styles: CSSResultGroup = styles;

  /** The heading, which also names it. For a name alone, use `aria-label`. */
  @property() label = '';

  /** Where it stands, if there is room: a side, and which of its ends it lines up with. */
  @property({ converter: placementRule('bottom-start') }) placement:
    | 'top'
    | 'top-start'
    | 'top-end'
    | 'bottom'
    | 'bottom-start'
    | 'bottom-end'
    | 'start'
    | 'start-start'
    | 'start-end'
    | 'end'
    | 'end-start'
    | 'end-end' = 'bottom-start';

  readonly #popup = new Popup(this, { anchor: () => triggerOf(this), placement: () => this.placement });

  /** @internal */
  onTrigger(event: Event): void {
    afterDispatch(event, () => {
      if (this.open) return this.#popup.dismiss('button');
      this.show();
      focusFirst([...this.querySelectorAll('[autofocus]'), this.renderRoot.querySelector('[popover]')!]);
    });
  }

  /** @internal */
  onClick(event: Event): void {
    if (closerOf(event)) afterDispatch(event, () => this.#popup.dismiss('button'));
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (this.hasUpdated && changed.has('open') && !this.open) returnFocus(this, triggerOf(this));
  }

  protected override updated(): void {
    describeTrigger(this, 'dialog');
  }

  protected override render(): TemplateResult {
    return template(this);
  }
}

define('ui-popover', UiPopover);

declare global {
  interface HTMLElementTagNameMap {
    'ui-popover': UiPopover;
  }
}
