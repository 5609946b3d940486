import type { CSSResultGroup, TemplateResult } from 'lit';
import { define } from '../../src/element/define.js';
import { property } from '../../src/element/property.js';
import type { Report } from '../../src/forms/field.js';
import { Toggle } from '../../src/forms/toggle.js';
import { styles } from './ui-checkbox.styles.js';
import { template } from './ui-checkbox.template.js';

/**
 * It submits, validates and resets as a native checkbox does. With `bind` it stores `true` or `false`; where the store
 * has a list, it adds its `value` to the list or takes it out.
 *
 * @summary A box to tick, labelled by its content.
 * @slot - The label.
 * @event {Event} input - The user has switched it.
 * @event {Event} change - The user has switched it. It follows `input`.
 * @event {Event} invalid - A check has found it invalid.
 * @csspart label - The label.
 * @csspart hint - The hint.
 * @csspart error - The error message.
 * @cssState checked - It is on.
 * @cssState user-invalid - It has an `error`, or the user has left it invalid.
 * @csspart control - The box.
 * @cssState indeterminate - It shows a dash.
 *
 * @example
 * ```html
 * <ui-checkbox name="news" hint="About one a month." checked>Send me the newsletter</ui-checkbox>
 * <ui-checkbox indeterminate>All routes</ui-checkbox>
 * <ui-checkbox error="Accept the terms to go on." required>I accept the <a href="/terms">terms</a></ui-checkbox>
 * <ui-checkbox size="small" disabled>Gift wrapping</ui-checkbox>
 * ```
 */
export class UiCheckbox extends Toggle {
  static override styles: CSSResultGroup = styles;

  /** Shows a dash, for "some of them", until it is next clicked. It does not change what is submitted. */
  @property({ type: Boolean, useDefault: true }) indeterminate = false;

  protected override preview(): () => void {
    const { indeterminate } = this;
    const undo = super.preview();
    this.indeterminate = false;
    return () => {
      undo();
      this.indeterminate = indeterminate;
    };
  }

  protected override report(): Report {
    this.control.indeterminate = this.indeterminate;
    this.setStates({ indeterminate: this.indeterminate });
    return super.report();
  }

  protected override render(): TemplateResult {
    return template(this);
  }
}

define('ui-checkbox', UiCheckbox);

declare global {
  interface HTMLElementTagNameMap {
    'ui-checkbox': UiCheckbox;
  }
}
