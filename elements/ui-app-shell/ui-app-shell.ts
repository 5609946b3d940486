import type { CSSResultGroup, TemplateResult } from 'lit';
import { define } from '../../src/element/define.js';
import { allowFocusOnce } from '../../src/element/focus.js';
import { property, state } from '../../src/element/property.js';
import { WidgetElement } from '../../src/element/widget-element.js';
import { builtInStrings } from '../../src/i18n/catalogues.js';
import type { Kernel } from '../../src/store/kernel.js';
import { existing } from '../../src/store/shared.js';
import '../ui-drawer/ui-drawer.js';
import { lendListStyles } from './list-styles.js';
import { styles } from './ui-app-shell.styles.js';
import { template } from './ui-app-shell.template.js';

builtInStrings(() => import('./ui-app-shell.strings.js'));

/** The address without its query, in history and hash modes alike. */
const place = (): string => location.href.replace(/\?[^#]*/g, '');

/**
 * It supplies the banner, navigation and main landmarks and a skip link, so the page needs none of its own. Below a width
 * of 48rem the navigation moves into a drawer, which closes when the user goes somewhere. The page itself scrolls, while
 * the header and the navigation stay.
 *
 * @summary The frame of an application: a header, side navigation and the main content.
 * @slot - The main content.
 * @slot header - The name of the application, and anything beside it.
 * @slot navigation - Links, headings and lists of links, each with this slot, or anything else. A link with `aria-current` looks current.
 * @csspart skip-link - The link to the content, which shows when it has the focus.
 * @csspart header - The bar across the top.
 * @csspart menu-button - The button that opens the drawer.
 * @csspart navigation - The box around the links, at the side or in the drawer.
 * @csspart main - The box around the content.
 * @cssState narrow - The navigation is in the drawer.
 * @cssproperty --ui-app-shell-navigation-width - The width of the side navigation.
 * @cssproperty --ui-app-shell-height - Its least height. The default is the window's.
 *
 * @example
 * ```html
 * <ui-app-shell>
 *   <strong slot="header">Hill Club</strong>
 *   <a slot="navigation" href="#/" aria-current="page">Overview</a>
 *   <a slot="navigation" href="#/walks">Walks</a>
 *   <a slot="navigation" href="#/members">Members</a>
 *   <h1>Overview</h1>
 * </ui-app-shell>
 * ```
 */
export class UiAppShell extends WidgetElement {
  static override styles: CSSResultGroup = styles;

  /** Names the navigation, and heads its drawer. The default is "Menu". */
  @property({ attribute: 'navigation-label' }) navigationLabel = '';

  /** @internal */
  @state() isNarrow = false;

  /** @internal */
  @state() isOpen = false;

  /** It is inside a page's main landmark, as in a preview, and there may be only one of those. @internal */
  @state() isEmbedded = false;

  #watching?: AbortController;
  #openedAt = '';

  /** A fragment would be taken for a route by a hash router, and could not reach into a shadow root. @internal */
  onSkip(event: Event): void {
    event.preventDefault();
    const main = this.renderRoot.querySelector<HTMLElement>('[part=main]')!;
    allowFocusOnce(main);
    main.focus({ preventScroll: true });
    main.scrollIntoView();
  }

  /** @internal */
  onOpen(event: Event): void {
    // Safari gives a clicked button no focus to return to.
    (event.currentTarget as HTMLElement).focus();
    this.#openedAt = place();
    this.isOpen = true;
  }

  /** A link to the present page leads to no navigation, and closes the drawer all the same. @internal */
  onNavigationClick(event: MouseEvent): void {
    const isLink = (event.composedPath() as Element[]).some((node) => node.matches?.('a[href]'));
    if (isLink && !(event.ctrlKey || event.metaKey || event.shiftKey)) this.isOpen = false;
  }

  /** The browser counts what lies under the header as in view, and would leave the focus hidden there. @internal */
  onContentFocus(event: Event): void {
    const target = event.composedPath()[0] as Element;
    const { top } = target.getBoundingClientRect();
    const { bottom } = this.renderRoot.querySelector('header')!.getBoundingClientRect();
    if (top < bottom && target.matches(':focus-visible:not([tabindex="-1"])'))
      target.scrollIntoView({ block: 'center' });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#watching?.abort();
    this.#watching = undefined;
  }

  protected override willUpdate(): void {
    // Reading the route brings an update after each navigation, which is all that tells without the Navigation API.
    if (this.isOpen && existing<Kernel>('store')?.store.route) this.#closeIfMoved();
  }

  protected override updated(): void {
    this.setStates({ narrow: this.isNarrow });
    if (this.isConnected && !this.#watching) this.#watch((this.#watching = new AbortController()).signal);
  }

  protected override render(): TemplateResult {
    return template(this);
  }

  #watch(signal: AbortSignal): void {
    lendListStyles(this, signal);
    // The stylesheet decides what is narrow, so that a server's markup is laid out the same.
    const button = this.renderRoot.querySelector('[part=menu-button]')!;
    const measure = (): void => {
      this.isEmbedded = !!this.closest('main, [role=main]');
      this.isNarrow = getComputedStyle(button).display !== 'none';
      this.isOpen &&= this.isNarrow;
    };
    const observer = new ResizeObserver(measure);
    observer.observe(button);
    queueMicrotask(measure);
    signal.addEventListener('abort', () => observer.disconnect());
    addEventListener('popstate', () => (this.isOpen = false), { signal });
    window.navigation?.addEventListener('currententrychange', () => this.#closeIfMoved(), { signal });
  }

  #closeIfMoved(): void {
    this.isOpen &&= place() === this.#openedAt;
  }
}

define('ui-app-shell', UiAppShell);

declare global {
  interface HTMLElementTagNameMap {
    'ui-app-shell': UiAppShell;
  }
}
