import type { CSSResultGroup, TemplateResult } from 'lit';
import { define } from '../../src/element/define.js';
import { WidgetElement } from '../../src/element/widget-element.js';
import { styles } from './ui-card.styles.js';
import { template } from './ui-card.template.js';

/**
 * A slot that is empty takes no room. Cards that are stretched to one height keep their footers in line.
 *
 * @summary A box for one subject.
 * @slot - The content.
 * @slot media - A picture across the top.
 * @slot header - A heading, and anything that stands at the other end of its line.
 * @slot footer - Buttons or small print.
 * @csspart header - The row at the top.
 * @csspart body - The box around the content.
 * @csspart footer - The row at the bottom.
 * @cssproperty --ui-card-background - The fill.
 * @cssproperty --ui-card-border-color - The border.
 * @cssproperty --ui-card-padding - The space inside the border.
 * @cssproperty --ui-card-radius - The corner radius.
 * @cssproperty --ui-card-shadow - The shadow.
 *
 * @example
 * ```html
 * <ui-card>
 *   <h2 slot="header">Ridge walk</h2>
 *   Fourteen kilometres above the tree line, with one short scramble.
 *   <ui-button slot="footer" variant="primary">Join the walk</ui-button>
 * </ui-card>
 * ```
 */
export class UiCard extends WidgetElement {
  static override styles: CSSResultGroup = styles;

  protected override render(): TemplateResult {
    return template();
  }
}

define('ui-card', UiCard);

declare global {
  interface HTMLElementTagNameMap {
    'ui-card': UiCard;
  }
}
