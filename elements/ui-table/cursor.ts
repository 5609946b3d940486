import type { ReactiveController } from 'lit';
import { leaveTabOrder } from './controls.js';
import type { UiTable } from './ui-table.js';

export const HEADER = -1;

export interface Place {
  cell: HTMLTableCellElement;
  row: number;
  column: number;
}

/** The cell that has, or will get, the focus. Its row stays in the DOM wherever the table is scrolled. */
export class Cursor implements ReactiveController {
  row = HEADER;
  column = 0;
  #focused: HTMLElement | null = null;
  #isPlacing = false;

  constructor(private readonly host: UiTable) {
    host.addController(this);
  }

  get cell(): HTMLElement | undefined {
    const row = this.#root?.querySelector<HTMLTableRowElement>(`.grid > * > [aria-rowindex="${this.row + 2}"]`);
    return row?.cells[this.column];
  }

  get #root(): ShadowRoot | null {
    return this.host.shadowRoot;
  }

  /** The cell where an event happened. A cell may hold a table of its own. */
  placeOf(event: Event): Place | undefined {
    const cell = (event.target as Element).closest<HTMLTableCellElement>('.grid > * > tr > *');
    return cell ? { cell, row: Number(cell.parentElement!.ariaRowIndex) - 2, column: cell.cellIndex } : undefined;
  }

  /** Keeps it inside the table, whose size may have changed. */
  confine(): void {
    const { listing, leading } = this.host;
    this.row = Math.max(HEADER, Math.min(this.row, listing.rows.count - 1));
    this.column = Math.max(0, Math.min(this.column, listing.fields.length + leading - 1));
  }

  moveTo(row: number, column: number): void {
    this.#show(row, column);
    this.#focus(this.cell);
    this.cell?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  readonly onFocus = (event: FocusEvent): void => {
    const place = this.placeOf(event);
    if (!place || this.#isPlacing) return;
    // Under a pointer the row must stay where it is, or the click would land on another.
    if (event.composedPath().some((node) => (node as Element).matches?.(':focus-visible'))) {
      this.#show(place.row, place.column);
    } else {
      ({ row: this.row, column: this.column } = place);
      this.host.requestUpdate();
    }
  };

  hostUpdate(): void {
    this.#focused = this.#root?.activeElement as HTMLElement | null;
  }

  hostUpdated(): void {
    leaveTabOrder(this.#root!);
    const focused = this.#focused;
    this.#focused = null;
    // A node that is moved or removed loses the focus.
    if (!focused || this.#root!.activeElement) return;
    this.#focus(focused.isConnected ? focused : (this.cell ?? this.host.viewport.scroller));
  }

  #show(row: number, column: number): void {
    this.row = row;
    this.column = column;
    this.confine();
    if (this.row !== HEADER) this.host.viewport.reveal(this.row);
    this.host.drawNow();
  }

  #focus(element?: HTMLElement): void {
    this.#isPlacing = true;
    element?.focus({ preventScroll: true });
    this.#isPlacing = false;
  }
}
