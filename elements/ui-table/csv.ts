import type { Field, Row } from './columns.js';
import { toText } from './values.js';

/** What a spreadsheet takes for a formula, also after spaces and in full-width form. */
const FORMULA = /^[\t\r\n]|^\s*[=+\-@＝＋－＠]/;
const NEGATIVE = /^-\d*\.?\d+(e[+-]?\d+)?$/i;

function cell(value: unknown, type?: Field['type']): string {
  const text = toText(value);
  const isNumber = (type === 'number' || typeof value !== 'string') && NEGATIVE.test(text);
  const safe = FORMULA.test(text) && !isNumber ? `'${text}` : text;
  // Some spreadsheets also split at a semicolon or a tab.
  return /[",;\t\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** RFC 4180 text. Values are as the rows hold them, unformatted, so that a program can read them back. */
export function toCsv(fields: Field[], rows: Row[]): string {
  const columns = fields.filter(({ key }) => key);
  // Readers skip an empty line, so one blank cell is written out.
  const line = (cells: string[]): string => `${cells.join() || '""'}\r\n`;
  const lines = rows.map((row) => line(columns.map((field) => cell(field.read(row), field.type))));
  return columns.length ? line(columns.map(({ label }) => cell(label))) + lines.join('') : '';
}

export function save(csv: string, name: string): void {
  // Without the byte order mark, Excel does not read it as UTF-8.
  const href = URL.createObjectURL(new Blob(['\uFEFF', csv], { type: 'text/csv;charset=utf-8' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  // Safari reads the address some time after the click.
  setTimeout(URL.revokeObjectURL, 10_000, href);
}
