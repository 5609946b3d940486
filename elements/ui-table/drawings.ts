import { isServer, type ReactiveController, type ReactiveElement } from 'lit';
import { kernel, type Tracker } from '../../src/store/kernel.js';
import type { Field, Row } from './columns.js';

interface Drawing {
  cells?: unknown[];
  tracker?: Tracker;
  isUsed: boolean;
}

function draw(field: Field, row: Row): unknown {
  try {
    return field.render ? field.render(row) : field.write(field.read(row));
  } catch (error) {
    // One bad row must not blank the table.
    console.error(`<ui-table>: the column "${field.label}" could not draw a row.`, error);
    return '';
  }
}

/** The content of the rows in view. Each is kept until something that it read from a store changes. */
export class Drawings implements ReactiveController {
  readonly #kept = new Map<Row, Drawing>();
  #fields?: Field[];

  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
  }

  of(row: Row, fields: Field[]): unknown[] {
    if (fields !== this.#fields) this.clear();
    this.#fields = fields;
    const drawAll = (): unknown[] => fields.map((field) => draw(field, row));
    if (isServer) return drawAll();
    const drawing = this.#kept.get(row) ?? { isUsed: true };
    this.#kept.set(row, drawing);
    drawing.isUsed = true;
    drawing.tracker ??= kernel.tracker(() => {
      drawing.cells = undefined;
      this.host.requestUpdate();
    });
    return (drawing.cells ??= drawing.tracker.track(drawAll));
  }

  clear(): void {
    for (const { tracker } of this.#kept.values()) tracker?.stop();
    this.#kept.clear();
  }

  hostUpdated(): void {
    if (!this.host.isConnected) this.clear();
    for (const [row, drawing] of this.#kept) {
      if (!drawing.isUsed) {
        drawing.tracker?.stop();
        this.#kept.delete(row);
      }
      drawing.isUsed = false;
    }
  }

  hostDisconnected(): void {
    this.clear();
  }
}
