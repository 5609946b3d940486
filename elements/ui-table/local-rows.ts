import type { Branch } from '../../src/store/branch.js';
import { kernel } from '../../src/store/kernel.js';
import type { Field, Row } from './columns.js';
import { Order } from './order.js';
import { Search, type Filter } from './search.js';

/** A list that is all in memory, sorted and filtered by position, so that the list itself is never changed. */
export class LocalRows {
  /** Our own copy of the list, as it was last read. */
  all: Row[] = [];
  /** For rows of a store, when each last changed. Comparing these finds a change with no signal for each row. */
  #stamps: (number | undefined)[] = [];
  #branches: (Branch | undefined)[] = [];
  /** The positions that changed since the last `arrange`. Nothing means all. */
  #changed?: number[];
  #asked: { fields?: Field[]; sort?: string; filter?: Filter } = {};
  #order?: Order;
  #search?: Search;
  #passes?: boolean[];
  #shown?: number[];

  get count(): number {
    return (this.#shown ?? this.all).length;
  }

  at(index: number): Row | undefined {
    return this.all[this.#shown ? this.#shown[index]! : index];
  }

  shown(): Row[] {
    return this.#shown?.map((at) => this.all[at]!) ?? this.all;
  }

  /** Call it untracked. */
  read(list: Row[]): void {
    const stored = kernel.branchOf(list)?.data as Row[] | undefined;
    if (!stored || stored.length < this.#stamps.length || !this.#stamps.length) {
      this.all = stored ? [] : Array.from(list);
      this.#stamps = [];
      this.#changed = undefined;
    }
    for (let at = 0; stored && at < stored.length; at++) {
      const row = stored[at]!;
      const isSame = at < this.all.length && row === this.all[at];
      if (!isSame) this.#branches[at] = kernel.branchOf(row);
      const stamp = this.#branches[at]?.trackDeeply();
      if (isSame && stamp === this.#stamps[at]) continue;
      this.all[at] = row;
      this.#stamps[at] = stamp;
      this.#changed?.push(at);
    }
    this.#branches.length = this.#stamps.length;
  }

  /** Does only the work that the changes call for, and tells whether there were any. Call it untracked. */
  arrange(fields: Field[], sort: string, filter: Filter, locale: string): boolean {
    const asked = this.#asked;
    const changed = fields === asked.fields ? this.#changed : undefined;
    if (changed?.length === 0 && sort === asked.sort && filter === asked.filter) return false;
    this.#asked = { fields, sort, filter };
    this.#changed = [];

    let hasMoved = true;
    if (changed && sort === asked.sort) hasMoved = !!this.#order?.update(this.all, changed);
    else {
      const field = sort ? fields.find(({ key }) => key && (key === sort || `-${key}` === sort)) : undefined;
      this.#order = field && new Order(field, field.key === sort ? 1 : -1, locale);
      this.#order?.update(this.all);
    }

    if (!changed) this.#search = undefined;
    else if (this.#search) for (const at of changed) this.#search.forget(at);
    if (this.#sift(fields, filter, filter === asked.filter ? changed : undefined) || hasMoved) {
      const [passes, positions] = [this.#passes, this.#order?.positions];
      this.#shown = passes ? (positions ?? this.all.map((_, at) => at)).filter((at) => passes[at]) : positions;
    }
    return true;
  }

  /** Tells whether other rows may pass than before. */
  #sift(fields: Field[], filter: Filter, changed?: number[]): boolean {
    const before = this.#passes;
    // A filter that throws leaves no stale verdicts behind.
    this.#passes = undefined;
    if (!filter) return !!before;
    const test =
      typeof filter === 'string'
        ? (this.#search ??= new Search(fields, this.all.length)).test(filter)
        : (row: Row) => !!row && !!filter(row);
    if (!changed || !before) return !!(this.#passes = this.all.map(test));
    const flipped = changed.filter((at) => before[at] !== (before[at] = test(this.all[at]!, at)));
    this.#passes = before;
    return flipped.length > 0;
  }
}
