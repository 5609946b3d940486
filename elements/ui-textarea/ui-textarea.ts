import type { CSSResultGroup, TemplateResult } from 'lit';
import { define } from '../../src/element/define.js';
import { property } from '../../src/element/property.js';
import { integer } from '../../src/element/rules.js';
import { TextField } from '../../src/forms/text-field.js';
import { styles } from './ui-textarea.styles.js';
import { template } from './ui-textarea.template.js';

/**
 * It submits, validates and resets as a native `<textarea>` does. Its default text is the `value` attribute, not its
 * content.
 *
 * @summary A labelled field for several lines, which grows with its text.
 * @event {InputEvent} input - The user has edited the value.
 * @event {Event} change - The user has finished an edit.
 * @event {Event} select - Some text has been selected.
 * @event {Event} invalid - A check has found the value invalid.
 * @csspart label - The label.
 * @csspart field - The box around the text.
 * @csspart textarea - The native textarea.
 * @csspart hint - The hint.
 * @csspart error - The error message.
 * @cssState blank - It is empty.
 * @cssState user-invalid - It has an `error`, or the user has left it invalid.
 * @cssproperty --ui-textarea-max-height - The height at which it stops growing, and scrolls.
 * @cssproperty --ui-field-background - The fill of the box.
 * @cssproperty --ui-field-border-color - The border of the box.
 * @cssproperty --ui-field-radius - The corner radius.
 *
 * @example
 * ```html
 * <ui-textarea label="About you" name="bio" hint="Shown on your profile." value="I restore old maps."></ui-textarea>
 * <ui-textarea label="Reason for return" rows="2" error="Tell us what went wrong." required></ui-textarea>
 * ```
 */
export class UiTextarea extends TextField<HTMLTextAreaElement> {
  static override styles: CSSResultGroup = styles;

  /** How many lines it shows while it holds fewer. */
  @property({ converter: integer(3, 1), reflect: true, useDefault: true }) rows = 3;

  /** Always `textarea`, as on the native element. */
  get type(): 'textarea' {
    return 'textarea';
  }

  protected override render(): TemplateResult {
    return template(this);
  }
}

define('ui-textarea', UiTextarea);

declare global {
  interface HTMLElementTagNameMap {
    'ui-textarea': UiTextarea;
  }
}
