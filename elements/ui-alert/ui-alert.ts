import type { CSSResultGroup, TemplateResult } from 'lit';
import { define } from '../../src/element/define.js';
import { property } from '../../src/element/property.js';
import { oneOf } from '../../src/element/rules.js';
import { WidgetElement } from '../../src/element/widget-element.js';
import { mayClose } from '../../src/overlay/layers.js';
import { styles } from './ui-alert.styles.js';
import { template } from './ui-alert.template.js';

/**
 * It shows until it has `hidden`, which is what closing it sets.
 *
 * @summary A message that stands in the page.
 * @slot - The message.
 * @slot action - A small button.
 * @csspart panel - The box.
 * @csspart icon - The symbol.
 * @csspart label - The heading.
 * @csspart message - The heading and the message.
 * @csspart close - The button that closes it.
 * @event {CustomEvent<{ reason: string }>} ui-request-close - The user wants it closed. Cancel it to keep it.
 * @event {Event} ui-close - The user has closed it.
 *
 * @example
 * ```html
 * <ui-alert>The ferry runs a winter timetable until March.</ui-alert>
 * <ui-alert variant="success" closable>Your place is booked.</ui-alert>
 * <ui-alert variant="warning" label="High winds">The ridge may close after noon.</ui-alert>
 * <ui-alert variant="danger">Your card was declined. <ui-button slot="action" size="small">Change</ui-button></ui-alert>
 * ```
 */
export class UiAlert extends WidgetElement {
  static override styles: CSSResultGroup = styles;

  /** What kind of news it is. Screen readers interrupt for `warning` and `danger`. */
  @property({ converter: oneOf('info', 'success', 'warning', 'danger'), reflect: true, useDefault: true })
  variant: 'info' | 'success' | 'warning' | 'danger' = 'info';

  /** A heading above the message. */
  @property() label = '';

  /** Offers a button that closes it. */
  @property({ type: Boolean }) closable = false;

  /** @internal */
  dismiss(): void {
    if (!mayClose(this, 'button')) return;
    this.hidden = true;
    this.dispatchEvent(new Event('ui-close'));
  }

  protected override render(): TemplateResult {
    return template(this);
  }
}

define('ui-alert', UiAlert);

declare global {
  interface HTMLElementTagNameMap {
    'ui-alert': UiAlert;
  }
}
