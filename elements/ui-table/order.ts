import { fold } from '../../src/i18n/fold.js';
import { intl } from '../../src/i18n/formats.js';
import { toDate } from '../../src/i18n/moment.js';
import type { Field, Row } from './columns.js';
import { isBlank, remembering, toBoolean, toNumber, toText } from './values.js';

/** What a row is sorted by. A blank has nothing. */
type Value = string | number | undefined;

/** Up to this many changed rows are put in their places one by one. More, and all are sorted again. */
const FEW = 200;

function converter(type: Field['type']): (value: unknown) => Value {
  if (type === 'number') return toNumber;
  if (type === 'date') return remembering((value) => toDate(value)?.date.getTime());
  return (value) => (isBlank(value) ? undefined : type === 'text' ? toText(value) : +toBoolean(value));
}

/** The first seven letters of each text as one number, without case and accents: a cheap guess at its place. */
function guessPlaces(texts: (string | undefined)[]): Float64Array {
  const weights: number[] = [];
  const places = new Float64Array(texts.length);
  texts.forEach((text = '', id) => {
    for (let at = 0; at < 7; at++) {
      const code = at < text.length ? text.charCodeAt(at) : 0;
      const weight = (weights[code] ??= Math.min(fold(String.fromCharCode(code)).charCodeAt(0) || 0, 127));
      places[id] = places[id]! * 128 + weight;
    }
  });
  return places;
}

/** The positions of rows in the order of one column. Equal rows keep their order and blanks are last, either way. */
export class Order {
  positions: number[] = [];
  #values: Value[] = [];
  readonly #compare: (a: never, b: never) => number;

  constructor(
    private readonly field: Field,
    private readonly direction: 1 | -1,
    locale: string,
  ) {
    this.#compare =
      field.type === 'text'
        ? intl(Intl.Collator, { numeric: true }, locale).compare
        : (a: number, b: number) => a - b || 0;
  }

  /** Follows the rows at the `changed` positions, or all of them. Tells whether the order may be another. */
  update(rows: Row[], changed?: number[]): boolean {
    const convert = converter(this.field.type);
    const valueOf = (row: Row): Value => convert(this.field.read(row));
    const values = changed ? this.#values : (this.#values = rows.map(valueOf));
    const moved = changed?.filter((at) => {
      const [isNew, before] = [at >= values.length, values[at]];
      return (values[at] = valueOf(rows[at]!)) !== before || isNew;
    });
    if (!moved || moved.length > FEW) this.#sort();
    else if (moved.length) this.#place(moved);
    return moved?.length !== 0;
  }

  #place(moved: number[]): void {
    const gone = new Set(moved);
    const positions = (this.positions = this.positions.filter((at) => !gone.has(at)));
    for (const at of moved) {
      let [low, high] = [0, positions.length];
      while (low < high) {
        const middle = (low + high) >> 1;
        if (this.#isBefore(positions[middle]!, at)) low = middle + 1;
        else high = middle;
      }
      positions.splice(low, 0, at);
    }
  }

  #isBefore(one: number, other: number): boolean {
    const [a, b] = [this.#values[one], this.#values[other]];
    const difference =
      a === undefined || b === undefined
        ? +(a === undefined) - +(b === undefined)
        : this.#compare(a as never, b as never) * this.direction;
    return (difference || one - other) < 0;
  }

  /** Collation is the dear part, so only distinct values are compared, and rows are then dealt out by rank. */
  #sort(): void {
    const values = this.#values;
    const ids = new Map<Value, number>([[undefined, 0]]);
    const idAt = new Uint32Array(values.length);
    for (let at = 0; at < values.length; at++) {
      let id = ids.get(values[at]);
      if (id === undefined) ids.set(values[at], (id = ids.size));
      idAt[at] = id;
    }
    const distinct = [...ids.keys()] as never[];
    const compare = (a: number, b: number): number => this.#compare(distinct[a]!, distinct[b]!);
    const sorted = distinct.map((_, id) => id).slice(1);
    const places = this.field.type === 'text' ? guessPlaces(distinct) : distinct;
    sorted.sort((a, b) => (places[a] === places[b] ? compare(a, b) : places[a]! < places[b]! ? -1 : 1));

    const ranks = new Uint32Array(ids.size);
    let rank = 0;
    const confirm = (id: number, index: number): boolean => {
      const step = index && compare(id, sorted[index - 1]!);
      ranks[id] = rank = index && rank + +(step > 0);
      return step >= 0;
    };
    // The collator has the last word. Where the guess was right, that is one comparison for each value.
    if (!sorted.every(confirm)) sorted.sort(compare).forEach(confirm);
    if (this.direction < 0) for (const id of sorted) ranks[id] = rank - ranks[id]!;
    ranks[0] = ++rank;

    const starts = new Uint32Array(rank + 2);
    idAt.forEach((id) => starts[ranks[id]! + 1]!++);
    for (let next = 1; next <= rank; next++) starts[next]! += starts[next - 1]!;
    const positions = (this.positions = new Array<number>(values.length));
    idAt.forEach((id, at) => (positions[starts[ranks[id]!]!++] = at));
  }
}
