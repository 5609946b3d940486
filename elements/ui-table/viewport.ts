import type { ReactiveController } from 'lit';
import type { UiTable } from './ui-table.js';

/** Well inside every browser's limit on a box's height, also when zoomed. Longer tables are scaled to it. */
const TALLEST = 6_000_000;
/** A scroll of more than this is a drag of the scrollbar. A shorter one moves the rows by as much, and so skips none. */
const JUMP = 2000;
/** This near either end nothing is scaled, so that the first and last rows arrive with the scrollbar. */
const EDGE = 2 * JUMP;
const OVERSCAN = 4;
/** What a server draws, and a browser before it has measured. It fills the default height. */
const FIRST_ROWS = 20;

/** Turns a distance along a range into the same place along another. */
function rescale(distance: number, from: number, to: number): number {
  if (distance <= EDGE || from === to) return distance;
  if (distance >= from - EDGE) return to - (from - distance);
  return EDGE + ((distance - EDGE) * (to - 2 * EDGE)) / (from - 2 * EDGE);
}

/** Which rows are in view, and where they stand in the scroller. Every row is as tall as the header. */
export class Viewport implements ReactiveController {
  #rowHeight = 40;
  /** Of the space under the header. */
  #height = 440;
  /** How far the rows are scrolled, as if nothing were scaled. */
  #top = 0;
  /** The scroller's own position when `#top` was last set. */
  #scrolled = 0;
  #mustAlign = false;
  #observer?: ResizeObserver;
  #header?: Element | null;

  constructor(private readonly host: UiTable) {
    host.addController(this);
  }

  get scroller(): HTMLElement {
    return this.host.renderRoot.querySelector('.scroller')!;
  }

  /** How many rows show whole. */
  get page(): number {
    return Math.max(1, Math.floor(this.#height / this.#rowHeight));
  }

  /** The rows to draw: from the first, up to but without the second. */
  get range(): [number, number] {
    const { count } = this.host.listing.rows;
    const size = Math.max(FIRST_ROWS, this.page + 1 + 2 * OVERSCAN);
    const first = Math.max(0, Math.min(Math.floor(this.#top / this.#rowHeight) - OVERSCAN, count - size));
    return [first, Math.min(count, first + size)];
  }

  get #length(): number {
    return this.host.listing.rows.count * this.#rowHeight;
  }

  get #reach(): number {
    return Math.max(0, this.#length - this.#height);
  }

  get #scrollReach(): number {
    return Math.max(0, Math.min(this.#length, TALLEST) - this.#height);
  }

  moveTo(top: number): void {
    if (top === this.#top) return;
    this.#top = top;
    this.#mustAlign = true;
  }

  /** Scrolls, at the next update, no further than it takes to show a row. */
  reveal(index: number): void {
    const start = index * this.#rowHeight;
    this.moveTo(Math.min(start, Math.max(this.#top, start + this.#rowHeight - this.#height)));
  }

  readonly onScroll = (): void => {
    const scrolled = this.scroller.scrollTop;
    const step = scrolled - this.#scrolled;
    if (!step || this.#mustAlign) return;
    const [reach, scrollReach] = [this.#reach, this.#scrollReach];
    const [before] = this.range;
    const isScaled = reach > scrollReach;
    const isStep = isScaled && Math.abs(step) < JUMP;
    this.#top = isStep ? this.#top + step : rescale(scrolled, scrollReach, reach);
    this.#scrolled = scrolled;
    if (isStep && Math.min(scrolled, scrollReach - scrolled) < EDGE) this.#mustAlign = true;
    if (isScaled || this.range[0] !== before) this.host.requestUpdate();
  };

  /** Steps move the rows further than the scrollbar's scale says, so it is put right when they stop. */
  readonly onScrollEnd = (): void => {
    if (this.#length <= TALLEST) return;
    this.onScroll();
    this.#mustAlign = true;
    this.host.requestUpdate();
  };

  hostConnected(): void {
    // A scroller that is moved forgets its position.
    this.#mustAlign = this.#top > 0;
  }

  hostUpdated(): void {
    const { scroller } = this;
    const table = scroller.querySelector('table');
    if (this.host.isConnected) this.#observe(table?.tHead);
    if (!table) return;
    this.moveTo(Math.max(0, Math.min(this.#top, this.#reach)));
    const height = `${this.#rowHeight + Math.min(this.#length, TALLEST)}px`;
    if (table.style.height !== height) table.style.height = height;
    if (this.#mustAlign) {
      const due = rescale(this.#top, this.#reach, this.#scrollReach);
      if (Math.abs(scroller.scrollTop - due) >= 0.5) scroller.scrollTop = due;
      this.#scrolled = scroller.scrollTop;
      this.#mustAlign = false;
    }
    const shift = this.#length > TALLEST ? this.#scrolled - this.#top : 0;
    table.tBodies[0]!.style.top = `${Math.round(this.range[0] * this.#rowHeight + shift)}px`;
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#header = undefined;
  }

  #observe(header: Element | null | undefined): void {
    if (header === this.#header) return;
    this.hostDisconnected();
    this.#header = header;
    if (!header) return;
    this.#observer ??= new ResizeObserver(() => this.#measure());
    for (const box of [header, this.scroller]) this.#observer.observe(box);
  }

  #measure(): void {
    // Unlike a bounding box, this ignores the transform of a dialog that is opening.
    const rowHeight = parseFloat(getComputedStyle(this.#header!).height);
    const height = this.scroller.clientHeight - rowHeight;
    if (!(rowHeight > 0 && height >= 0) || (rowHeight === this.#rowHeight && height === this.#height)) return;
    const isRescaled = rowHeight !== this.#rowHeight;
    this.moveTo((this.#top / this.#rowHeight) * rowHeight);
    this.#rowHeight = rowHeight;
    this.#height = height;
    // Another row height may resize the scroller, and to do that inside its observer is reported as a loop.
    if (isRescaled) requestAnimationFrame(() => this.host.requestUpdate());
    else this.host.requestUpdate();
  }
}
