import { messageOf } from '../input/error.js';
import type { Data } from '../input/values.js';
import { ASSETS } from '../site/assets.js';
import type { Brand } from '../site/brand.js';
import type { Page } from '../site/pages.js';
import { renderPage } from '../site/render-page.js';
import { NOT_FOUND } from '../site/routes.js';
import type { Site } from '../site/site.js';
import { addressOf, pathUnder } from './address.js';
import { fileResponse, headersOf, textResponse } from './files.js';
import { brandOfHost } from './hosts.js';
import { LiveSite } from './live-site.js';

export interface ServeOptions<R = Request> {
  /** The site's folder. */
  site: string;
  /** The path under which it is hosted, in place of the one in its `url`. */
  base?: string;
  /** The brand for a host that none claims. The default is the first by name. */
  brand?: string;
  /** What this request's store holds. It is sent to the browser, so keep secrets out. */
  state?(request: R): Data | undefined | Promise<Data | undefined>;
  /** Hears of each widget and page that fails. The default writes to standard error. */
  onError?(error: Error): void;
}

export type StateOf = (() => ReturnType<NonNullable<ServeOptions['state']>>) | undefined;

export function plain(status: number, text: string, headers?: Record<string, string>): Response {
  return new Response(`${text}\n`, {
    status,
    headers: { 'content-type': 'text/plain; charset=utf-8', 'cache-control': 'no-store', ...headers },
  });
}

/** Answers requests from a site's files as they are now. */
export class SiteServer {
  readonly live: LiveSite;
  readonly report: (error: unknown) => void;
  /** For each brand, the latest state of its files that worked and the one before, whose assets open pages may ask for. */
  readonly #good = new Map<string, Brand[]>();
  readonly #reported = new WeakSet<object>();
  #site?: Site;

  constructor(private readonly options: Omit<ServeOptions, 'state'>) {
    const { onError = ({ message }) => console.error(message) } = options;
    this.report = (thrown) => {
      const error = thrown instanceof Error ? thrown : new Error(messageOf(thrown));
      if (!this.#reported.has(error)) onError(error);
      this.#reported.add(error);
    };
    const warned = new Set<string>();
    const warn = (message: string): void =>
      void (warned.has(message) || (warned.size < 1000 && warned.add(message) && console.warn(message)));
    this.live = new LiveSite(options.site, { mode: 'serve', base: options.base, warn });
  }

  /** A change that breaks a whole brand, such as half an element's code, leaves the last good one in service. */
  async brand(choose: (site: Site) => string | undefined): Promise<Brand> {
    let name: string | undefined;
    const nameIn = (site: Site): string => choose(site) ?? this.options.brand ?? site.brands[0]!;
    try {
      const site = await this.live.current();
      const brand = site.brand((name = nameIn(site)));
      const good = this.#good.get(name) ?? [];
      if (good[0] !== brand) {
        await Promise.all([brand.realm(brand.locales[0]!), brand.assets().then((assets) => assets.theme())]);
        this.#good.set(name, [brand, ...good].slice(0, 3));
        this.#site = site;
      }
      return brand;
    } catch (error) {
      const last = this.#site && this.#good.get(name ?? nameIn(this.#site))?.[0];
      if (!last) throw error;
      this.report(error);
      return last;
    }
  }

  /** Gives nothing where the site has nothing, unless it is to answer with its own 404 page. */
  async answer(request: Request, stateOf: StateOf, with404: boolean): Promise<Response | undefined> {
    const url = new URL(request.url);
    const brand = await this.brand((site) => brandOfHost(site, request.headers.get('host') ?? url.host, url.pathname));
    const path = pathUnder(brand, url);
    const file =
      path === undefined
        ? undefined
        : ((await fileResponse(request, brand, path)) ?? (await this.#earlierAsset(request, brand, path)));
    if (file) return file;
    const {
      page,
      locale = brand.locales[0]!,
      redirect,
    } = path === undefined ? ({} as Partial<ReturnType<typeof addressOf>>) : addressOf(brand, path, url);
    if (redirect) return new Response(null, { status: 308, headers: { location: redirect } });
    if (page) return this.#page(request, brand, page, locale, stateOf);
    return with404 ? this.#page(request, brand, brand.pages.find(NOT_FOUND)!, locale, stateOf) : undefined;
  }

  async #earlierAsset(request: Request, brand: Brand, path: string): Promise<Response | undefined> {
    for (const earlier of path.startsWith(ASSETS) ? this.#good.get(brand.name)! : []) {
      const text = (await earlier.assets()).contents.get(path.slice(ASSETS.length));
      if (text !== undefined) return textResponse(request, text, headersOf(path));
    }
    return undefined;
  }

  async #page(request: Request, brand: Brand, page: Page, locale: string, stateOf: StateOf): Promise<Response> {
    const { pathname, search } = new URL(request.url);
    const { html, status, redirect, failures } = await renderPage(brand, page, locale, {
      state: await stateOf?.(),
      url: pathname + search,
    });
    failures.forEach(this.report);
    if (redirect) return new Response(null, { status, headers: { location: redirect } });
    const headers = { ...headersOf('.html'), 'content-language': locale };
    const caching = failures.length
      ? { 'cache-control': 'no-store' }
      : stateOf && { 'cache-control': 'private, no-cache' };
    return textResponse(request, html, { ...headers, ...caching }, page.name === NOT_FOUND ? 404 : status);
  }

  /** Never rejects. What went wrong is reported, and not shown to the visitor. */
  async fetch(request: Request, stateOf: StateOf): Promise<Response> {
    if (request.method !== 'GET' && request.method !== 'HEAD')
      return plain(405, 'Method not allowed', { allow: 'GET, HEAD' });
    try {
      return (await this.answer(request, stateOf, true))!;
    } catch (error) {
      this.report(error);
      return plain(500, 'This page could not be rendered.');
    }
  }
}

/** A site as a function from `Request` to `Response`. */
export function createHandler(options: ServeOptions): (request: Request) => Promise<Response> {
  const server = new SiteServer(options);
  const { state } = options;
  return (request) => server.fetch(request, state && (() => state(request)));
}
