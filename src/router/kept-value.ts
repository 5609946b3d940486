import { isServer, type ReactiveElement } from 'lit';
import { Binding } from '../store/binding.js';
import { store } from '../store/index.js';
import { existing, shared } from '../store/shared.js';
import type { Navigator } from './navigator.js';

interface Field {
  /** What was asked for, which may not be on offer yet. */
  asked(): string | number;
  /** What shows. */
  shown(): string | number;
  /** `undefined` asks for the default. */
  show(value: unknown): void;
}

const query = shared('query', () => ({
  followers: new Set<(isRefused?: boolean) => void>(),
  /** Where the router has been sent and has yet to arrive, so that two values written together both get there. */
  pending: undefined as URL | undefined,
}));

/** The running router and its address. It is looked up, not imported, so that a page with none does not load it. */
function routed(): [Navigator, URL] | [] {
  const navigator = existing<{ navigator?: Navigator }>('routing')?.navigator;
  const address = navigator?.address ?? navigator?.located();
  return address ? [navigator!, address] : [];
}

function addressWith(name: string, value: unknown, from: URL | string = routed()[1] ?? location.href): URL {
  const url = new URL(from);
  url.searchParams.set(name, String(value));
  return url;
}

function write(name: string, value: unknown, how: 'push' | 'replace'): void {
  const [navigator] = routed();
  const url = addressWith(name, value, query.pending);
  if (navigator) {
    query.pending = url;
    const finish = (arrived: boolean | void): void => {
      if (query.pending !== url) return;
      query.pending = undefined;
      for (const follow of query.followers) follow(!arrived);
    };
    void navigator.go(url, how).catch(reportError).then(finish);
  } else {
    history[`${how}State`](how === 'push' ? null : history.state, '', url);
    for (const follow of query.followers) follow();
  }
}

/**
 * Keeps an element's value in step with the store (`bind`) and with the URL's query (`param`). At the start the URL
 * outranks the store. A user's choice makes a history entry, and any other change amends the present one.
 */
export class KeptValue {
  readonly #binding: Binding;
  /** The value that the store, and the URL, last agreed with. */
  #stored?: unknown;
  #written?: unknown;
  /** The parameter as it was last read. */
  #text?: string | null;
  /** What an address with no such parameter stands for. */
  #start?: unknown;
  #isRefused = false;
  #hasMoved = false;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly host: ReactiveElement & { bind: string; param: string },
    private readonly field: Field,
  ) {
    this.#binding = new Binding(host, { read: () => field.asked() || field.shown(), show: field.show });
    host.addController(this);
  }

  /** Call it in `willUpdate`. */
  pull(): void {
    const { host, field } = this;
    const own = field.asked();
    this.#binding.pull();
    if (this.#stored === undefined || field.asked() !== own) this.#stored = field.asked();
    // A view that the router has just taken away must not follow the next view's address.
    if (!host.param || !(isServer || host.isConnected)) return;
    // Reading the route also makes the element update after each navigation.
    const route = store.route?.query;
    const text = isServer
      ? ([route?.[host.param]].flat()[0] ?? null)
      : (routed()[1] ?? new URL(location.href)).searchParams.get(host.param);
    const isFirst = this.#text === undefined;
    if (isFirst && text === null) this.#start = this.#written = own;
    else if (text !== this.#text || this.#isRefused) {
      const before = field.shown();
      field.show(text ?? this.#start);
      this.#written = field.asked();
      this.#hasMoved = !isFirst && field.shown() !== before;
    }
    this.#text = text;
    this.#isRefused = false;
  }

  /** Call it once the user has changed the value. */
  chosen(): void {
    this.#stored = this.#written = this.field.asked();
    this.#binding.push();
    if (this.host.param) write(this.host.param, this.#written, 'push');
    this.#announce();
  }

  /** A link to the present address with another value. */
  href(value: string | number): string {
    const { param } = this.host;
    if (isServer) {
      const entries = Object.entries({ ...store.route?.query, [param]: String(value) });
      return `?${new URLSearchParams(entries.flatMap(([key, texts]) => [texts].flat().map((text) => [key, String(text)])))}`;
    }
    const url = addressWith(param, value);
    return routed()[0]?.mode.toHref(url.pathname + url.search + url.hash) ?? url.href;
  }

  hostConnected(): void {
    query.followers.add(this.#follow);
    addEventListener('popstate', this.#onMove);
    // Only this tells of the page's own `pushState`.
    window.navigation?.addEventListener('currententrychange', this.#onMove);
  }

  hostDisconnected(): void {
    query.followers.delete(this.#follow);
    removeEventListener('popstate', this.#onMove);
    window.navigation?.removeEventListener('currententrychange', this.#onMove);
    clearTimeout(this.#timer);
  }

  hostUpdated(): void {
    const { host, field } = this;
    this.#binding.seed();
    if (field.asked() !== this.#stored) {
      this.#stored = field.asked();
      this.#binding.push();
    }
    clearTimeout(this.#timer);
    // The change may come with a navigation of the page's own, such as a new filter, which must not be overtaken.
    if (host.param && host.isConnected && field.asked() !== this.#written)
      this.#timer = setTimeout(() => this.#amend());
    if (this.#hasMoved) queueMicrotask(() => this.#announce());
    this.#hasMoved = false;
  }

  #amend(): void {
    // Until a `<ui-router>` has started, nobody knows which part of the URL holds the query.
    if (!routed()[0] && document.querySelector('ui-router')) return;
    this.#written = this.field.asked();
    write(this.host.param, this.#written || this.field.shown(), 'replace');
  }

  #announce(): void {
    this.host.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    this.host.dispatchEvent(new Event('change', { bubbles: true }));
  }

  readonly #onMove = (): void => this.#follow();

  readonly #follow = (isRefused: boolean = false): void => {
    if (!this.host.param) return;
    this.#isRefused ||= isRefused;
    this.host.requestUpdate();
  };
}
