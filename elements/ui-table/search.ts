import { fold } from '../../src/i18n/fold.js';
import type { Field, Row } from './columns.js';
import { remembering, toText } from './values.js';

export type Filter = string | ((row: Row) => unknown);

/** Finds the rows that hold every word of a text. A column's texts are made when first needed, and kept. */
export class Search {
  readonly #columns: { field: Field; texts: (string | undefined)[] }[];

  constructor(fields: Field[], size: number) {
    this.#columns = fields
      .filter((field) => field.key && field.filterable !== false)
      // Text comes first, since a row that matches there needs nothing formatted.
      .sort((a, b) => +(a.type !== 'text') - +(b.type !== 'text'))
      .map((field) => ({ field, texts: new Array<string | undefined>(size) }));
  }

  forget(position: number): void {
    for (const { texts } of this.#columns) texts[position] = undefined;
  }

  test(query: string): (row: Row, position: number) => boolean {
    const words = fold(query).split(/\s+/).filter(Boolean);
    const finders = this.#columns.map(({ field, texts }) => {
      // Both 1,250.00 and 1250 find an amount, and both Mar 9 and 2026-03-09 a date.
      const shown = (value: unknown): string =>
        fold(`${field.write(value)} ${field.type === 'boolean' ? '' : toText(value)}`);
      const textOf = field.type === 'text' ? (value: unknown) => fold(toText(value)) : remembering(shown);
      return (row: Row, at: number, word: string) => (texts[at] ??= textOf(field.read(row))).includes(word);
    });
    return (row, at) => words.every((word) => finders.some((find) => find(row, at, word)));
  }
}
