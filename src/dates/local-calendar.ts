import { DAY_LENGTH, today, type Day } from './day.js';
import { formatter } from './format.js';

/** How far from this year a year of the locale's own calendar is recognised. No Gregorian year in use comes so near. */
const YEARS = 150;

/** The calendar that a locale counts in, where that is not the Gregorian one. */
export function localCalendar(locale: string): string | undefined {
  const { calendar } = formatter(locale, { calendar: undefined }).resolvedOptions();
  return /^(gregory|iso8601)$/.test(calendar) ? undefined : calendar;
}

/** A day as one number that sorts, such as 14041112. */
function numberIn(calendar: string, day: Day): number {
  const parts = formatter('en', { calendar }).formatToParts(day * DAY_LENGTH);
  const unit = (name: string): number => Number(parts.find(({ type }) => type === name)?.value);
  return unit('year') * 10_000 + unit('month') * 100 + unit('day');
}

/** Tells Thai 2569 and Persian 1404 from Gregorian years. */
export function isLocalYear(calendar: string, year: number): boolean {
  return /^(buddhist|persian|islamic)/.test(calendar) && Math.abs(numberIn(calendar, today()) / 10_000 - year) < YEARS;
}

/** `Intl` only converts the other way, so the day is searched for. */
export function localDayOf(calendar: string, year: number, month: number, date: number): Day | undefined {
  const sought = year * 10_000 + month * 100 + date;
  let [low, high] = [today() - (YEARS + 2) * 366, today() + (YEARS + 2) * 366];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (numberIn(calendar, middle) < sought) low = middle + 1;
    else high = middle;
  }
  return numberIn(calendar, low) === sought ? low : undefined;
}
