import { property } from '../element/property.js';
import { oneOf, optionalText } from '../element/rules.js';
import { Field, type Report } from '../forms/field.js';
import { missing } from '../forms/missing.js';
import { builtInStrings } from '../i18n/catalogues.js';
import { getLocale } from '../i18n/language.js';
import { t } from '../i18n/translate.js';
import { daysIn, fromIso, partsOf, toIso, type Day, type Days } from './day.js';
import { formatDay } from './format.js';
import { dayList, isoDay, listedDays, weekdayList } from './rules.js';
import { WEEKDAYS } from './week.js';

builtInStrings(() => import('./dates.strings.js'));

/** The constraints that a value fails, and what the user is told. */
export type Verdict = Pick<Report, 'validity' | 'validationMessage'>;

/** A field whose value is a calendar day, or a range of them. */
export abstract class DateField extends Field {
  /** The value to start with and to reset to. */
  @property({ attribute: 'value', converter: optionalText, reflect: true, useDefault: true }) defaultValue = '';

  /** Takes a first and a last day. Disabled days may lie between them. */
  @property({ type: Boolean, reflect: true }) range = false;

  /** The earliest day, such as `2026-03-09`. */
  @property({ converter: isoDay, reflect: true, useDefault: true }) min = '';

  /** The latest day. */
  @property({ converter: isoDay, reflect: true, useDefault: true }) max = '';

  /** Days and ranges that cannot be chosen, such as `2026-05-01 2026-12-24/2026-12-26`. */
  @property({ attribute: 'disabled-dates', converter: dayList }) disabledDates = '';

  /** Weekdays that cannot be chosen, such as `sat sun`. */
  @property({ attribute: 'disabled-weekdays', converter: weekdayList }) disabledWeekdays = '';

  /** Is given a day such as `2026-03-09`, and returns true if it cannot be chosen. */
  @property({ attribute: false }) isDateDisabled?: (day: string) => boolean;

  /** The weekday of the first column. `auto` follows the language. */
  @property({ attribute: 'first-weekday', converter: oneOf('auto', ...WEEKDAYS) })
  firstWeekday: 'auto' | 'sun' | 'mon' | 'tue' | 'wed' | 'thu' | 'fri' | 'sat' = 'auto';

  /** The value is submitted, but the user cannot change it. */
  @property({ attribute: 'readonly', type: Boolean, reflect: true }) readOnly = false;

  /** What replaces the default. It is sanitised on reading, since `range` may be set after it. */
  #given?: string;

  /** The day, as `2026-03-09`, or the range, as `2026-03-09/2026-03-14`. Anything else becomes `''`. */
  @property({ attribute: false, noAccessor: true })
  get value(): string {
    this.performUpdate();
    return this.storedValue;
  }
  set value(value: string) {
    this.receive(value);
    this.publish();
  }

  /** @internal */
  get days(): Days {
    return daysIn(this.#given ?? String(this.defaultValue), this.range);
  }

  /** @internal */
  get storedValue(): string {
    return this.days.length ? (this.#given ?? this.defaultValue) : '';
  }

  /** What is wrong with the value, to be shown below the field. @internal */
  get problem(): string {
    return (this.looksInvalid && this.judge().validationMessage) || '';
  }

  /** @internal */
  isUnavailable(day: Day): boolean {
    const isIn = (days: Days): boolean => day >= days[0]! && day <= days.at(-1)!;
    return (
      this.disabledWeekdays.includes(WEEKDAYS[partsOf(day).weekday]!) ||
      this.disabledDates.split(' ').map(listedDays).some(isIn) ||
      !!this.isDateDisabled?.(toIso(day))
    );
  }

  /** @internal */
  receive(value: unknown): void {
    this.#given = String(value ?? '');
  }

  protected reset(): void {
    this.#given = undefined;
  }

  protected restore(state: string): void {
    this.receive(state);
  }

  /** Judges the days that it has. */
  protected judge(): Verdict {
    const { days } = this;
    const [min = -Infinity, max = Infinity] = [this.min, this.max].map(fromIso);
    const unavailable = days.find((day) => this.isUnavailable(day));
    const validity = {
      rangeUnderflow: days.some((day) => day < min),
      rangeOverflow: days.some((day) => day > max),
      // As a native field says of a day that its `step` leaves out.
      stepMismatch: unavailable !== undefined,
    };
    const long = (day: Day): string => formatDay(day, getLocale(), { dateStyle: 'long' });
    let validationMessage = '';
    if (validity.rangeUnderflow) validationMessage = t('Choose {date} or later.', { date: long(min) });
    else if (validity.rangeOverflow) validationMessage = t('Choose {date} or earlier.', { date: long(max) });
    else if (validity.stepMismatch) validationMessage = t('{date} is not available.', { date: long(unavailable!) });
    return { validity, validationMessage };
  }

  protected report(): Report {
    const value = this.storedValue;
    const verdict = this.judge();
    const lack: Verdict = this.required && !value && !this.readOnly && !this.isDisabled ? missing('text') : {};
    return {
      value,
      state: this.#given ?? null,
      validity: { ...verdict.validity, ...lack.validity },
      validationMessage: verdict.validationMessage || lack.validationMessage,
    };
  }
}
