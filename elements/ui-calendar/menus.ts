import type { ReactiveController } from 'lit';
import { addMonths, partsOf, startOfMonth, type Day } from '../../src/dates/day.js';
import type { UiCalendar } from './ui-calendar.js';

/** How many years the menu offers on each side of the one that shows: a lifetime. */
const REACH = 120;

/** The native menus that turn a calendar to any month and year. */
export class Menus implements ReactiveController {
  /** The year around which the years are listed. There is no list until the menu is used. */
  #middle?: number;

  constructor(private readonly host: UiCalendar) {
    host.addController(this);
  }

  /** Each choice of a menu, as the day that it turns to. */
  choices(unit: 'month' | 'year'): Day[] {
    const { cursor, limits } = this.host;
    const { year, month } = partsOf(cursor);
    if (unit === 'month') return Array.from({ length: 12 }, (_, index) => addMonths(cursor, index + 1 - month));
    if (this.#middle === undefined) return [cursor];
    const first = Math.min(year, Math.max(this.#middle - REACH, partsOf(limits[0]).year));
    const last = Math.max(year, Math.min(this.#middle + REACH, partsOf(limits[1]).year));
    return Array.from({ length: last - first + 1 }, (_, index) => addMonths(cursor, (first + index - year) * 12));
  }

  /** Whether a day's month has any day within the limits. */
  reaches(day: Day): boolean {
    const [first, last] = this.host.limits;
    return day >= startOfMonth(first) && startOfMonth(day) <= last;
  }

  readonly onUse = ({ currentTarget }: Event): void => {
    // A menu's `input` leaves the shadow root, and capturing listeners would take it for a change of the value.
    addEventListener('input', this.hush, true);
    if ((currentTarget as Element).id !== 'year') return;
    this.#middle ??= partsOf(this.host.cursor).year;
    this.host.requestUpdate();
  };

  readonly onLeave = (): void => {
    this.hostDisconnected();
    this.host.requestUpdate();
  };

  readonly hush = (event: Event): void => {
    if (this.host.renderRoot.contains(event.composedPath()[0] as Node)) event.stopImmediatePropagation();
  };

  hostUpdated(): void {
    // Once the user has chosen from a menu, it no longer follows its options' attributes.
    for (const menu of this.host.renderRoot.querySelectorAll('select')) menu.value = String(this.host.cursor);
  }

  hostDisconnected(): void {
    removeEventListener('input', this.hush, true);
    this.#middle = undefined;
  }
}
