import { optionalText, type Rule } from '../element/rules.js';
import { daysIn, fromIso, type Days } from './day.js';
import { WEEKDAYS } from './week.js';

export const isoDay: Rule<string> = {
  ...optionalText,
  parse: (value) => (fromIso(String(value)) === undefined ? undefined : String(value)),
  expected: 'a day such as 2026-03-09',
  fallback: '',
};

/** Items with spaces or commas between them, or an array of them. */
function listOf(isItem: (item: string) => boolean, expected: string): Rule<string> {
  return {
    parse(value) {
      const items =
        String(value)
          .toLowerCase()
          .match(/[^\s,]+/g) ?? [];
      return items.every(isItem) ? items.join(' ') : undefined;
    },
    expected,
    fallback: '',
  };
}

export function listedDays(item: string): Days {
  return daysIn(item, item.includes('/'));
}

export const dayList = listOf(
  (item) => listedDays(item).length > 0,
  'days and ranges, such as "2026-05-01 2026-12-24/2026-12-26"',
);

export const weekdayList = listOf((item) => WEEKDAYS.includes(item as never), `some of ${WEEKDAYS.join(', ')}`);
