import type { Row } from './columns.js';

export interface PageRequest {
  offset: number;
  limit: number;
  /** A column's key, after `-` for descending order, or empty. */
  sort: string;
  filter: string;
  /** Aborted when the page is no longer wanted. */
  signal: AbortSignal;
}

export interface PageReply {
  rows: Row[];
  /** How many rows pass the filter. */
  total: number;
}

export type Source = (page: PageRequest) => PageReply | Promise<PageReply>;

const KEPT_PAGES = 20;
/** While the scrollbar is dragged, pages fly by. One must stay in view this long to be asked for. */
const LINGER = 120;

export function sourceAt(address: string): Source {
  return async ({ signal, offset, limit, sort, filter }) => {
    // Only a table with `src` pays for the data layer.
    const { request } = await import('../../src/data/request.js');
    return request<PageReply>(address, {
      signal,
      query: { offset, limit, sort: sort || null, filter: filter || null },
    });
  };
}

/** The answer to one sort and filter, fetched a page at a time. Another question gets another one of these. */
export class PagedRows {
  /** In the order of last use. */
  readonly #pages = new Map<number, Row[]>();
  readonly #flights = new Map<number, AbortController>();
  readonly #failed = new Set<number>();
  #wanted: number[] = [];
  #total?: number;

  constructor(
    private readonly source: Source,
    private readonly query: Pick<PageRequest, 'limit' | 'sort' | 'filter'>,
    private readonly onChange: (failure?: { error: unknown }) => void,
    /** The count to assume until a reply comes, so that the table keeps its height. */
    private readonly expected: number,
  ) {}

  get count(): number {
    return this.#total ?? (this.hasFailed ? 0 : this.expected);
  }

  get isAnswered(): boolean {
    return this.#total !== undefined;
  }

  get isLoading(): boolean {
    return !this.hasFailed && (!this.isAnswered || this.#wanted.some((page) => !this.#pages.has(page)));
  }

  get hasFailed(): boolean {
    return this.isAnswered ? this.#wanted.some((page) => this.#failed.has(page)) : this.#failed.size > 0;
  }

  at(index: number): Row | undefined {
    return this.#pages.get(Math.floor(index / this.query.limit))?.[index % this.query.limit];
  }

  /** The rows that are at hand. */
  shown(): Row[] {
    return [...this.#pages].sort(([a], [b]) => a - b).flatMap(([, rows]) => rows);
  }

  /** Fetches the pages of the rows in view, and gives up on the others. `held` is a row whose page must not be dropped. */
  want(first: number, end: number, held: number): void {
    const pageOf = (index: number): number => Math.floor(index / this.query.limit);
    this.#wanted = [];
    for (let page = pageOf(first); page <= pageOf(Math.max(first, end - 1)); page++) this.#wanted.push(page);
    const isRushing = this.abort(this.#wanted);
    for (const page of [pageOf(held), ...this.#wanted]) {
      const rows = this.#pages.get(page);
      if (rows && this.#pages.delete(page)) this.#pages.set(page, rows);
    }
    for (const page of this.#pages.keys()) {
      if (this.#pages.size > Math.max(KEPT_PAGES, this.#wanted.length + 1)) this.#pages.delete(page);
    }
    for (const page of this.#wanted) {
      if (![this.#pages, this.#flights, this.#failed].some((had) => had.has(page))) void this.#load(page, isRushing);
    }
  }

  /** Tells whether there was anything to abort. */
  abort(except: number[] = []): boolean {
    const unwanted = [...this.#flights].filter(([page]) => !except.includes(page));
    for (const [page, flight] of unwanted) {
      this.#flights.delete(page);
      flight.abort();
    }
    return unwanted.length > 0;
  }

  retry(): void {
    this.#failed.clear();
  }

  /** Every row, past the cache. */
  async fetchAll(): Promise<Row[]> {
    const pages: Row[][] = [];
    for (let total = 1; pages.length * this.query.limit < total;) {
      const reply = await this.#fetch(pages.length, new AbortController().signal);
      pages.push(reply.rows);
      total = reply.total;
    }
    return pages.flat();
  }

  async #load(page: number, lingers: boolean): Promise<void> {
    const flight = new AbortController();
    this.#flights.set(page, flight);
    let failure: { error: unknown } | undefined;
    try {
      // Even with no wait, the source is called after the render that asked for it.
      await (lingers && new Promise((done) => setTimeout(done, LINGER)));
      flight.signal.throwIfAborted();
      const { rows, total } = await this.#fetch(page, flight.signal);
      flight.signal.throwIfAborted();
      // Rows came or went, so other pages no longer line up. Those in view stay, or they could refetch each other for ever.
      if (total !== this.#total) {
        for (const [other, { length }] of this.#pages) {
          const isShort = length < Math.min(this.query.limit, total - other * this.query.limit);
          if (isShort || !this.#wanted.includes(other)) this.#pages.delete(other);
        }
      }
      this.#pages.set(page, rows);
      this.#total = total;
    } catch (error) {
      if (flight.signal.aborted) return;
      this.#failed.add(page);
      failure = { error };
    }
    this.#flights.delete(page);
    this.onChange(failure);
  }

  async #fetch(page: number, signal: AbortSignal): Promise<PageReply> {
    const { limit } = this.query;
    const offset = page * limit;
    const { rows, total } = (await this.source({ ...this.query, offset, signal })) ?? {};
    const refuse = (cause: string): never => {
      const error = new TypeError(`<ui-table>: the reply for offset ${offset} ${cause}.`);
      console.warn(error.message);
      throw error;
    };
    if (!Array.isArray(rows) || !Number.isInteger(total) || total < 0) refuse('is not { rows: [], total: 0 }');
    const due = Math.max(0, Math.min(limit, total - offset));
    if (rows.length < due) refuse(`has ${rows.length} rows of ${due}. Set page-size to what the source gives`);
    return { rows: rows.slice(0, due), total };
  }
}
