import type { ReactiveController } from 'lit';
import type { Field } from './columns.js';
import type { UiTable } from './ui-table.js';

const NARROWEST = 48;
const STEP = 16;

function track({ width, type }: Field): string {
  const given = String(width ?? '1fr');
  if (given.endsWith('fr')) return `minmax(${type === 'text' ? 10 : 8}rem, ${given})`;
  return /\d$/.test(given) ? `${given}px` : given;
}

const nameOf = ({ key, label }: Field): string => key || label;

/** The columns' widths, and the user's changes to them. They go through the CSSOM, which a strict policy allows. */
export class Widths implements ReactiveController {
  /** The last width that was set by keys, to announce. */
  nudged?: number;
  readonly #chosen = new Map<string, number>();
  #drag?: { index: number; x: number; width: number; sign: number };

  constructor(private readonly host: UiTable) {
    host.addController(this);
  }

  hostUpdated(): void {
    const { listing, leading, viewport } = this.host;
    const tracks = listing.fields.map((field) =>
      track({ ...field, width: this.#chosen.get(nameOf(field)) ?? field.width }),
    );
    viewport.scroller.style.setProperty('--_columns', (leading ? 'var(--_marks) ' : '') + tracks.join(' '));
    this.nudged = undefined;
  }

  nudge(index: number, sign: number): void {
    const field = this.host.listing.fields[index];
    if (field && field.resizable !== false) this.nudged = this.#set(index, this.#measure(index) + sign * STEP);
  }

  /** Handles the pointer events and the double click of a column's handle. */
  onPointer(event: PointerEvent, index: number): void {
    const handle = event.target as Element;
    const drag = this.#drag;
    if (event.type === 'pointerdown' && !event.button) {
      handle.setPointerCapture(event.pointerId);
      const sign = handle.matches(':dir(rtl)') ? -1 : 1;
      this.#drag = { index, sign, x: event.clientX, width: this.#measure(index) };
    } else if (event.type === 'pointermove') {
      if (drag) this.#set(drag.index, drag.width + (event.clientX - drag.x) * drag.sign);
    } else if (event.type === 'dblclick') {
      this.#chosen.delete(nameOf(this.host.listing.fields[index]!));
      this.host.requestUpdate();
    } else this.#drag = undefined;
  }

  #measure(index: number): number {
    return this.host.renderRoot.querySelector('tr')!.cells[index + this.host.leading]!.offsetWidth;
  }

  #set(index: number, wanted: number): number {
    const width = Math.max(NARROWEST, Math.round(wanted));
    // The columns before it stop flexing, or its edge would slide from under the pointer.
    this.host.listing.fields
      .slice(0, index + 1)
      .forEach((field, at) => this.#chosen.set(nameOf(field), at < index ? this.#measure(at) : width));
    this.host.requestUpdate();
    return width;
  }
}
