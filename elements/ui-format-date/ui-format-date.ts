import type { CSSResultGroup, TemplateResult } from 'lit';
import { define } from '../../src/element/define.js';
import { property } from '../../src/element/property.js';
import { oneOf } from '../../src/element/rules.js';
import { WidgetElement } from '../../src/element/widget-element.js';
import { forgiving, type Remedy } from '../../src/i18n/forgiving.js';
import { moment, toDate } from '../../src/i18n/moment.js';
import { readBound, storePath } from '../../src/store/binding.js';
import { styles } from './ui-format-date.styles.js';
import { template } from './ui-format-date.template.js';

const DAY = ['dateStyle', 'weekday', 'era', 'year', 'month', 'day'] as const;
const CLOCK = ['timeStyle', 'hour', 'minute', 'second', 'hourCycle', 'timeZone', 'timeZoneName'] as const;
const REMEDIES: Remedy<Intl.DateTimeFormatOptions>[] = [
  { without: ['timeZone'], advice: 'Use a time-zone such as Europe/Paris or UTC.' },
  {
    without: ['weekday', 'era', 'year', 'month', 'day', 'hour', 'minute', 'second', 'timeZoneName'],
    advice: 'Use date-style and time-style, or single fields such as month, but not both.',
  },
];

const lengths = oneOf('', 'full', 'long', 'medium', 'short');
const words = oneOf('', 'long', 'short', 'narrow');
const digits = oneOf('', 'numeric', '2-digit');

/**
 * Its attributes are the options of `Intl.DateTimeFormat`. Those that cannot be used are left out, with one warning.
 * A date with no time is the same day in every zone, and never shows a time.
 *
 * @summary A date or time, written as the reader's language writes it.
 * @slot - What to show when there is no date.
 * @csspart time - The native time element.
 *
 * @example
 * ```html
 * <ui-format-date date="2026-03-09" date-style="long"></ui-format-date>
 * <ui-format-date date="2026-03-09T14:30:00Z" time-style="short" time-zone="Europe/Paris"></ui-format-date>
 * ```
 */
export class UiFormatDate extends WidgetElement {
  static override styles: CSSResultGroup = styles;

  /** ISO 8601 text, milliseconds since 1970, or a `Date`. */
  @property({ converter: moment }) date?: string | number | Date;

  /** A path in the store that holds the date. `date` shows while the path has none. */
  @property({ converter: storePath }) bind = '';

  /** The length of the whole date. It does not mix with single fields. */
  @property({ attribute: 'date-style', converter: lengths }) dateStyle: '' | 'full' | 'long' | 'medium' | 'short' = '';

  /** The length of the whole time. It does not mix with single fields. */
  @property({ attribute: 'time-style', converter: lengths }) timeStyle: '' | 'full' | 'long' | 'medium' | 'short' = '';

  /** An IANA zone, such as `Europe/Paris`. The default is the reader's. */
  @property({ attribute: 'time-zone' }) timeZone = '';

  /** Shows the day of the week. */
  @property({ converter: words }) weekday: '' | 'long' | 'short' | 'narrow' = '';

  /** Shows the era. */
  @property({ converter: words }) era: '' | 'long' | 'short' | 'narrow' = '';

  /** Shows the year. */
  @property({ converter: digits }) year: '' | 'numeric' | '2-digit' = '';

  /** Shows the month. */
  @property({ converter: oneOf('', 'numeric', '2-digit', 'long', 'short', 'narrow') })
  month: '' | 'numeric' | '2-digit' | 'long' | 'short' | 'narrow' = '';

  /** Shows the day of the month. */
  @property({ converter: digits }) day: '' | 'numeric' | '2-digit' = '';

  /** Shows the hour. */
  @property({ converter: digits }) hour: '' | 'numeric' | '2-digit' = '';

  /** Shows the minute. */
  @property({ converter: digits }) minute: '' | 'numeric' | '2-digit' = '';

  /** Shows the second. */
  @property({ converter: digits }) second: '' | 'numeric' | '2-digit' = '';

  /** Shows the zone's name. */
  @property({ attribute: 'time-zone-name', converter: oneOf('', 'short', 'long') }) timeZoneName:
    '' | 'short' | 'long' = '';

  /** `h12` or `h23` for a 12- or 24-hour clock. The default follows the language. */
  @property({ attribute: 'hour-cycle', converter: oneOf('', 'h11', 'h12', 'h23', 'h24') })
  hourCycle: '' | 'h11' | 'h12' | 'h23' | 'h24' = '';

  /** @internal */
  get shown(): { iso: string; text: string } | undefined {
    const bound = readBound(this.bind);
    const given = toDate(bound) ? bound : this.date;
    const time = toDate(given);
    if (!time) return undefined;
    const iso = time.isDay ? (given as string).trim() : time.date.toISOString();
    const options = Object.fromEntries((time.isDay ? DAY : [...DAY, ...CLOCK]).map((key) => [key, this[key] ?? '']));
    // A day is read and written in UTC, where no zone can move it.
    if (time.isDay) options.timeZone = 'UTC';
    return { iso, text: forgiving(this, Intl.DateTimeFormat, options, REMEDIES).format(new Date(iso)) };
  }

  protected override render(): TemplateResult {
    return template(this);
  }
}

define('ui-format-date', UiFormatDate);

declare global {
  interface HTMLElementTagNameMap {
    'ui-format-date': UiFormatDate;
  }
}
