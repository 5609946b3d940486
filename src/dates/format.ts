import { intl } from '../i18n/formats.js';
import { DAY_LENGTH, partsOf, type Day } from './day.js';

export type Unit = 'year' | 'month' | 'day';
type Part = Intl.DateTimeFormatPart;

export function formatter(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return intl(Intl.DateTimeFormat, { calendar: 'gregory', timeZone: 'UTC', ...options }, locale);
}

export function formatDay(day: Day, locale: string, options: Intl.DateTimeFormatOptions): string {
  return formatter(locale, options).format(day * DAY_LENGTH);
}

/** A number in the locale's digits. */
export function digits(number: number, locale: string, minimumIntegerDigits: number = 1): string {
  return intl(Intl.NumberFormat, { minimumIntegerDigits, useGrouping: false }, locale).format(number);
}

export function unitsOf(parts: Part[]): Unit[] {
  return parts.map(({ type }) => type).filter((type): type is Unit => /^(year|month|day)$/.test(type));
}

/** How the locale writes a date in numbers. */
export function numericPattern(locale: string): Part[] {
  const options = { year: 'numeric', month: '2-digit', day: '2-digit' } as const;
  const parts = formatter(locale, options).formatToParts(0);
  // Kyrgyz has 2026-01-02 for 1 February, which could not be told from a pasted ISO date.
  if (unitsOf(parts).join() === 'year,day,month') return numericPattern('sv');
  return parts.filter(({ type }) => type !== 'era');
}

/** The locale's numeric pattern, with the given text for each unit. */
export function fillPattern(locale: string, units: Record<Unit, string>): string {
  return numericPattern(locale)
    .map(({ type, value }) => units[type as Unit] ?? value)
    .join('')
    .trim();
}

export function inNumbers(day: Day, locale: string): string {
  const { year, month, date } = partsOf(day);
  return fillPattern(locale, {
    year: digits(year, locale, 4),
    month: digits(month, locale, 2),
    day: digits(date, locale, 2),
  });
}
