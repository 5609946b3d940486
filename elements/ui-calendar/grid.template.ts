import { html, nothing, type TemplateResult } from 'lit';
import { partsOf, startOfMonth, startOfWeek, today, type Day } from '../../src/dates/day.js';
import { digits, formatDay } from '../../src/dates/format.js';
import type { UiCalendar } from './ui-calendar.js';

const WEEK = [0, 1, 2, 3, 4, 5, 6];
// Always six, so that nothing moves when the month turns, and a server's month has the same nodes as any other.
const ROWS = [0, 1, 2, 3, 4, 5];

export function grid(host: UiCalendar, locale: string): TemplateResult {
  const first = startOfWeek(startOfMonth(host.cursor), host.weekStart);
  const name = (column: number, weekday: 'long' | 'short' | 'narrow'): string =>
    formatDay(first + column, locale, { weekday });
  const width = WEEK.every((column) => name(column, 'short').length <= 4) ? 'short' : 'narrow';
  return html`<table
    role="grid"
    aria-labelledby="title"
    aria-multiselectable=${host.range ? 'true' : nothing}
    aria-readonly=${host.readOnly ? 'true' : nothing}
    aria-disabled=${host.isDisabled ? 'true' : nothing}
    @keydown=${host.onDayKey}
    @pointerleave=${() => host.hover()}
  >
    <thead>
      <tr>
        ${WEEK.map(
          (column) =>
            html`<th part="weekday" scope="col" aria-label=${name(column, 'long')}>${name(column, width)}</th>`,
        )}
      </tr>
    </thead>
    <tbody>
      ${ROWS.map(
        (row) =>
          html`<tr>
            ${WEEK.map((column) => cell(host, first + row * 7 + column, locale))}
          </tr>`,
      )}
    </tbody>
  </table>`;
}

function cell(host: UiCalendar, day: Day, locale: string): TemplateResult {
  const { cursor, marked, firstEnd } = host;
  const isMarked = day >= marked[0]! && day <= marked.at(-1)!;
  const parts = {
    day: true,
    today: day === today(),
    outside: startOfMonth(day) !== startOfMonth(cursor),
    selected: firstEnd === undefined ? marked.some((end) => end === day) : day === firstEnd,
    'in-range': host.range && isMarked,
    'range-start': host.range && day === marked[0],
    'range-end': day === marked[1],
  };
  return html`<td
    role="gridcell"
    part=${Object.entries(parts)
      .flatMap(([name, on]) => (on ? name : []))
      .join(' ')}
    tabindex=${host.isDisabled ? nothing : day === cursor ? 0 : -1}
    aria-label=${formatDay(day, locale, { dateStyle: 'full' })}
    aria-selected=${firstEnd === undefined ? isMarked : parts.selected}
    aria-current=${parts.today ? 'date' : nothing}
    aria-disabled=${host.canChoose(day) ? nothing : 'true'}
    aria-required=${host.required && day === cursor ? 'true' : nothing}
    aria-invalid=${host.looksInvalid && day === cursor ? 'true' : nothing}
    @click=${() => host.choose(day)}
    @pointermove=${() => host.hover(day)}
  >
    <span>${digits(partsOf(day).date, locale)}</span>
  </td>`;
}
