import { isComposing, isTab } from '../../src/element/keys.js';
import { controlsIn, focusFirst, leaveTabOrder } from './controls.js';
import { HEADER, type Place } from './cursor.js';
import type { UiTable } from './ui-table.js';

/** The elements between an event's origin and its cell. */
function inside(event: Event, { cell }: Place): Element[] {
  const path = event.composedPath() as Element[];
  return path.slice(0, path.indexOf(cell));
}

/** A click, Enter or Space on a heading. Sorting goes up, then down, then off. */
function useHeading(host: UiTable, column: number): void {
  const { selecting, listing } = host;
  const field = listing.fields[column - host.leading];
  if (!field) return selecting.setAll(selecting.extent === 'false' || (selecting.extent === 'mixed' && !listing.paged));
  if (!field.sortable) return;
  host.sort = host.sort === field.key ? `-${field.key}` : host.sort === `-${field.key}` ? '' : field.key;
  host.report('ui-sort', { sort: host.sort });
}

function activate(host: UiTable, index: number): void {
  const row = host.listing.rows.at(index);
  if (row) host.report('ui-activate', { row, key: host.selecting.keyOf(row) });
}

/** Handles `mousedown`, `click` and `dblclick`. */
export function onPointer(host: UiTable, event: MouseEvent): void {
  const place = host.cursor.placeOf(event);
  if (!place) return;
  const { cell, row, column } = place;
  const path = inside(event, place);
  const isOwn = (node: Element): boolean => path.includes(node) || !!node.closest('label')?.contains(path[0] ?? null);
  if (controlsIn(cell).some(isOwn) || path[0]?.classList.contains('resizer')) return;
  const isMark = column < host.leading;
  if (event.type === 'mousedown') {
    // Shift would select the text between the rows.
    if (event.shiftKey && host.selection === 'multiple') getSelection()?.removeAllRanges();
  } else if (event.type === 'dblclick') {
    if (row !== HEADER && !isMark) activate(host, row);
  } else if (row === HEADER) useHeading(host, column);
  else if (event.shiftKey) host.selecting.extend(row);
  else if (isMark || event.detail < 2) host.selecting.toggle(row);
}

export function onKey(host: UiTable, event: KeyboardEvent): void {
  const place = host.cursor.placeOf(event);
  if (!place || event.defaultPrevented || event.altKey || isComposing(event)) return;
  if (isTab(event)) leaveTabOrder(host.renderRoot);
  const isHandled =
    event.target === place.cell ? move(host, event, place) || act(host, event, place) : inControl(event, place);
  if (isHandled) event.preventDefault();
}

/** A control keeps its keys, but for those that lead to its neighbour or back to the cell. */
function inControl(event: KeyboardEvent, place: Place): boolean {
  const path = inside(event, place);
  if (path.some((node) => node.matches?.(':popover-open, dialog, [aria-expanded=true]'))) return false;
  if (event.key === 'Escape' || event.key === 'F2') return focusFirst([place.cell]);
  if (!isTab(event)) return false;
  const controls = controlsIn(place.cell);
  if (event.shiftKey) controls.reverse();
  return focusFirst(controls.slice(controls.findLastIndex((control) => path.includes(control)) + 1));
}

function move(host: UiTable, event: KeyboardEvent, { cell, row, column }: Place): boolean {
  const { cursor, viewport, selecting } = host;
  const isFar = event.ctrlKey || event.metaKey;
  const across = ({ ArrowRight: 1, ArrowLeft: -1 }[event.key] ?? 0) * (cell.matches(':dir(rtl)') ? -1 : 1);
  if (across && event.shiftKey && row === HEADER) {
    host.widths.nudge(column - host.leading, across);
    return true;
  }
  const goal = across
    ? [row, column + across]
    : {
        ArrowDown: [row + 1, column],
        ArrowUp: [row - 1, column],
        PageDown: [row + viewport.page, column],
        PageUp: [Math.max(row - viewport.page, Math.min(row, 0)), column],
        Home: [isFar ? HEADER : row, 0],
        End: [isFar ? Infinity : row, Infinity],
      }[event.key];
  if (!goal) return false;
  if (isFar && event.key === 'Home') viewport.reveal(0);
  cursor.moveTo(goal[0]!, goal[1]!);
  if (cursor.row === row) return true;
  if (!event.shiftKey) selecting.dropAnchor();
  else if (host.selection === 'multiple') selecting.extend(Math.max(cursor.row, 0), Math.max(row, 0));
  return true;
}

function act(host: UiTable, { key, shiftKey, ctrlKey, metaKey }: KeyboardEvent, { cell, row, column }: Place): boolean {
  if (key.toLowerCase() === 'a' && (ctrlKey || metaKey) && host.selection === 'multiple') host.selecting.setAll(true);
  else if (key === 'F2') return focusFirst(controlsIn(cell));
  else if (key !== 'Enter' && key !== ' ') return false;
  else if (row === HEADER) useHeading(host, column);
  else if (key === ' ' || column < host.leading) host.selecting[shiftKey ? 'extend' : 'toggle'](row);
  else if (!focusFirst(controlsIn(cell))) activate(host, row);
  return true;
}
