/** A day of the Gregorian calendar, counted from 1970-01-01. It has no time, so no time zone can move it. */
export type Day = number;

/** One day, or the first and the last of a range. */
export type Days = [] | [Day] | [Day, Day];

export const DAY_LENGTH = 86_400_000;

/** A month or a date beyond its end rolls over. */
function rolled(year: number, month: number, date: number): Day {
  // `Date.UTC` would take the years below 100 for the 1900s.
  return new Date(0).setUTCFullYear(year, month - 1, date) / DAY_LENGTH;
}

export function partsOf(day: Day): { year: number; month: number; date: number; weekday: number } {
  const utc = new Date(day * DAY_LENGTH);
  return { year: utc.getUTCFullYear(), month: utc.getUTCMonth() + 1, date: utc.getUTCDate(), weekday: utc.getUTCDay() };
}

/** The day with these numbers, if there is one. */
export function dayOf(year: number, month: number, date: number): Day | undefined {
  const day = rolled(year, month, date);
  const parts = partsOf(day);
  return year > 0 && parts.month === month && parts.date === date ? day : undefined;
}

/** The day on the user's own clock. */
export function today(): Day {
  const now = new Date();
  return rolled(now.getFullYear(), now.getMonth() + 1, now.getDate());
}

/** The same date some months on, or the last day of a month that is too short for it. */
export function addMonths(day: Day, months: number): Day {
  const { year, month, date } = partsOf(day);
  return Math.min(rolled(year, month + months, date), rolled(year, month + months + 1, 0));
}

export function startOfMonth(day: Day): Day {
  return day - partsOf(day).date + 1;
}

/** Weekdays count from Sunday, which is 0. */
export function startOfWeek(day: Day, firstWeekday: number): Day {
  return day - ((partsOf(day).weekday - firstWeekday + 7) % 7);
}

export function toIso(day: Day): string {
  const { year, month, date } = partsOf(day);
  return [year, month, date].map((number, index) => String(number).padStart(index ? 2 : 4, '0')).join('-');
}

/** Accepts what `<input type="date">` accepts as a value. */
export function fromIso(text: string): Day | undefined {
  const match = /^(\d{4,})-(\d\d)-(\d\d)$/.exec(text);
  return match ? dayOf(+match[1]!, +match[2]!, +match[3]!) : undefined;
}

/** The days of a control's value. One that is malformed, or runs backwards, has none. */
export function daysIn(value: string, isRange: boolean): Days {
  const days = value.split('/').map(fromIso);
  if (days.length !== (isRange ? 2 : 1) || days.includes(undefined)) return [];
  return days[0]! <= days.at(-1)! ? (days as Days) : [];
}

export function toValue(days: Days): string {
  return days.map(toIso).join('/');
}
