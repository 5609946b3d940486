import type { CSSResultGroup, PropertyValues, TemplateResult } from 'lit';
import { define } from '../../src/element/define.js';
import { property, state } from '../../src/element/property.js';
import { oneOf, optionalText } from '../../src/element/rules.js';
import { submitOnEnter } from '../../src/forms/implicit-submission.js';
import { watchEnter } from '../../src/forms/stand-in.js';
import { TextField } from '../../src/forms/text-field.js';
import { builtInStrings } from '../../src/i18n/catalogues.js';
import { styles } from './ui-input.styles.js';
import { template } from './ui-input.template.js';

builtInStrings(() => import('./ui-input.strings.js'));

const type = oneOf(
  'text',
  'email',
  'password',
  'search',
  'tel',
  'url',
  'number',
  'date',
  'time',
  'datetime-local',
  'month',
  'week',
);
const reflected = { converter: optionalText, reflect: true, useDefault: true };

/**
 * It submits, validates and resets as a native `<input>` does, and passes `inputmode`, `enterkeyhint`, `autocapitalize`
 * and `spellcheck` on. With `bind`, a `number` field stores a number, or `null` while it is empty.
 *
 * @summary A labelled field for one line of text, a number or a date.
 * @slot prefix - An icon or a unit before the text.
 * @slot suffix - An icon or a unit after the text.
 * @event {InputEvent} input - The user has edited the value.
 * @event {Event} change - The user has finished an edit.
 * @event {Event} select - Some text has been selected.
 * @event {Event} invalid - A check has found the value invalid.
 * @csspart label - The label.
 * @csspart field - The box around the text.
 * @csspart input - The native input.
 * @csspart clear - The button that empties it.
 * @csspart reveal - The button that shows a password.
 * @csspart hint - The hint.
 * @csspart error - The error message.
 * @cssState blank - It is empty.
 * @cssState user-invalid - It has an `error`, or the user has left it invalid.
 * @cssproperty --ui-field-background - The fill of the box.
 * @cssproperty --ui-field-border-color - The border of the box.
 * @cssproperty --ui-field-radius - The corner radius.
 *
 * @example
 * ```html
 * <ui-input label="Email" type="email" name="email" hint="We send the receipt here." required></ui-input>
 * <ui-input label="Search" type="search" value="Walking boots" size="small" clearable></ui-input>
 * <ui-input label="Password" type="password" value="correct horse" revealable></ui-input>
 * <ui-input label="Price" type="number" value="-4" min="0" error="Enter a price of 0 or more.">
 *   <span slot="prefix">€</span>
 * </ui-input>
 * <ui-input label="Customer number" value="48 213" disabled></ui-input>
 * ```
 */
export class UiInput extends TextField<HTMLInputElement> {
  static override styles: CSSResultGroup = styles;

  /** What kind of value it takes. */
  @property({ converter: type, reflect: true, useDefault: true })
  type:
    | 'text'
    | 'email'
    | 'password'
    | 'search'
    | 'tel'
    | 'url'
    | 'number'
    | 'date'
    | 'time'
    | 'datetime-local'
    | 'month'
    | 'week' = 'text';

  /** A regular expression that the whole value must match. */
  @property(reflected) pattern = '';

  /** The lowest number or the earliest date. */
  @property(reflected) min = '';

  /** The highest number or the latest date. */
  @property(reflected) max = '';

  /** The interval between valid numbers or dates, or `any`. */
  @property(reflected) step = '';

  /** Lets an `email` field take several addresses, with commas between them. */
  @property({ type: Boolean, reflect: true, useDefault: true }) multiple = false;

  /** Offers a button that empties it. */
  @property({ type: Boolean, useDefault: true }) clearable = false;

  /** Offers a button that shows the password. */
  @property({ type: Boolean, useDefault: true }) revealable = false;

  /** @internal */
  @state() revealed = false;

  /** The value of a number or date field as a number, or `NaN`. */
  get valueAsNumber(): number {
    return this.control.valueAsNumber;
  }
  set valueAsNumber(number: number) {
    this.edit((input) => (input.valueAsNumber = number));
  }

  /** The value of a date field as a `Date`, or `null`. */
  get valueAsDate(): Date | null {
    return this.control.valueAsDate;
  }
  set valueAsDate(date: Date | null) {
    this.edit((input) => (input.valueAsDate = date));
  }

  /** Raises the value by some steps. */
  stepUp(steps?: number): void {
    this.edit((input) => input.stepUp(steps));
  }

  /** Lowers the value by some steps. */
  stepDown(steps?: number): void {
    this.edit((input) => input.stepDown(steps));
  }

  /** Opens the browser's picker for a date or a time. */
  showPicker(): void {
    this.control.showPicker();
  }

  /** @internal */
  onClear(): void {
    this.control.focus();
    this.enter('');
    this.commit();
  }

  /** @internal */
  onKeyPress(event: KeyboardEvent): void {
    submitOnEnter(this, event, () => this.commit());
  }

  /** Half a date is bad input, and fires no `input`. @internal */
  onKeyUp(): void {
    if (!this.text) this.requestUpdate();
  }

  /** @internal */
  override formAssociatedCallback(form: HTMLFormElement | null): void {
    super.formAssociatedCallback(form);
    watchEnter(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    watchEnter(this);
  }

  protected override reset(): void {
    super.reset();
    this.revealed = false;
  }

  protected override get isSecret(): boolean {
    return this.type === 'password';
  }

  /** @internal */
  override get storedValue(): unknown {
    if (this.type !== 'number') return this.text;
    return this.text ? Number(this.text) : null;
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!this.revealable || !this.isSecret) this.revealed = false;
    super.willUpdate(changed);
  }

  protected override render(): TemplateResult {
    return template(this);
  }
}

define('ui-input', UiInput);

declare global {
  interface HTMLElementTagNameMap {
    'ui-input': UiInput;
  }
}
