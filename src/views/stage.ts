import { APP } from '../router/address.js';
import type { Navigator, Screen, StartOptions } from '../router/navigator.js';
import { matchRoutes } from '../router/routes.js';
import { resign, takeCharge } from '../router/routing.js';
import { createStore, watch } from '../store/index.js';
import { shared } from '../store/shared.js';
import { domReader } from '../template/dom-reader.js';
import { CurrentLinks } from './current-links.js';
import { outline, type ViewDefinition } from './outline.js';
import { titleOf } from './scope.js';

/** A `<ui-router>`. */
export interface Outlet extends HTMLElement, Required<Pick<StartOptions, 'mode' | 'base'>> {
  waiting(isWaiting: boolean): void;
}

function describe(chain: ViewDefinition[]): string {
  return JSON.stringify(chain.map(({ key, redirect, title, module }) => [key, redirect, title, module]));
}

/** Puts the page's `<ui-router>` elements in charge of the router. The first one's settings count. */
class Stage implements Screen {
  /** The keys of the routes that show. Until the first navigation ends, what a server rendered stays. */
  readonly active = createStore<{ keys?: string[] }>({});
  readonly #outlets = new Set<Outlet>();
  #running?: { navigator: Navigator; links: CurrentLinks; settings: string; pageTitle: string };
  #stopTitle?: () => void;
  /** The outermost route that the last navigation brought in. */
  #entered?: string;
  #shown = '';
  #isWaiting = false;
  #isDue = false;
  /** The routes changed during a navigation, which may have chosen among the old ones. */
  #isOvertaken = false;

  add(outlet: Outlet): void {
    this.#outlets.add(outlet);
    this.review();
  }

  delete(outlet: Outlet): void {
    this.#outlets.delete(outlet);
    this.review();
  }

  /** Catches up, soon, with outlets and routes that came, went or changed. */
  review(): void {
    if (this.#isDue) return;
    this.#isDue = true;
    const run = (): void => {
      this.#isDue = false;
      this.#catchUp();
    };
    // By then every route has been parsed, and the page's own scripts have added their guards.
    const [load] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
    if (document.readyState === 'complete' || (load?.domContentLoadedEventStart ?? document.readyState !== 'loading'))
      queueMicrotask(run);
    else document.addEventListener('DOMContentLoaded', run, { once: true });
  }

  show(chain: ViewDefinition[]): void {
    const keys = chain.map(({ key }) => key);
    this.#entered = keys.find((key) => !this.active.keys?.includes(key)) ?? keys.at(-1);
    this.active.keys = keys;
    this.#shown = describe(chain);
    const { pageTitle, links } = this.#running!;
    const title = titleOf(chain) ?? (() => pageTitle);
    this.#stopTitle?.();
    this.#stopTitle = watch(title, (text) => (document.title = text));
    document.title = title();
    links.refresh();
  }

  shown(hasMoved: boolean): void {
    if (!hasMoved) return;
    const routes = [...this.#outlets].flatMap((outlet) => [
      ...outlet.querySelectorAll<HTMLElement & { key: string }>('ui-route'),
    ]);
    const views = routes.filter(({ key }) => key === this.#entered);
    const inside = (selector: string): HTMLElement | undefined =>
      views.flatMap((view) => [...view.querySelectorAll<HTMLElement>(selector)]).find((one) => one.checkVisibility());
    const chosen = inside('[autofocus]');
    // Starting at a lesser heading would skip what is above it, such as a widget with a heading of its own.
    const target = chosen ?? inside('h1') ?? views[0];
    if (target && !chosen && !target.hasAttribute('tabindex')) {
      target.tabIndex = -1;
      target.addEventListener('blur', () => target.removeAttribute('tabindex'), { once: true });
    }
    target?.focus({ preventScroll: true });
  }

  waiting(isWaiting: boolean): void {
    this.#isWaiting = isWaiting;
    for (const outlet of this.#outlets) outlet.waiting(isWaiting);
    // A first navigation that was refused leaves no view, not even a server's.
    if (!isWaiting) this.active.keys ??= [];
    if (!isWaiting && this.#isOvertaken) this.review();
  }

  readonly failed = (error: unknown): void => {
    const [outlet] = this.#outlets;
    const event = new CustomEvent('ui-error', { detail: { error }, cancelable: true });
    if (outlet?.dispatchEvent(event) ?? true) console.error('<ui-router>: a navigation failed.', error);
  };

  #routes(): ViewDefinition[] {
    const prepare = (route: ViewDefinition): ViewDefinition => ({
      ...route,
      load: route.module ? () => this.#import(route.module!) : undefined,
      children: route.children.map(prepare),
    });
    return [...this.#outlets].flatMap((outlet) => outline<Node>(outlet, domReader)).map(prepare);
  }

  /** Relative to the app's root, since the page's own address changes with each route. */
  async #import(module: string): Promise<unknown> {
    const root = new URL(this.#running!.navigator.mode.toHref('/'), document.baseURI);
    const { href } = new URL(module, root);
    try {
      return await import(/* @vite-ignore */ /* webpackIgnore: true */ href);
    } catch (cause) {
      // Safari does not say which one.
      const isNameless = cause instanceof TypeError && cause.message.startsWith('Importing a module');
      throw isNameless ? new TypeError(`${cause.message} (${href})`, { cause }) : cause;
    }
  }

  #catchUp(): void {
    const [first] = this.#outlets;
    const settings = first && first.mode + first.base;
    if (settings !== this.#running?.settings) this.#stop();
    if (!first) return;
    if (this.#running) {
      const { navigator } = this.#running;
      const { chain } = matchRoutes(this.#routes(), navigator.address ?? new URL(APP));
      this.#isOvertaken = this.#isWaiting;
      // Another route may have taken the place of the one that shows, under the same key.
      if (!this.#isWaiting && navigator.address && describe(chain) !== this.#shown) navigator.follow();
      return;
    }
    const routes = (): ViewDefinition[] => this.#routes();
    const options = {
      mode: first.mode,
      base: first.base,
      get routes() {
        return routes();
      },
    };
    const navigator = takeCharge(options, this);
    // A server that wrote a route's title has kept the page's own beside it.
    const pageTitle = document.querySelector('title')?.dataset.uiTitle ?? document.title;
    this.#running = { navigator, links: new CurrentLinks(navigator), settings: settings!, pageTitle };
    if (navigator.located()) navigator.follow();
    else console.warn(`<ui-router>: this page is not under base="${first.base}", so no route shows.`);
  }

  #stop(): void {
    if (!this.#running) return;
    resign(this.#running.navigator);
    this.#running.links.stop();
    this.#stopTitle?.();
    this.#running = this.active.keys = undefined;
  }
}

export const stage: Stage = shared('stage', () => new Stage());
