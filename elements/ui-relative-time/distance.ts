export interface Distance {
  /** Negative in the past. */
  amount: number;
  unit: Intl.RelativeTimeFormatUnit;
}

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

function dayNumber(date: Date): number {
  return Date.UTC(date.getFullYear(), date.getMonth(), date.getDate()) / DAY;
}

/** From a day upwards it counts on the calendar, because "yesterday" and "last year" are not spans of time. */
export function distance(date: Date, now: Date, isDay: boolean): Distance {
  const gap = +date - +now;
  const days = dayNumber(date) - dayNumber(now);
  if (!isDay) {
    if (Math.abs(gap) < MINUTE) return { amount: 0, unit: 'second' };
    if (Math.abs(gap) < HOUR) return { amount: Math.trunc(gap / MINUTE), unit: 'minute' };
    if (Math.abs(gap) < DAY || !days) return { amount: Math.trunc(gap / HOUR), unit: 'hour' };
  }
  const years = date.getFullYear() - now.getFullYear();
  const months = years * 12 + date.getMonth() - now.getMonth();
  if (Math.abs(days) < 14) return { amount: days, unit: 'day' };
  if (Math.abs(days) < 45) return { amount: Math.trunc(days / 7), unit: 'week' };
  return Math.abs(months) < 12 ? { amount: months, unit: 'month' } : { amount: years, unit: 'year' };
}

/** When the distance to `date` may next read differently: at its next whole minute or hour, or at midnight. */
export function nextChange(date: Date, now: Date): number {
  const elapsed = +now - +date;
  const step = Math.abs(elapsed) <= HOUR ? MINUTE : HOUR;
  const midnight = new Date(now.getFullYear(), now.getMonth(), now.getDate() + 1);
  return Math.min(+midnight, +date + (Math.floor((elapsed - 1) / step) + 1) * step + 1);
}
