import type { CSSResultGroup, PropertyValues, TemplateResult } from 'lit';
import { DateField } from '../../src/dates/date-field.js';
import { dayOf, fromIso, today, toValue, type Day, type Days } from '../../src/dates/day.js';
import { firstWeekdayOf, WEEKDAYS } from '../../src/dates/week.js';
import { define } from '../../src/element/define.js';
import { isComposing } from '../../src/element/keys.js';
import { state } from '../../src/element/property.js';
import { builtInStrings } from '../../src/i18n/catalogues.js';
import { languageOf } from '../../src/i18n/language.js';
import { destination } from './keys.js';
import { Menus } from './menus.js';
import { styles } from './ui-calendar.styles.js';
import { template } from './ui-calendar.template.js';

builtInStrings(() => import('./ui-calendar.strings.js'));

/**
 * The arrow keys move by days and weeks, Home and End to the ends of the week, and Page Up and Page Down by months, or
 * with Shift by years. Enter or Space chooses. A range takes two choices, in either order, and Escape takes back the first.
 *
 * @summary A month of days to choose a day or a range from.
 * @event {Event} input - The user has chosen another day or range.
 * @event {Event} change - The user has chosen another day or range. It follows `input`.
 * @event {Event} invalid - A check has found the value invalid.
 * @csspart label - The label.
 * @csspart calendar - The box around the month.
 * @csspart previous - The button for the month before.
 * @csspart next - The button for the month after.
 * @csspart month - The menu of months.
 * @csspart year - The menu of years.
 * @csspart weekday - The heading of a column.
 * @csspart day - Each day.
 * @csspart today - Today.
 * @csspart outside - A day of the month before or after.
 * @csspart selected - The chosen day, or either end of the range.
 * @csspart in-range - Each day of the range.
 * @csspart range-start - The first day of the range.
 * @csspart range-end - The last day of the range.
 * @csspart hint - The hint.
 * @csspart error - The error message.
 * @cssState user-invalid - It has an `error`, or the user has left it invalid.
 *
 * @example
 * ```html
 * <ui-calendar label="Day of the walk" name="day" value="2027-05-14" disabled-weekdays="mon"></ui-calendar>
 * <ui-calendar label="Your stay" range value="2027-05-12/2027-05-18" min="2027-05-05" hint="Check-in is from 3 pm."></ui-calendar>
 * ```
 */
export class UiCalendar extends DateField {
  static override styles: CSSResultGroup = styles;

  /** The end of a range that was chosen first. @internal */
  @state() firstEnd?: Day;

  /** Takes the user's choice in place of the value and its events, which would leak out of a picker. @internal */
  handOver?: (value: string) => void;

  /** @internal */
  readonly menus = new Menus(this);

  #visited?: Day;
  #hovered?: Day;
  /** The value whose month has been turned to. */
  #followed = '';

  /** The first and the last day that can be reached. @internal */
  get limits(): [Day, Day] {
    return [fromIso(this.min) ?? dayOf(1, 1, 1)!, Math.min(fromIso(this.max) ?? Infinity, dayOf(9999, 12, 31)!)];
  }

  /** The day that Tab stops at. Its month is the one that shows. @internal */
  get cursor(): Day {
    return this.#withinLimits(this.#visited ?? this.days[0] ?? today());
  }

  /** The chosen days, or the range that the next choice would make. @internal */
  get marked(): Days {
    return this.firstEnd === undefined ? this.days : this.#upTo(this.#hovered ?? this.cursor);
  }

  /** @internal */
  get weekStart(): number {
    return this.firstWeekday === 'auto' ? firstWeekdayOf(languageOf(this)) : WEEKDAYS.indexOf(this.firstWeekday);
  }

  /** Moves the focus to the chosen day, or else to today. */
  override focus(options?: FocusOptions): void {
    this.shadowRoot?.querySelector<HTMLElement>('td[tabindex="0"]')?.focus(options);
  }

  /** @internal */
  canChoose(day: Day): boolean {
    const [first, last] = this.limits;
    return day >= first && day <= last && !this.isUnavailable(day);
  }

  /** @internal */
  visit(day: Day): void {
    this.#visited = this.#withinLimits(day);
    this.#hovered = undefined;
    this.requestUpdate();
  }

  /** @internal */
  hover(day?: Day): void {
    if (this.firstEnd === undefined || day === this.#hovered) return;
    this.#hovered = day;
    this.requestUpdate();
  }

  /** @internal */
  choose(day: Day): void {
    if (this.isDisabled) return;
    if (day === this.#withinLimits(day)) this.visit(day);
    this.focus();
    if (this.readOnly || !this.canChoose(day)) return;
    if (this.range && this.firstEnd === undefined) return void (this.firstEnd = day);
    const value = toValue(this.range ? this.#upTo(day) : [day]);
    this.firstEnd = undefined;
    if (this.handOver) return this.handOver(value);
    if (value === this.storedValue) return;
    this.receive((this.#followed = value));
    this.notify('input', 'change');
  }

  /** @internal */
  onDayKey(event: KeyboardEvent): void {
    if (isComposing(event) || event.altKey || event.ctrlKey || event.metaKey) return;
    const day = destination(event, this.cursor, this.weekStart, this.matches(':dir(rtl)'));
    if (day === undefined && event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    if (day === undefined) return this.choose(this.cursor);
    this.visit(day);
    this.focus();
  }

  /** @internal */
  onEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || isComposing(event) || this.firstEnd === undefined) return;
    event.preventDefault();
    this.firstEnd = undefined;
  }

  /** Half a range, left behind, would look like the value. @internal */
  onFocusOut({ relatedTarget }: FocusEvent): void {
    if (!this.renderRoot.contains(relatedTarget as Node | null)) this.firstEnd = undefined;
  }

  protected override reset(): void {
    super.reset();
    this.#visited = this.firstEnd = undefined;
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (this.storedValue !== this.#followed) this.#visited = this.firstEnd = undefined;
    if (!this.range || this.readOnly || this.isDisabled) this.firstEnd = undefined;
    this.#followed = this.storedValue;
  }

  protected override render(): TemplateResult {
    return template(this);
  }

  #withinLimits(day: Day): Day {
    const [first, last] = this.limits;
    return Math.min(Math.max(day, first), last);
  }

  #upTo(day: Day): Days {
    return [Math.min(this.firstEnd!, day), Math.max(this.firstEnd!, day)];
  }
}

define('ui-calendar', UiCalendar);

declare global {
  interface HTMLElementTagNameMap {
    'ui-calendar': UiCalendar;
  }
}
