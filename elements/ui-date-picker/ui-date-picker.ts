import type { CSSResultGroup, PropertyValues, TemplateResult } from 'lit';
import { DAY_LENGTH, toIso } from '../../src/dates/day.js';
import { define } from '../../src/element/define.js';
import { isComposing } from '../../src/element/keys.js';
import { property } from '../../src/element/property.js';
import { optionalText } from '../../src/element/rules.js';
import { submitOnEnter } from '../../src/forms/implicit-submission.js';
import { watchEnter } from '../../src/forms/stand-in.js';
import { builtInStrings } from '../../src/i18n/catalogues.js';
import { Popup } from '../../src/overlay/popup.js';
import '../ui-calendar/ui-calendar.js';
import { TypedDate } from './typed-date.js';
import { styles } from './ui-date-picker.styles.js';
import { template } from './ui-date-picker.template.js';

builtInStrings(() => import('./ui-date-picker.strings.js'));

/**
 * It reads a date as people of its language write one, and ISO dates in every language. Text that it cannot be sure of
 * stays as typed, with a message and `badInput`. A two-digit year is the latest that is at most 20 years ahead. The
 * button or Alt+Down opens the calendar.
 *
 * @summary A labelled field for a day or a range, typed or picked from a calendar.
 * @event {Event} input - The user has edited the text, or picked another value.
 * @event {Event} change - The user has finished changing the value.
 * @event {Event} invalid - A check has found the value invalid.
 * @event {Event} ui-open - The calendar has opened.
 * @event {CustomEvent} ui-request-close - The user is dismissing the calendar. Cancel it to keep it open.
 * @event {Event} ui-close - The calendar has closed.
 * @csspart label - The label.
 * @csspart field - The box around the text.
 * @csspart input - The native input.
 * @csspart button - The button that opens the calendar.
 * @csspart popup - The panel around the calendar.
 * @csspart day - Each day in the calendar.
 * @csspart today - Today.
 * @csspart selected - The chosen day, or either end of the range.
 * @csspart in-range - Each day of the range.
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
 * <ui-date-picker label="Date of birth" name="born" autocomplete="bday" hint="As in your passport." required></ui-date-picker>
 * <ui-date-picker label="Your stay" range value="2027-05-12/2027-05-18" min="2027-05-05"></ui-date-picker>
 * <ui-date-picker label="Departure" value="2027-05-14" error="That walk is fully booked."></ui-date-picker>
 * <ui-date-picker label="Booked on" value="2026-11-02" disabled></ui-date-picker>
 * ```
 */
export class UiDatePicker extends TypedDate {
  static override styles: CSSResultGroup = styles;

  /** Shown while the field is empty. The default is the order of day, month and year in its language. */
  @property() placeholder = '';

  /** What the browser may fill in, such as `bday` or `off`. */
  @property({ converter: optionalText, reflect: true, useDefault: true }) autocomplete = '';

  /** Whether the calendar shows. */
  @property({ type: Boolean, reflect: true }) open = false;

  readonly #popup = new Popup(this, { anchor: () => this.control!.parentElement });

  /** Always `date`, as on the native control. */
  get type(): string {
    return 'date';
  }

  /** Midnight UTC of the day, or of a range's first day, in milliseconds. `NaN` while it is empty. */
  get valueAsNumber(): number {
    return this.value ? this.days[0]! * DAY_LENGTH : NaN;
  }
  set valueAsNumber(time: number) {
    const day = toIso(Math.floor(time / DAY_LENGTH));
    this.value = this.range ? `${day}/${day}` : day;
  }

  /** The same moment as a `Date`, or `null`. */
  get valueAsDate(): Date | null {
    return this.value ? new Date(this.valueAsNumber) : null;
  }
  set valueAsDate(date: Date | null) {
    this.valueAsNumber = date?.getTime() ?? NaN;
  }

  /** Opens the calendar and moves the focus into it. */
  showPicker(): void {
    this.open = true;
    this.shadowRoot?.querySelector('ui-calendar')?.focus({ preventScroll: true });
  }

  /** @internal */
  onToggle(): void {
    if (this.open) this.#popup.dismiss('button');
    else this.showPicker();
  }

  /** @internal */
  readonly onPick = (value: string): void => {
    this.open = false;
    this.enter(value);
  };

  /** @internal */
  onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'ArrowDown' || !event.altKey || isComposing(event)) return;
    event.preventDefault();
    this.showPicker();
  }

  /** @internal */
  onKeyPress(event: KeyboardEvent): void {
    submitOnEnter(this, event, () => {
      this.open = false;
      this.commit();
    });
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

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (this.readOnly || this.isDisabled) this.open = false;
    // The focus would be lost with the calendar.
    if (!this.open && this.hasUpdated && this.shadowRoot!.activeElement?.closest('[popover]')) this.focus();
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.setStates({ blank: !this.text });
  }

  protected override render(): TemplateResult {
    return template(this);
  }
}

define('ui-date-picker', UiDatePicker);

declare global {
  interface HTMLElementTagNameMap {
    'ui-date-picker': UiDatePicker;
  }
}
