import { APP, pathOf, toRoute, withoutOrigin, type Route } from '../router/address.js';
import type { Navigator } from '../router/navigator.js';
import { matchPattern } from '../router/patterns.js';
import { resign, routing, takeCharge } from '../router/routing.js';
import { store, watch } from '../store/index.js';
import { shared } from '../store/shared.js';
import { addressOf, stateAt } from './addresses.js';
import type { FlowDefinition } from './definition.js';
import type { Destination } from './host.js';

export type FlowMode = 'memory' | 'hash' | 'history';

const page = shared('flows', () => ({
  /** The flows that use the page's address. */
  locators: new Set<Locator>(),
  /** Which of them last went to a path, for when several have a state there. */
  owners: new Map<string, Locator>(),
  /** The router that flows started, where the page had none. */
  navigator: undefined as Navigator | undefined,
}));

/** What a flow's files are relative to. In history mode a deep link must not move that, so it is the flow's base. */
export function homeOf(mode: FlowMode, base: string): string {
  if (mode !== 'history' || document.querySelector('base[href]')) return document.baseURI;
  const folder = new URL(`${base}/`.replace(/\/+/g, '/'), APP).pathname;
  const home = new URL(routing.navigator?.mode.toHref(folder) ?? folder, location.href);
  return `${location.pathname}/`.startsWith(home.pathname) ? home.href : document.baseURI;
}

/** Outside the class, since V8 keeps the first such getter for good, with all that it can see. */
function routerOptions(mode: 'hash' | 'history'): Parameters<typeof takeCharge>[0] {
  return {
    mode,
    keepScroll: true,
    // Any other link is the host page's.
    get routes() {
      return [...page.locators].flatMap((locator) => locator.patterns());
    },
  };
}

/** Ties a flow's states to the page's address, through the router. In memory mode it only reads and writes addresses. */
export class Locator {
  readonly #base: string;
  #stop?: () => void;
  /** The path that this flow is on its way to. */
  #expected?: string;
  #hasArrived = false;

  constructor(
    private readonly flow: FlowDefinition,
    private mode: FlowMode,
    base: string,
    private readonly arrive: (to: Destination, isLocated: boolean, isRepeat?: boolean) => void,
  ) {
    this.#base = pathOf(new URL(base || '/', APP)).replace(/\/$/, '');
  }

  /** Goes to the first state, or to the one that the address names, and follows the address from then on. */
  start(): void {
    const [first] = page.navigator ? page.locators : [];
    if (first && this.mode !== 'memory' && this.mode !== first.mode) {
      console.warn(
        `<ui-flow mode="${this.mode}"> runs in memory, because another has the address in ${first.mode} mode.`,
      );
      this.mode = 'memory';
    }
    if (this.mode === 'memory') return this.#follow();
    page.locators.add(this);
    this.#stop = watch(
      () => store.route as Route | undefined,
      (route, before) => this.#follow(route, before),
    );
    if (routing.navigator?.address) this.#follow(store.route as Route);
    // A <ui-router> on the page starts the router by itself.
    else if (!routing.navigator && !document.querySelector('ui-router')) {
      (page.navigator = takeCharge(routerOptions(this.mode))).follow();
    }
  }

  stop(): void {
    this.#stop?.();
    page.locators.delete(this);
    for (const [path, owner] of page.owners) if (owner === this) page.owners.delete(path);
    if (page.locators.size || !page.navigator) return;
    resign(page.navigator);
    page.navigator = undefined;
  }

  patterns(): { path: string }[] {
    return Object.values(this.flow.states).flatMap(({ url }) =>
      url ? { path: this.#base + url.replace(/\/$/, '') } : [],
    );
  }

  /** The state at a path of the page. */
  at(path: string): Destination | undefined {
    return this.#isUnder(path) ? stateAt(this.flow, path.slice(this.#base.length) || '/') : undefined;
  }

  async move(to: Destination): Promise<Destination | undefined> {
    const { url } = this.flow.states[to.state]!;
    if (!url) return to;
    const own = new URL(APP + addressOf(this.flow, to)!);
    // What is in the address reads as text, as it will after a reload.
    const located = {
      ...to,
      params: { ...to.params, ...matchPattern(url, pathOf(own), true) },
      query: toRoute(own, {}).query,
    };
    const { navigator } = routing;
    if (this.mode === 'memory' || !navigator) return located;
    const address = new URL(APP + this.#base + withoutOrigin(own));
    page.owners.set((this.#expected = pathOf(address)), this);
    const hasArrived = await navigator.go(address, to.replace ? 'replace' : 'push');
    this.#expected = undefined;
    return hasArrived && pathOf(navigator.address!) === pathOf(address) ? located : undefined;
  }

  #isUnder(path: string): boolean {
    return `${path}/`.startsWith(`${this.#base}/`);
  }

  #follow(route?: Route, before?: Route): void {
    const isFirst = !this.#hasArrived;
    this.#hasArrived = true;
    const start = { state: this.flow.start, query: route?.query };
    if (!route) return this.arrive(start, true);
    const isSameView = route.path === before?.path && JSON.stringify(route.query) === JSON.stringify(before.query);
    if (!isFirst && (route.path === this.#expected || (isSameView && route.hash !== before.hash))) return;
    const owner = page.owners.get(route.path) ?? [...page.locators].find((locator) => locator.at(route.path));
    const found = owner === this && this.at(route.path);
    if (found) this.arrive({ ...found, query: route.query }, true, isSameView && !isFirst);
    // The address is another flow's or the host's.
    else if (owner || !this.#isUnder(route.path)) {
      if (isFirst) this.arrive(start, true);
    } else {
      // With company, or a fragment of the host's, the address is not this flow's to correct.
      this.arrive({ ...start, replace: true }, page.locators.size > 1 || !!route.hash);
    }
  }
}
