import { batch, store } from '../store/index.js';
import { APP, hashMode, historyMode, pathOf, withoutOrigin, type Mode, type Route } from './address.js';
import { Entries } from './entries.js';
import { clickedUrl } from './links.js';
import { extendTrail, matchRoutes, redirectOf, type Match, type RouteDefinition } from './routes.js';
import { Scroll } from './scroll.js';

/** Lets a navigation go on, stops it with `false`, or sends it to another address. `from` is missing on the first. */
export type Guard = (
  to: Route,
  from: Route | undefined,
) => boolean | string | undefined | Promise<boolean | string | undefined>;

export interface StartOptions {
  /** The default is `history`. */
  mode?: 'history' | 'hash';
  /** In history mode, the path that the app lives under. */
  base?: string;
  /** With none, every address is a route with no parameters. */
  routes?: RouteDefinition[];
  /** Leaves the page where it is for a new path, as a widget in the middle of one should. */
  keepScroll?: boolean;
}

/** What draws the routes. */
export interface Screen {
  /** Runs in the same batch as the write to `store.route`. */
  show(chain: RouteDefinition[]): void;
  /** The new view is there. `hasMoved` is false on load, and when only the query or the fragment changed. */
  shown(hasMoved: boolean): void;
  waiting(isWaiting: boolean): void;
  failed(error: unknown): void;
}

/** `follow` is for an address that the browser has gone to already. */
type How = 'push' | 'replace' | 'follow';

export function modeOf({ mode, base = '/' }: StartOptions): Mode {
  return mode === 'hash' ? hashMode() : historyMode(base);
}

/** Ties one app to the window's history, from construction until `stop`. */
export class Navigator {
  readonly mode: Mode;
  /** The address that shows. */
  address?: URL;
  #route?: Route;
  /** A new path shows, and has not had its focus and scroll yet. */
  #hasMoved = false;
  #turn = 0;
  readonly #entries = new Entries();
  readonly #scroll = new Scroll();
  readonly #stopper = new AbortController();

  constructor(
    private readonly options: StartOptions,
    private readonly guards: Set<Guard>,
    private readonly screen?: Screen,
  ) {
    const { signal } = this.#stopper;
    this.mode = modeOf(options);
    history.scrollRestoration = 'manual';
    addEventListener('click', (event) => this.#onClick(event), { signal });
    addEventListener('popstate', () => this.#onPop(), { signal });
    addEventListener('pagehide', () => (this.#leave(), this.#scroll.save()), { signal });
  }

  stop(): void {
    this.#turn++;
    this.#stopper.abort();
    this.#scroll.remember('');
    history.scrollRestoration = 'auto';
  }

  /** The address in the location bar. */
  located(): URL | undefined {
    // In hash mode, an entry with no fragment at all is the first route, while `#` is the top of the present one.
    return this.mode.toAddress(new URL(location.href), location.href.includes('#') ? this.address : undefined);
  }

  /** Shows what the location bar says. */
  follow(): void {
    const address = this.located();
    if (address) this.#goUnasked(address, 'follow');
  }

  /** Tells whether it arrived: not if a guard stopped it or a later navigation overtook it. */
  async go(address: URL, how: How): Promise<boolean> {
    const turn = ++this.#turn;
    const isLatest = (): boolean => turn === this.#turn;
    let arrived = false;
    this.screen?.waiting(true);
    try {
      const found = await this.#clear(address, isLatest, []);
      if (!found || !isLatest()) return false;
      arrived = true;
      await this.#arrive(...found, how);
      return true;
    } catch (error) {
      if (isLatest()) throw error;
      return false;
    } finally {
      if (isLatest()) {
        this.screen?.waiting(false);
        // The location bar goes back to what still shows. If nothing does, this overtook the first navigation.
        if (!arrived && this.address) this.#entries.undo(this.#hrefOf(this.address));
        else if (!arrived && how !== 'follow') this.follow();
      }
    }
  }

  /** Follows redirects, asks the guards and loads the route. */
  async #clear(
    address: URL,
    isLatest: () => boolean,
    trail: string[],
  ): Promise<[URL, Match<RouteDefinition>] | undefined> {
    extendTrail(trail, address);
    const match = matchRoutes(this.options.routes ?? [], address);
    const redirect = redirectOf(match, address);
    if (redirect) return this.#clear(redirect, isLatest, trail);
    for (const guard of this.#isSameView(address) && address.hash !== this.address!.hash ? [] : this.guards) {
      const verdict = await guard(match.route, this.#route);
      if (!isLatest() || verdict === false) return undefined;
      if (typeof verdict === 'string') return this.#clear(this.resolve(verdict, address), isLatest, trail);
    }
    await Promise.all(match.chain.map((route) => route.load?.()));
    return [address, match];
  }

  async #arrive(address: URL, { chain, route }: Match<RouteDefinition>, how: How): Promise<void> {
    const from = this.#route;
    const isThere = address.href === this.located()?.href;
    this.#hasMoved ||= !!from && from.path !== route.path;
    this.#record(address, how, isThere);
    this.address = address;
    this.#route = route;
    // The old view goes first, or it would follow the new one's parameters.
    batch(() => (this.screen?.show(chain), (store.route = route)));

    // The view's own elements render first. If another address arrives meanwhile, the rest falls to that one.
    await new Promise((next) => setTimeout(next));
    if (this.#route !== route || this.#stopper.signal.aborted) return;
    const hasMoved = this.#hasMoved;
    this.#hasMoved = false;
    this.screen?.shown(hasMoved);
    // A new query, such as a filter, leaves the page where it is.
    const isFilter = !hasMoved && !isThere && from?.hash === route.hash;
    this.#scroll.restore(this.#entries.shown.id, isFilter ? '' : route.hash, hasMoved && !this.options.keepScroll);
  }

  /** Writes an address into the history. `isThere` says that the location bar has it already. */
  #record(address: URL, how: How, isThere: boolean): void {
    const isFragment = this.#isSameView(address);
    // By now the browser has scrolled to a fragment of its own accord.
    if (this.address && !(isFragment && this.#entries.isBrowsersOwn)) this.#leave();
    const href = this.#hrefOf(address);
    // A bare fragment in hash mode gets its route in front, so that it survives a reload.
    if (how === 'follow' && isThere) this.#entries.enter('keep', isFragment ? href : undefined);
    else this.#entries.enter(how === 'push' && !isThere ? 'push' : 'replace', href);
  }

  #hrefOf(address: URL): URL {
    return new URL(this.mode.toHref(withoutOrigin(address)), location.href);
  }

  /** Takes an address inside the app, a relative one, or what `href` gave. */
  resolve(url: string, from: URL | undefined = this.address ?? this.located()): URL {
    const inApp = new URL(url, from ?? APP);
    const onPage = new URL(url, location.href);
    const isWhole = inApp.origin !== APP;
    const isHref = isWhole || (this.options.mode === 'hash' ? /^#!?\// : /^\//).test(url);
    const address = (isHref && onPage.origin === location.origin && this.mode.toAddress(onPage)) || inApp;
    if (address.origin !== APP) throw new TypeError(`The router cannot go to ${url}, which is outside the app.`);
    return address;
  }

  #leave(): void {
    this.#scroll.remember(this.#entries.shown.id);
  }

  #isSameView(address: URL): boolean {
    return pathOf(address) === this.#route?.path && address.search === this.address!.search;
  }

  #goUnasked(address: URL, how: How): void {
    this.go(address, how).catch((error: unknown) => (this.screen?.failed ?? reportError)(error));
  }

  #onClick(event: MouseEvent): void {
    const url = clickedUrl(event);
    const address = url && this.mode.toAddress(url);
    if (!address) return;
    const { routes, mode } = this.options;
    // The browser does best with a fragment of this page: it scrolls, moves the focus and sets `:target`.
    const isFragment =
      url.href.startsWith(`${location.href.split('#')[0]}#`) && !(mode === 'hash' && /^#!?\//.test(url.hash));
    if (isFragment) {
      this.#leave();
      // It would look for the fragment at the base's address.
      if (!document.querySelector('base[href]')) return;
      event.preventDefault();
      location.assign(url);
    } else if (mode === 'hash' || !routes || matchRoutes(routes, address).chain.length) {
      // Any other may be a page that only the server knows.
      event.preventDefault();
      this.#goUnasked(address, 'push');
    }
  }

  #onPop(): void {
    this.#entries.notice();
    if (this.#entries.here.id === this.#entries.shown.id && this.address) {
      this.#turn++;
      this.screen?.waiting(false);
    } else this.follow();
  }
}
