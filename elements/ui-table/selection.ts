import { reader } from '../../src/element/records.js';
import { kernel } from '../../src/store/kernel.js';
import { type Row } from './columns.js';
import { LocalRows } from './local-rows.js';
import type { UiTable } from './ui-table.js';

/** The selected rows, by key, so that they outlast a sort, a filter and a page's time in the cache. */
export class Selection {
  /** Whether all, some or none of the rows that pass the filter are selected, as `aria-checked` says it. */
  extent: 'true' | 'mixed' | 'false' = 'false';
  #keys = new Set<unknown>();
  #readKey = reader('id');
  /** The key of the row that a range starts from. */
  #anchor: unknown;
  /** What the last range added, which the next one from the same anchor takes back. */
  #ranged: unknown[] = [];
  #seen: unknown[] = [];
  /** Selected rows of a source, which its cache may drop. */
  #remote = new Map<unknown, Row>();

  constructor(private readonly host: UiTable) {}

  keyOf(row: Row): unknown {
    return this.#readKey(row) ?? row;
  }

  has(row: Row): boolean {
    return this.#keys.has(this.keyOf(row));
  }

  update(): void {
    const { selected, rowKey, listing } = this.host;
    const now = [selected, selected?.length, rowKey, listing.version];
    if (now.every((item, index) => item === this.#seen[index])) return;
    this.#seen = now;
    kernel.untracked(() => {
      this.#readKey = reader(rowKey || 'id');
      this.#keys = new Set(selected);
      const shown = this.#keys.size ? listing.rows.shown() : [];
      const has = (row: Row): boolean => this.has(row);
      this.extent = !shown.some(has)
        ? 'false'
        : shown.length === listing.rows.count && shown.every(has)
          ? 'true'
          : 'mixed';
      const chosen = listing.paged ? [...this.#remote.values(), ...shown].filter(has) : [];
      this.#remote = new Map(chosen.map((row) => [this.keyOf(row), row]));
    });
  }

  rows(): Row[] {
    const { rows } = this.host.listing;
    return rows instanceof LocalRows ? rows.all.filter((row) => this.has(row)) : [...this.#remote.values()];
  }

  toggle(index: number): void {
    const row = this.host.listing.rows.at(index);
    if (!row || this.host.selection === 'none') return;
    const key = (this.#anchor = this.keyOf(row));
    const keys = new Set(this.host.selection === 'multiple' ? this.#keys : []);
    if (this.#keys.has(key)) keys.delete(key);
    else keys.add(key);
    this.#ranged = [];
    this.#commit(keys);
  }

  /** Selects from the anchor to a row. `start` stands in for an anchor that is missing or filtered out. */
  extend(index: number, start: number = index): void {
    if (this.host.selection !== 'multiple') return this.toggle(index);
    const { rows } = this.host.listing;
    const keyAt = (at: number): unknown => rows.at(at) && this.keyOf(rows.at(at)!);
    // It is mostly near, so the search goes outwards.
    for (let away = 0; this.#anchor !== undefined && away < rows.count; away++) {
      const found = [index - away, index + away].find((at) => keyAt(at) === this.#anchor);
      if (found === undefined) continue;
      start = found;
      break;
    }
    this.#anchor = keyAt(start);
    const keys = new Set(this.#keys);
    for (const key of this.#ranged.splice(0)) keys.delete(key);
    for (let at = Math.min(start, index); at <= Math.max(start, index); at++) {
      const key = keyAt(at);
      if (key === undefined || keys.has(key)) continue;
      keys.add(key);
      this.#ranged.push(key);
    }
    this.#commit(keys);
  }

  /** The user moved on without selecting, so the next range by keys starts where they are. */
  dropAnchor(): void {
    this.#anchor = undefined;
    this.#ranged = [];
  }

  /** Selects or clears the rows that pass the filter. Of a source, those are the rows at hand. */
  setAll(isOn: boolean): void {
    if (this.host.selection !== 'multiple') return;
    const { rows, paged } = this.host.listing;
    const keys = new Set(paged && !isOn ? [] : this.#keys);
    for (const row of rows.shown()) keys[isOn ? 'add' : 'delete'](this.keyOf(row));
    this.dropAnchor();
    this.#commit(keys);
  }

  #commit(keys: Set<unknown>): void {
    const selected = [...keys];
    if (keys.size === this.#keys.size && selected.every((key) => this.#keys.has(key))) return;
    this.host.selected = selected;
    this.update();
    this.host.report('ui-select', { selected });
  }
}
