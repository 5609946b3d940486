import { addMonths, startOfWeek, type Day } from '../../src/dates/day.js';

/** The day that a key moves to, if it is one that moves. */
export function destination(event: KeyboardEvent, from: Day, weekStart: number, isRtl: boolean): Day | undefined {
  const right = isRtl ? -1 : 1;
  const months = event.shiftKey ? 12 : 1;
  const days: Record<string, Day> = {
    ArrowLeft: from - right,
    ArrowRight: from + right,
    ArrowUp: from - 7,
    ArrowDown: from + 7,
    Home: startOfWeek(from, weekStart),
    End: startOfWeek(from, weekStart) + 6,
    PageUp: addMonths(from, -months),
    PageDown: addMonths(from, months),
  };
  return days[event.key];
}
