import type { Rule } from '../element/rules.js';

export type Moment = string | number | Date;

const ISO = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i;

/** Reads only forms that mean the same in every browser. A date with no time is that day in the local time zone. */
export function toDate(value: unknown): { date: Date; isDay: boolean } | undefined {
  const text = typeof value === 'string' ? value.trim() : '';
  const [iso, year, month, day, time, zone = ''] = ISO.exec(text) ?? [];
  let date = new Date(NaN);
  if (iso) {
    // Browsers would roll 30 February over into March.
    if (new Date(Date.UTC(+year!, +month! - 1, +day!)).getUTCDate() !== +day!) return undefined;
    const offset = zone
      .toUpperCase()
      .replace(/(\d\d):?(\d\d)?/, (_, hours: string, minutes = '00') => `${hours}:${minutes}`);
    date = new Date(`${year}-${month}-${day}T${time ?? '00:00'}${offset}`);
  } else if (/^-?\d{9,}$/.test(text)) date = new Date(+text);
  else if (typeof value === 'number' || Object.prototype.toString.call(value) === '[object Date]')
    date = new Date(+value!);
  return Number.isNaN(+date) ? undefined : { date, isDay: !!iso && !time };
}

/** The rule for an attribute that holds a date or a time. */
export const moment: Rule<Moment | undefined> = {
  parse: (value) => toDate(value) && (value as Moment),
  expected: 'an ISO 8601 date or time, such as 2026-03-09 or 2026-03-09T14:30:00Z',
  fallback: undefined,
};
