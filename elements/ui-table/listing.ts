import { isServer, type PropertyValues, type ReactiveController } from 'lit';
import { getLocale } from '../../src/i18n/language.js';
import { readBound } from '../../src/store/binding.js';
import { watch } from '../../src/store/index.js';
import { kernel } from '../../src/store/kernel.js';
import { complete, toField, type Field, type Row } from './columns.js';
import { LocalRows } from './local-rows.js';
import { PagedRows, sourceAt } from './paged-rows.js';
import type { Filter } from './search.js';
import type { UiTable } from './ui-table.js';

/** How many rows a column's type is guessed from. */
const SAMPLE = 20;

const differ = (now: unknown[], before: unknown[]): boolean => now.some((item, index) => item !== before[index]);

/** What the table lists: its columns, and its rows from wherever they come. */
export class Listing implements ReactiveController {
  fields: Field[] = [];
  rows: LocalRows | PagedRows = new LocalRows();
  /** Grows whenever the rows, or their order, may have changed. */
  version = 0;
  #origin: unknown[] = [];
  #question: unknown[] = [];
  #shape: unknown[] = [];
  #sample: Row[] = [];
  #isStale = true;
  #stopWatching?: () => void;

  constructor(private readonly host: UiTable) {
    host.addController(this);
  }

  get paged(): PagedRows | undefined {
    return this.rows instanceof PagedRows ? this.rows : undefined;
  }

  get filter(): Filter {
    const { filter } = this.host;
    return typeof filter === 'function' ? filter : String(filter ?? '').trim();
  }

  get phase(): 'ready' | 'loading' | 'empty' | 'error' {
    if (this.rows.count) return 'ready';
    if (this.host.error || this.paged?.hasFailed) return 'error';
    return this.host.loading || this.paged?.isLoading ? 'loading' : 'empty';
  }

  get isBusy(): boolean {
    return this.host.loading || !!this.paged?.isLoading;
  }

  hostDisconnected(): void {
    this.#unwatch();
    this.paged?.abort();
  }

  reload(): void {
    this.#isStale = true;
    this.#question = [];
  }

  /** Catches up with the host's properties and the store. It costs nothing when they are as they were. */
  update(changed?: PropertyValues): void {
    const { rows, source, src, bind, columns } = this.host;
    const locale = getLocale();
    const origin = [rows, source, src, bind];
    if (differ(origin, this.#origin)) {
      this.#origin = origin;
      this.#unwatch();
      this.paged?.abort();
      this.rows = new LocalRows();
      this.#question = [];
      this.#sample = [];
    }
    // Columns may be a branch of the store. They are few, so the render may depend on them.
    const given = JSON.stringify(columns, (_, value: unknown) => (typeof value === 'function' ? 0 : value));
    kernel.untracked(() => {
      if (!rows && (source || src)) this.#ask();
      else if (this.#isStale || !this.#stopWatching) this.#read();
      const completed = complete(columns, this.#sample);
      const shape = [columns, given, locale, JSON.stringify(completed.map(({ key, type }) => [key, type]))];
      if (differ(shape, this.#shape) || changed?.has('columns')) {
        this.#shape = shape;
        this.fields = completed.map((column, index) => toField(this.host, column, index, locale));
      }
      if (this.rows instanceof LocalRows && this.rows.arrange(this.fields, this.host.sort ?? '', this.filter, locale)) {
        this.version++;
      }
    });
  }

  #read(): void {
    const { rows, bind } = this.host;
    const find = (): unknown => rows ?? readBound(bind);
    const found = find();
    const list = Array.isArray(found) ? (found as Row[]) : [];
    if (found != null && found !== list) console.warn(`<ui-table>: bind="${bind}" is not an array. Bind it to rows.`);
    (this.rows as LocalRows).read(list);
    if (list.length) this.#sample = list.slice(0, SAMPLE);
    this.#isStale = false;
    if (isServer || !this.host.isConnected) return;
    const onChange = (): void => {
      this.#isStale = true;
      this.host.requestUpdate();
    };
    // One signal for the whole list. Depending on each row's sorted value would take one for each row.
    this.#stopWatching ??= watch(find, onChange, { deep: !rows || !!kernel.branchOf(rows) });
  }

  #unwatch(): void {
    this.#stopWatching?.();
    this.#stopWatching = undefined;
  }

  #ask(): void {
    const { host, filter } = this;
    const question = [host.sort, filter, host.pageSize];
    if (differ(question, this.#question)) {
      this.#question = question;
      if (typeof filter === 'function') console.warn('<ui-table>: a source cannot take a filter function. Use text.');
      const query = { limit: host.pageSize, sort: host.sort ?? '', filter: typeof filter === 'string' ? filter : '' };
      const onChange = (failure?: { error: unknown }): void => {
        this.version++;
        host.requestUpdate();
        if (failure) host.report('ui-error', failure);
      };
      this.paged?.abort();
      this.rows = new PagedRows(host.source ?? sourceAt(host.src), query, onChange, this.rows.count);
      this.version++;
    }
    if (!this.#sample.length) this.#sample = this.rows.shown().slice(0, SAMPLE);
  }
}
