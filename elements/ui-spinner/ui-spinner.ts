import type { CSSResultGroup, TemplateResult } from 'lit';
import { define } from '../../src/element/define.js';
import { property } from '../../src/element/property.js';
import { WidgetElement } from '../../src/element/widget-element.js';
import { builtInStrings } from '../../src/i18n/catalogues.js';
import { styles } from './ui-spinner.styles.js';
import { template } from './ui-spinner.template.js';

builtInStrings(() => import('./ui-spinner.strings.js'));

/**
 * It is as large as the text around it, so size it with `font-size`.
 *
 * @summary Shows that something is under way, with no known end.
 * @csspart ring - The turning ring.
 *
 * @example
 * ```html
 * <ui-spinner></ui-spinner>
 * <ui-spinner label="Checking stock"></ui-spinner>
 * ```
 */
export class UiSpinner extends WidgetElement {
  static override styles: CSSResultGroup = styles;

  /** What is under way, for screen readers. The default is "Loading". */
  @property() label = '';

  protected override render(): TemplateResult {
    return template(this);
  }
}

define('ui-spinner', UiSpinner);

declare global {
  interface HTMLElementTagNameMap {
    'ui-spinner': UiSpinner;
  }
}
