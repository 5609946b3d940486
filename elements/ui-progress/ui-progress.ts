import type { CSSResultGroup, TemplateResult } from 'lit';
import { ForwardsAria } from '../../src/element/aria.js';
import { define } from '../../src/element/define.js';
import { property } from '../../src/element/property.js';
import { oneOf, type Rule } from '../../src/element/rules.js';
import { WidgetElement } from '../../src/element/widget-element.js';
import { builtInStrings } from '../../src/i18n/catalogues.js';
import { styles } from './ui-progress.styles.js';
import { template } from './ui-progress.template.js';

builtInStrings(() => import('./ui-progress.strings.js'));

function above<F extends number | undefined>(floor: number, fallback: F, expected: string): Rule<number | F> {
  return {
    parse: (value) => (Number(value) > floor && Number(value) < Infinity ? Number(value) : undefined),
    expected,
    fallback,
  };
}

/**
 * With no `value` it shows that work is under way, but not how much is left. `aria-label` names one with no `label`.
 *
 * @summary A bar that shows how far a task has come.
 * @csspart label - The label.
 * @csspart value - The percentage.
 * @csspart bar - The native `<progress>`.
 * @cssState indeterminate - It has no value.
 * @cssproperty --ui-progress-height - The thickness of the bar.
 *
 * @example
 * ```html
 * <ui-progress label="Uploading photos" value="64" show-value></ui-progress>
 * <ui-progress aria-label="Preparing the map"></ui-progress>
 * ```
 */
export class UiProgress extends ForwardsAria(WidgetElement) {
  static override styles: CSSResultGroup = styles;

  /** How much is done, from 0 to `max`. */
  @property({ converter: above(-Infinity, undefined, 'a number') }) value?: number;

  /** The value at which the task is done. */
  @property({ converter: above(0, 100, 'a number above 0') }) max = 100;

  /** What is under way. It shows above the bar. */
  @property() label = '';

  /** Shows the percentage above the bar. */
  @property({ attribute: 'show-value', type: Boolean }) showValue = false;

  /** Its colour. */
  @property({ converter: oneOf('primary', 'success', 'warning', 'danger'), reflect: true, useDefault: true })
  variant: 'primary' | 'success' | 'warning' | 'danger' = 'primary';

  /** The value, brought into range. @internal */
  get done(): number | undefined {
    return this.value === undefined ? undefined : Math.max(0, Math.min(this.value, this.max));
  }

  protected override updated(): void {
    this.setStates({ indeterminate: this.value === undefined });
  }

  protected override render(): TemplateResult {
    return template(this);
  }
}

define('ui-progress', UiProgress);

declare global {
  interface HTMLElementTagNameMap {
    'ui-progress': UiProgress;
  }
}
