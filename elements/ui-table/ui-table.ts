import { isServer, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { define } from '../../src/element/define.js';
import { property } from '../../src/element/property.js';
import { integer, oneOf, optionalText } from '../../src/element/rules.js';
import { WidgetElement } from '../../src/element/widget-element.js';
import { jsonList } from '../../src/element/records.js';
import { builtInStrings } from '../../src/i18n/catalogues.js';
import { storePath } from '../../src/store/binding.js';
import { type Column, type Row } from './columns.js';
import { save, toCsv } from './csv.js';
import { Cursor } from './cursor.js';
import { Drawings } from './drawings.js';
import { onKey, onPointer } from './gestures.js';
import { Listing } from './listing.js';
import type { PageReply, PageRequest, Source } from './paged-rows.js';
import { Selection } from './selection.js';
import { styles } from './ui-table.styles.js';
import { template } from './ui-table.template.js';
import { Viewport } from './viewport.js';
import { Widths } from './widths.js';

export type { Column, PageReply, PageRequest, Row };

const keyList = { ...jsonList, fallback: Object.freeze([]) };

builtInStrings(() => import('./ui-table.strings.js'));

/**
 * Its rows come from the first of `rows`, `source`, `src` and `bind` that is set. Only the rows in view are drawn.
 *
 * @summary A data grid that sorts, filters and selects, from a few rows to a million.
 * @slot empty - What to show when there are no rows.
 * @event {CustomEvent<{ sort: string }>} ui-sort - The user changed `sort`.
 * @event {CustomEvent<{ selected: unknown[] }>} ui-select - The user changed `selected`.
 * @event {CustomEvent<{ row: Row, key: unknown }>} ui-activate - A double click or Enter on a row.
 * @event {CustomEvent<{ error: unknown }>} ui-error - A page could not be loaded.
 * @event {CustomEvent} ui-retry - The user asked to try again.
 * @csspart header - The header row.
 * @csspart heading - A column's heading.
 * @csspart row - A row.
 * @csspart selected - A selected row.
 * @csspart cell - A cell.
 * @csspart checkbox - The mark that selects a row, or all rows.
 * @csspart message - The text of the empty and error states.
 * @csspart retry - The button of the error state.
 * @cssState loading - It is waiting for rows.
 * @cssState empty - It has no rows to show.
 * @cssState error - Rows could not be loaded.
 * @cssproperty --ui-table-row-height - The height of every row.
 * @cssproperty --ui-table-max-height - The height at which it scrolls, unless it is given a `height`.
 *
 * @example
 * ```html
 * <ui-table
 *   label="Orders"
 *   selection="multiple"
 *   sort="-total"
 *   columns='[
 *     {"key": "customer.name", "label": "Customer"},
 *     {"key": "placed", "label": "Placed", "type": "date"},
 *     {"key": "paid", "label": "Paid", "type": "boolean"},
 *     {"key": "total", "label": "Total", "type": "number", "format": {"style": "currency", "currency": "EUR"}}
 *   ]'
 *   rows='[
 *     {"id": 1, "customer": {"name": "Amara Okafor"}, "placed": "2026-03-09", "paid": true, "total": 1250},
 *     {"id": 2, "customer": {"name": "Tomás Ribeiro"}, "placed": "2026-03-11", "paid": false, "total": 86.4},
 *     {"id": 3, "customer": {"name": "Mei Tanaka"}, "placed": "2026-03-12", "paid": true, "total": 412.9}
 *   ]'
 * ></ui-table>
 * <ui-table label="Returns" bind="returns"></ui-table>
 * ```
 */
export class UiTable extends WidgetElement {
  static override styles: CSSResultGroup = styles;

  /** The table's name, for screen readers and for the downloaded file. */
  @property() label = '';

  /** A list of `{ key, label, type, … }`, or JSON in the attribute. The default is the keys of the first row. */
  @property({ converter: jsonList }) columns?: Column[];

  /** A list of objects, or JSON in the attribute. The table never changes it. */
  @property({ converter: jsonList }) rows?: Row[];

  /** A path in the store that holds the rows. */
  @property({ converter: storePath }) bind = '';

  /** A function from `{ offset, limit, sort, filter, signal }` to `{ rows, total }`, or to a promise of that. */
  @property({ attribute: false }) source?: Source;

  /** An address that answers `?offset&limit&sort&filter` with `{ rows, total }`. */
  @property() src = '';

  /** How many rows `source` or `src` is asked for at a time. */
  @property({ attribute: 'page-size', converter: integer(100, 1) }) pageSize = 100;

  /** The key of the column to sort by, after `-` for descending order. */
  @property({ converter: optionalText, reflect: true }) sort = '';

  /** Words that a row must hold, whatever their case and accents, or a function of the row. */
  @property() filter: string | ((row: Row) => unknown) = '';

  /** How many rows the user may select. */
  @property({ converter: oneOf('none', 'single', 'multiple') }) selection: 'none' | 'single' | 'multiple' = 'none';

  /** The keys of the selected rows, or JSON in the attribute. */
  @property({ converter: keyList }) selected: unknown[] = [];

  /** Where a row holds its unique key. A row with nothing there is its own key. */
  @property({ attribute: 'row-key' }) rowKey = 'id';

  /** Shows that you are fetching the rows. */
  @property({ type: Boolean }) loading = false;

  /** Shows that you could not fetch the rows, in these words. */
  @property() error = '';

  /** @internal */
  readonly listing: Listing = new Listing(this);
  /** @internal */
  readonly selecting: Selection = new Selection(this);
  /** @internal */
  readonly drawings: Drawings = new Drawings(this);
  /** @internal */
  readonly widths: Widths = new Widths(this);
  /** @internal */
  readonly viewport: Viewport = new Viewport(this);
  /** @internal */
  readonly cursor: Cursor = new Cursor(this);

  /** The selected rows, with those that the filter hides. */
  get selectedRows(): Row[] {
    this.#catchUp();
    return this.selecting.rows();
  }

  /** The rows as CSV, sorted and filtered as shown, or else the given rows. Of a source, only the loaded ones. */
  toCsv(rows?: Row[]): string {
    this.#catchUp();
    return toCsv(this.listing.fields, rows ?? this.listing.rows.shown());
  }

  /** Saves the rows, or the given rows, as a CSV file. Of a source, it first fetches every page. */
  async download(name: string = `${this.label || 'table'}.csv`, rows?: Row[]): Promise<void> {
    this.#catchUp();
    save(this.toCsv(rows ?? (await this.listing.paged?.fetchAll())), name);
  }

  /** Asks the source again, or reads `rows` again after you have changed them in place. */
  reload(): void {
    this.listing.reload();
    this.drawings.clear();
    this.requestUpdate();
  }

  /** Scrolls until a row shows. The index counts from 0, in the order shown. */
  scrollToRow(index: number): void {
    this.#catchUp();
    this.viewport.reveal(Math.max(0, Math.min(index || 0, this.listing.rows.count - 1)));
    this.requestUpdate();
  }

  /** Moves the focus to the present cell. */
  override focus(options?: FocusOptions): void {
    this.cursor.cell?.focus(options);
  }

  /**
   * How many columns come before the user's.
   * @internal
   */
  get leading(): number {
    return this.selection === 'none' ? 0 : 1;
  }

  /** @internal */
  report(type: string, detail?: object): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }

  /** @internal */
  drawNow(): void {
    this.requestUpdate();
    this.performUpdate();
  }

  /** @internal */
  onKey(event: KeyboardEvent): void {
    onKey(this, event);
  }

  /** @internal */
  onPointer(event: MouseEvent): void {
    onPointer(this, event);
  }

  /** @internal */
  onRetry(): void {
    this.listing.paged?.retry();
    this.requestUpdate();
    this.report('ui-retry');
  }

  #catchUp(): void {
    // Inside an update, so that the table's own language applies, and a pending sort is not done twice.
    if (this.hasUpdated) this.performUpdate();
    else this.willUpdate(new Map());
  }

  protected override willUpdate(changed: PropertyValues): void {
    const { listing, viewport, cursor } = this;
    listing.update(changed);
    if (changed.has('rows')) this.drawings.clear();
    if (this.hasUpdated && ['sort', 'filter', 'src', 'source', 'bind'].some((name) => changed.has(name))) {
      viewport.moveTo(0);
      cursor.row = Math.min(cursor.row, 0);
    }
    cursor.confine();
    this.selecting.update();
    if (!isServer && this.isConnected) listing.paged?.want(...viewport.range, cursor.row);
  }

  protected override updated(): void {
    const { phase, isBusy, paged } = this.listing;
    this.setStates({ loading: isBusy, empty: phase === 'empty', error: this.error || paged?.hasFailed });
  }

  protected override render(): TemplateResult {
    return template(this);
  }
}

define('ui-table', UiTable);

declare global {
  interface HTMLElementTagNameMap {
    'ui-table': UiTable;
  }
}
