import { reader } from '../../src/element/records.js';
import { isObject } from '../../src/store/json.js';

/** How many records are looked at to infer keys. */
const SAMPLE = 200;
const USUAL_X = ['x', 'label', 'date', 'time', 'timestamp', 'name', 'category', 'day', 'week', 'month', 'year'];
/** Beyond this, sums and ranges would overflow. */
const LARGEST = 1e300;

export interface Keys {
  /** With none, records count from 1. */
  x?: string;
  /** The empty key is a record that is itself a number. */
  y: string[];
}

export function isBlank(value: unknown): boolean {
  return value == null || value === '' || Number.isNaN(value);
}

/** `NaN` is a gap. Back ends send decimals as text, to keep their digits. */
export function toNumber(value: unknown): number {
  const isNumeric = typeof value === 'string' ? value.trim() : typeof value === 'number' || typeof value === 'bigint';
  const number = isNumeric ? Number(value) : NaN;
  // Adding 0 turns -0, which Intl writes with its sign, into 0.
  return Math.abs(number) <= LARGEST ? number + 0 : NaN;
}

/** Fills in the keys that the author left out, and warns of those that no record has. */
export function chooseKeys(records: unknown[], given: Keys, warn: (message: string) => void): Keys {
  const stride = Math.ceil(records.length / SAMPLE);
  const sample = records.filter((record, index) => (index < SAMPLE || index % stride === 0) && isObject(record));
  if (!sample.length) return { y: [''] };
  const all = [...new Set(sample.flatMap((record) => Object.keys(record as object)))];
  const exists = (attribute: string, key: string): boolean => {
    const read = reader(key);
    if (records.some((record) => read(record) !== undefined)) return true;
    warn(`no record has the key "${key}" that ${attribute} names. Use one of ${all.slice(0, 20).join(', ')}.`);
    return false;
  };
  for (const key of given.y) exists('y', key);

  const valuesOf = (key: string): unknown[] => sample.map(reader(key)).filter((value) => !isBlank(value));
  const isNumeric = (key: string): boolean => valuesOf(key).some((value) => !Number.isNaN(toNumber(value)));
  const isText = (key: string): boolean =>
    !isNumeric(key) && valuesOf(key).some((value) => typeof value === 'string' || value instanceof Date);
  const free = all.filter((key) => !given.y.includes(key) && !/^_?id$/i.test(key));
  const candidates = free.filter((key) => !/^(y|value)$/.test(key));
  const needed = given.y.length ? 0 : 1;
  const x =
    (given.x && exists('x', given.x) ? given.x : undefined) ??
    USUAL_X.flatMap((usual) => candidates.filter((key) => key.toLowerCase() === usual)).find(
      // In `{ task: 'Build', time: 42 }` the only number is the value.
      (key) => !needed || !isNumeric(key) || free.some((other) => other !== key && !isText(other)),
    ) ??
    candidates.find(isText) ??
    (free.filter(isNumeric).length > needed ? candidates.find(isNumeric) : undefined);
  return { x, y: given.y.length ? given.y : free.filter((key) => key !== x && isNumeric(key)) };
}
