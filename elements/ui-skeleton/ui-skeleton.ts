import type { CSSResultGroup, TemplateResult } from 'lit';
import { define } from '../../src/element/define.js';
import { property } from '../../src/element/property.js';
import { integer, oneOf } from '../../src/element/rules.js';
import { WidgetElement } from '../../src/element/widget-element.js';
import { styles } from './ui-skeleton.styles.js';
import { template } from './ui-skeleton.template.js';

/**
 * Screen readers skip it, so mark the region that is loading with `aria-busy`. Lines are as tall as the text around
 * them; size a circle or a box with CSS.
 *
 * @summary Holds the place of content that is still loading.
 * @csspart shape - Each line, or the circle or box.
 *
 * @example
 * ```html
 * <ui-skeleton shape="circle"></ui-skeleton>
 * <ui-skeleton lines="3"></ui-skeleton>
 * <ui-skeleton shape="box"></ui-skeleton>
 * ```
 */
export class UiSkeleton extends WidgetElement {
  static override styles: CSSResultGroup = styles;

  /** What it stands for. */
  @property({ converter: oneOf('text', 'circle', 'box'), reflect: true, useDefault: true })
  shape: 'text' | 'circle' | 'box' = 'text';

  /** How many lines of text it stands for. */
  @property({ converter: integer(1, 1, 100) }) lines = 1;

  protected override render(): TemplateResult {
    return template(this);
  }
}

define('ui-skeleton', UiSkeleton);

declare global {
  interface HTMLElementTagNameMap {
    'ui-skeleton': UiSkeleton;
  }
}
