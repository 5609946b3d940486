import type { CSSResultGroup, TemplateResult } from 'lit';
import { define } from '../../src/element/define.js';
import { property } from '../../src/element/property.js';
import { integer } from '../../src/element/rules.js';
import { WidgetElement } from '../../src/element/widget-element.js';
import { builtInStrings } from '../../src/i18n/catalogues.js';
import { KeptValue } from '../../src/router/kept-value.js';
import { storePath } from '../../src/store/binding.js';
import { styles } from './ui-pagination.styles.js';
import { template } from './ui-pagination.template.js';

builtInStrings(() => import('./ui-pagination.strings.js'));

const pageRule = integer(1, 1);

/**
 * It shows seven places however many pages there are, so its buttons stay where they are. Where those do not fit, it
 * shows "Page 3 of 20" between the arrows. With `param`, each page is a real link.
 *
 * @summary Moves between the pages of a long list.
 * @event {Event} input - The user has chosen another page, or has gone Back or Forward to one.
 * @event {Event} change - Follows `input`.
 * @csspart previous - The arrow back.
 * @csspart next - The arrow on.
 * @csspart page - Each page's number.
 * @csspart current - The present page's number.
 * @csspart ellipsis - What stands for pages that are left out.
 * @csspart summary - The text that replaces the numbers when it is narrow.
 * @cssproperty --ui-pagination-justify - Where it stands in its box: `start`, `center` or `end`.
 *
 * @example
 * ```html
 * <ui-pagination total="480" page-size="20" page="7"></ui-pagination>
 * ```
 */
export class UiPagination extends WidgetElement {
  static override styles: CSSResultGroup = styles;

  /** The present page, from 1. One beyond the end becomes the last, once there are any pages. */
  @property({ converter: pageRule }) page = 1;

  /** How many items there are. */
  @property({ converter: integer(0) }) total = 0;

  /** How many items a page holds. */
  @property({ attribute: 'page-size', converter: integer(10, 1) }) pageSize = 10;

  /** How many pages there are, in place of `total` and `page-size`. */
  @property({ converter: integer(undefined) }) pages?: number;

  /** Names it for screen readers. The default is "Pagination". */
  @property() label = '';

  /** A path in the store that holds the page, both ways. */
  @property({ converter: storePath }) bind = '';

  /** A parameter of the URL's query that holds the page, so that links, reloads and Back find it. */
  @property() param = '';

  /** @internal */
  readonly kept = new KeptValue(this, {
    asked: () => this.page,
    shown: () => this.page,
    // Anyone can type into a URL, which is no reason to warn the page's author.
    show: (page) => (this.page = pageRule.parse(page) ?? 1),
  });

  #hadFocus = false;

  /** How many pages there are. */
  get pageCount(): number {
    return this.pages ?? Math.ceil(this.total / this.pageSize);
  }

  /** @internal */
  onClick(event: MouseEvent, page: number): void {
    // These open a link elsewhere.
    if (this.param && (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey)) return;
    event.preventDefault();
    if (page === this.page || page < 1 || page > this.pageCount) return;
    this.page = page;
    this.kept.chosen();
  }

  protected override willUpdate(): void {
    this.kept.pull();
    if (this.pageCount) this.page = Math.min(this.page, this.pageCount);
    this.#hadFocus = !!this.shadowRoot?.activeElement;
  }

  protected override updated(): void {
    if (!this.#hadFocus || this.shadowRoot!.activeElement) return;
    // The number that had the focus is no longer among those that show.
    this.renderRoot.querySelector<HTMLElement>('[part~=current]')?.focus();
  }

  protected override render(): TemplateResult {
    return template(this);
  }
}

define('ui-pagination', UiPagination);

declare global {
  interface HTMLElementTagNameMap {
    'ui-pagination': UiPagination;
  }
}
