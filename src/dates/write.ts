import { toIso, type Days } from './day.js';
import { inNumbers } from './format.js';
import { readDays } from './read.js';

export const RANGE_MARK = ' – ';

/** The text for a field: the locale's numbers, or ISO for a day that they would not give back, such as 1404 in Persian. */
export function writeDays(days: Days, locale: string): string {
  return days
    .map((day) => {
      const text = inNumbers(day, locale);
      return readDays(text, locale, false)[0] === day ? text : toIso(day);
    })
    .join(RANGE_MARK);
}
