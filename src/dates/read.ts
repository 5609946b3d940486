import { dayOf, partsOf, today, type Day, type Days } from './day.js';
import { formatter, numericPattern, unitsOf, type Unit } from './format.js';
import { isLocalYear, localCalendar, localDayOf } from './local-calendar.js';
import { meaningsOf, type Meaning } from './words.js';

/** Why a text gives no days. */
export type Misreading = 'unreadable' | 'impossible' | 'backwards';
type Reading = Day | 'unreadable' | 'impossible';

/** A two-digit year is the latest one that is no more than this many years ahead. */
const YEARS_AHEAD = 20;
const LONGEST_TEXT = 200;
const ISO =
  /^(\d{4,6})-(\d\d)-(\d\d)(?:[T ]\d\d:\d\d(?::\d\d(?:[.,]\d+)?)? ?(?:Z|[+-]\d\d(?::?\d\d)?)?(?:\[\S+\])?)?$/i;
const WITH_UNITS = /^(\d+) ?[年년] ?(\d+) ?[月월] ?(\d+) ?[日일号號]?$/;
const BETWEEN = / to |\.\.|[\p{Pd}~/ ]/giu;

/** Unicode keeps each script's digits together, in order from zero. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0)!;
  let zero = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

function tidy(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/\p{Nd}/gu, digitValue)
    .replaceAll('\u2212', '-')
    .replace(/\s+/g, ' ')
    .trim();
}

function resolve({ year, month, day }: Record<Unit, string>, locale: string, isMonthNamed?: boolean): Reading {
  const calendar = localCalendar(locale);
  if (month.length > 2 || day.length > 2) return 'unreadable';
  // Where two calendars are in use, "69" could be a year of either.
  if (year.length === 2 && !calendar) {
    const latest = partsOf(today()).year + YEARS_AHEAD;
    return dayOf(latest - ((latest - +year) % 100), +month, +day) ?? 'impossible';
  }
  if (year.length !== 4) return 'unreadable';
  if (!calendar || !isLocalYear(calendar, +year)) return dayOf(+year, +month, +day) ?? 'impossible';
  // The names are those of Gregorian months, which only the Buddhist calendar shares.
  if (isMonthNamed && calendar !== 'buddhist') return 'unreadable';
  return localDayOf(calendar, +year, +month, +day) ?? 'impossible';
}

/** Which number is which: a full year shows where it is, and the locale decides the rest. */
function orderOf(numbers: string[], isMonthNamed: boolean, locale: string): Unit[] {
  const isYearFirst = numbers[0]!.length > 2;
  if (!isMonthNamed) return isYearFirst ? ['year', 'month', 'day'] : unitsOf(numericPattern(locale));
  if (isYearFirst) return ['year', 'day'];
  if (numbers.at(-1)!.length > 2) return ['day', 'year'];
  return unitsOf(formatter(locale, { dateStyle: 'long' }).formatToParts(0)).filter((unit) => unit !== 'month');
}

function interpret(numbers: string[], { month, weekday }: Meaning, locale: string, wordsLocale: string): Reading {
  if (numbers.length !== (month ? 2 : 3)) return 'unreadable';
  const order = orderOf(numbers, !!month, month ? wordsLocale : locale);
  const units = Object.fromEntries(order.map((unit, index) => [unit, numbers[index]!]));
  const day = resolve({ month: String(month), ...units } as Record<Unit, string>, locale, !!month);
  return typeof day === 'number' && weekday !== undefined && weekday !== partsOf(day).weekday ? 'impossible' : day;
}

/** The one day that the readings agree on. */
function agreed(readings: Reading[]): Reading {
  const days = new Set(readings.filter((reading) => typeof reading === 'number'));
  if (days.size) return days.size === 1 ? [...days][0]! : 'unreadable';
  return readings.includes('impossible') ? 'impossible' : 'unreadable';
}

function readDay(text: string, locale: string): Reading {
  const iso = ISO.exec(text);
  if (iso) return dayOf(+iso[1]!, +iso[2]!, +iso[3]!) ?? 'impossible';
  const marked = WITH_UNITS.exec(text);
  if (marked) return resolve({ year: marked[1]!, month: marked[2]!, day: marked[3]! }, locale);
  const numbers = text.match(/\d+/g) ?? [];
  if (numbers.length < 2 || numbers.length > 3) return 'unreadable';
  const read = (wordsLocale: string): Reading =>
    agreed(meaningsOf(text, wordsLocale).map((meaning) => interpret(numbers, meaning, locale, wordsLocale)));
  const local = read(locale);
  // English dates are pasted everywhere.
  return local === 'unreadable' ? read('en') : local;
}

function readRange(text: string, locale: string): Days | Misreading {
  // A dash or a slash may as well be inside a date, so each is tried as the middle.
  const splits = [...text.matchAll(BETWEEN)]
    .map(({ 0: mark, index }) => [text.slice(0, index), text.slice(index + mark.length)])
    .map((halves) => halves.map((half) => readDay(half.replace(/^[\p{Pd} ]+|[\p{Pd} ]+$/gu, ''), locale)))
    .filter((ends) => !ends.includes('unreadable'));
  const whole = splits.filter((ends) => !ends.includes('impossible'));
  const [start, end] = [0, 1].map((side) => agreed((whole.length ? whole : splits).map((ends) => ends[side]!)));
  if (typeof start === 'string') return start;
  if (typeof end === 'string') return end;
  return start! <= end! ? [start!, end!] : 'backwards';
}

/** Reads a date or a range as people of a locale write it. What is not certain is refused. */
export function readDays(typed: string, locale: string, isRange: boolean): Days | Misreading {
  const text = tidy(typed);
  if (!text) return [];
  if (text.length > LONGEST_TEXT) return 'unreadable';
  if (isRange) return readRange(text, locale);
  const day = readDay(text, locale);
  return typeof day === 'number' ? [day] : day;
}
