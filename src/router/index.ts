import { shared } from '../store/shared.js';
import type { Route } from './address.js';
import { modeOf, type Guard, type StartOptions } from './navigator.js';
import { fillPattern, type Params } from './patterns.js';
import type { RouteDefinition } from './routes.js';
import { resign, routing, started, takeCharge } from './routing.js';

export type { Guard, Route, RouteDefinition, StartOptions };

export interface Router {
  /**
   * Goes to an address in the app. Once the view is there it gives `true`, or `false` if a guard stopped it or a later
   * navigation overtook it.
   */
  navigate(url: string, options?: { replace?: boolean }): Promise<boolean>;
  /** The address for a link, with the parameters encoded and the base or `#` in front. */
  href(pattern: string, params?: Params): string;
  /** Adds a guard, which is asked before each navigation. Returns the function that removes it. */
  guard(guard: Guard): () => void;
  /** Routes without `<ui-router>`: `store.route` follows links and history. Returns the function that stops it. */
  start(options?: StartOptions): () => void;
}

/** The settings of a `<ui-router>` whose code has not loaded yet. */
function declared(): StartOptions {
  const element = globalThis.document?.querySelector('ui-router');
  return { mode: element?.getAttribute('mode') as 'hash', base: element?.getAttribute('base') ?? undefined };
}

export const router: Router = shared<Router>('router', () => ({
  async navigate(url, { replace } = {}) {
    const navigator = routing.navigator ?? (await started());
    return navigator.go(navigator.resolve(url), replace ? 'replace' : 'push');
  },
  href: (pattern, params = {}) =>
    (routing.navigator?.mode ?? modeOf(declared())).toHref(fillPattern(pattern.replace(/^\/?/, '/'), params)),
  guard(guard) {
    routing.guards.add(guard);
    return () => void routing.guards.delete(guard);
  },
  start(options = {}) {
    const navigator = takeCharge(options);
    navigator.follow();
    return () => resign(navigator);
  },
}));
