import type { CSSResultGroup, TemplateResult } from 'lit';
import { define } from '../../src/element/define.js';
import { property } from '../../src/element/property.js';
import { oneOf } from '../../src/element/rules.js';
import { WidgetElement } from '../../src/element/widget-element.js';
import { styles } from './ui-badge.styles.js';
import { template } from './ui-badge.template.js';

/**
 * Its colour only underlines its words, so let the words say it all.
 *
 * @summary A status or a count.
 * @slot - A word or a number, perhaps after an icon.
 *
 * @example
 * ```html
 * <ui-badge>Draft</ui-badge>
 * <ui-badge variant="primary">New</ui-badge>
 * <ui-badge variant="success">Paid</ui-badge>
 * <ui-badge variant="warning">Due soon</ui-badge>
 * <ui-badge variant="danger">Overdue</ui-badge>
 * <ui-badge variant="danger" solid>3</ui-badge>
 * ```
 */
export class UiBadge extends WidgetElement {
  static override styles: CSSResultGroup = styles;

  /** Its colour. */
  @property({ converter: oneOf('neutral', 'primary', 'success', 'warning', 'danger'), reflect: true, useDefault: true })
  variant: 'neutral' | 'primary' | 'success' | 'warning' | 'danger' = 'neutral';

  /** Fills it with the full colour, for a count that should catch the eye. */
  @property({ type: Boolean, reflect: true }) solid = false;

  protected override render(): TemplateResult {
    return template();
  }
}

define('ui-badge', UiBadge);

declare global {
  interface HTMLElementTagNameMap {
    'ui-badge': UiBadge;
  }
}
