import { reader } from '../../src/element/records.js';
import { toDate } from '../../src/i18n/moment.js';
import { chooseKeys, isBlank, toNumber, type Keys } from './keys.js';

/** Records as columns, in the order of x. */
export interface Dataset {
  /** A `day` is a date with no time. */
  kind: 'category' | 'number' | 'day' | 'moment';
  count: number;
  /** Numbers, times, or the places of categories. */
  xs: Float64Array;
  categories: string[];
  xKey?: string;
  /** `NaN` is a gap. */
  columns: { key: string; values: Float64Array }[];
  /** Whether there is no number at all. */
  isEmpty: boolean;
}

/** The places on a continuous axis, with `NaN` for a blank. Nothing, if the values are categories. */
function measure(raw: unknown[]): Pick<Dataset, 'kind' | 'xs'> | undefined {
  const xs = new Float64Array(raw.length).fill(NaN);
  let kind: Dataset['kind'] | undefined;
  for (let index = 0; index < raw.length; index++) {
    const value = raw[index];
    if (isBlank(value)) continue;
    if (typeof value === 'number') {
      if ((kind ??= 'number') !== 'number') return undefined;
      xs[index] = toNumber(value);
    } else {
      // A long run of digits is more likely an order's number than a time.
      const moment = kind === 'number' || (typeof value === 'string' && value[4] !== '-') ? undefined : toDate(value);
      if (!moment) return undefined;
      kind = moment.isDay && kind !== 'moment' ? 'day' : 'moment';
      xs[index] = +moment.date;
    }
  }
  return kind && { kind, xs };
}

export function readDataset(records: unknown[], given: Keys, warn: (message: string) => void): Dataset {
  const keys = chooseKeys(records, given, warn);
  const readX = keys.x ? reader(keys.x) : (_: unknown, index: number): number => index + 1;
  const raw = Array.from(records, readX);
  const measured = measure(raw);
  const places = measured?.xs ?? new Float64Array(raw.length).map((_, index) => index);

  const order: number[] = [];
  let isSorted = true;
  for (let index = 0, last = -Infinity; index < places.length; index++) {
    const place = places[index]!;
    if (Number.isNaN(place)) continue;
    isSorted &&= place >= last;
    last = place;
    order.push(index);
  }
  if (!isSorted) order.sort((a, b) => places[a]! - places[b]!);
  if (order.length < records.length) {
    const first = places.findIndex(Number.isNaN);
    warn(`records with no "${keys.x}" are left out: ${records.length - order.length}, the first at index ${first}.`);
  }

  const column = (read: (index: number) => number): Float64Array => {
    const values = new Float64Array(order.length);
    for (let index = 0; index < order.length; index++) values[index] = read(order[index]!);
    return values;
  };
  const columns = keys.y.map((key) => {
    const read = reader(key);
    return { key, values: column((index) => toNumber(read(records[index]))) };
  });
  return {
    kind: measured?.kind ?? 'category',
    count: order.length,
    xs: column((index) => places[index]!),
    categories: measured ? [] : raw.map((value) => (isBlank(value) ? '–' : String(value))),
    xKey: keys.x,
    columns,
    isEmpty: columns.every(({ values }) => values.every(Number.isNaN)),
  };
}
