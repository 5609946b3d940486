import { warnWrong } from '../../src/element/rules.js';
import { reader } from '../../src/element/records.js';
import { toDate } from '../../src/i18n/moment.js';
import { isObject } from '../../src/store/json.js';
import { isBlank, writer } from './values.js';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- rows are the user's, of any shape
export type Row = Record<string, any>;

export interface Column {
  /** Where the value is in a row, such as `total` or `customer.name`. A column that only renders needs none. */
  key?: string;
  /** The heading. The default is made from the key. */
  label?: string;
  /** The default is guessed from the first rows. */
  type?: 'text' | 'number' | 'date' | 'boolean';
  /** Options for `Intl`, for numbers and dates. */
  format?: Intl.NumberFormatOptions | Intl.DateTimeFormatOptions;
  /** Pixels, a CSS length, or a share of the free space such as `2fr`. */
  width?: number | string;
  align?: 'start' | 'center' | 'end';
  sortable?: boolean;
  /** Whether a `filter` text searches it. */
  filterable?: boolean;
  resizable?: boolean;
  /** Gives the cell's content: text, a node or a Lit template. */
  render?(row: Row): unknown;
}

/** A column with its defaults filled in, for one language. */
export interface Field extends Column {
  key: string;
  label: string;
  type: (typeof TYPES)[number];
  align: (typeof ALIGNMENTS)[number];
  read(row: Row): unknown;
  write(value: unknown): string;
}

const TYPES = ['text', 'number', 'date', 'boolean'] as const;
const ALIGNMENTS = ['start', 'center', 'end'] as const;

function keysOf(row: unknown, depth: number = 2): string[] {
  return Object.entries(isObject(row) ? row : {}).flatMap(([key, value]) =>
    depth && isObject(value) && !Array.isArray(value) && !toDate(value)
      ? keysOf(value, depth - 1).map((inner) => `${key}.${inner}`)
      : key,
  );
}

function guessType(key: string, sample: Row[]): Field['type'] {
  const values = sample.map(reader(key)).filter((value) => !isBlank(value));
  const kinds = new Set(
    values.map((value) => {
      const kind = typeof value;
      if (kind === 'number' || kind === 'boolean') return kind;
      // A long run of digits would pass for a time, and is more often an account or a phone.
      return (kind === 'object' || /^\d{4}-/.test(String(value))) && toDate(value) ? 'date' : 'text';
    }),
  );
  return kinds.size === 1 ? [...kinds][0]! : 'text';
}

/** The given columns or else those of the first row, each with a type. */
export function complete(given: Column[] | undefined, sample: Row[]): Column[] {
  return (given ?? keysOf(sample[0])).map((entry) => {
    const column: Column = typeof entry === 'string' ? { key: entry } : entry;
    return { ...column, type: column?.type ?? guessType(String(column?.key ?? ''), sample) };
  });
}

/** `customer.firstName` gives `Customer first name`. */
function labelFor(key: string): string {
  return key
    .replace(/(\p{Ll})(\p{Lu})(?=\p{Ll})/gu, (_, last: string, first: string) => `${last} ${first.toLowerCase()}`)
    .replace(/[._\s]+/g, ' ')
    .trim()
    .replace(/^./u, (first) => first.toUpperCase());
}

export function toField(host: Element, column: Column, index: number, locale: string): Field {
  const warn = (name: string, value: unknown, advice: string): undefined =>
    void warnWrong(host, `columns[${index}].${name}`, value, advice);
  const keyword = <T extends string>(name: 'type' | 'align', allowed: readonly T[]): T | undefined =>
    column[name] == null || allowed.includes(column[name] as T)
      ? (column[name] as T)
      : warn(name, column[name], `one of ${allowed.join(', ')}`);
  const key = String(column.key ?? '');
  const type = keyword('type', TYPES) ?? 'text';
  const { render, width, format } = column;
  if (!key && !render) warn('key', key, 'the name of a value in each row, or give a render function');
  const isWidth = typeof width === 'number' ? width > 0 : /^\d*\.?\d+(px|r?em|ch|%|fr)?$/.test(width ?? '1');
  return {
    ...column,
    key,
    type,
    label: String(column.label ?? labelFor(key)),
    align: keyword('align', ALIGNMENTS) ?? (type === 'number' ? 'end' : 'start'),
    width: isWidth ? width : warn('width', width, 'pixels, or a width such as 12rem or 2fr'),
    sortable: !!key && column.sortable !== false,
    render: !render || typeof render === 'function' ? render : warn('render', render, 'a function of the row'),
    read: reader(key),
    write: writer(type, format, locale, (cause) => warn('format', JSON.stringify(format), `Intl options (${cause})`)),
  };
}
