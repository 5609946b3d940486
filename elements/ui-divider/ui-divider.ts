import type { CSSResultGroup, TemplateResult } from 'lit';
import { define } from '../../src/element/define.js';
import { property } from '../../src/element/property.js';
import { oneOf } from '../../src/element/rules.js';
import { WidgetElement } from '../../src/element/widget-element.js';
import { styles } from './ui-divider.styles.js';
import { template } from './ui-divider.template.js';

/**
 * @summary A line between groups of content, or of items in a menu.
 * @cssState in-menu - It is inside a `<ui-menu>`, where it takes less room.
 * @cssproperty --ui-divider-spacing - The space on each side of the line.
 *
 * @example
 * ```html
 * <div>
 *   Ridge walk
 *   <ui-divider></ui-divider>
 *   14 km <ui-divider orientation="vertical"></ui-divider> 5 hours
 * </div>
 * ```
 */
export class UiDivider extends WidgetElement {
  static override styles: CSSResultGroup = styles;

  /** A vertical one stands in a line of text, or stretches across a flex row. */
  @property({ converter: oneOf('horizontal', 'vertical'), reflect: true, useDefault: true })
  orientation: 'horizontal' | 'vertical' = 'horizontal';

  protected override willUpdate(): void {
    if (!this.hasAttribute('role')) this.setAttribute('role', 'separator');
  }

  protected override updated(): void {
    this.internals.ariaOrientation = this.orientation;
    this.setStates({ 'in-menu': this.parentElement?.matches('ui-menu, ui-menu-item') });
  }

  protected override render(): TemplateResult {
    return template();
  }
}

define('ui-divider', UiDivider);

declare global {
  interface HTMLElementTagNameMap {
    'ui-divider': UiDivider;
  }
}
