import { pathOf, toRoute, type Route } from './address.js';
import { fillPattern, matchPattern } from './patterns.js';

export interface RouteDefinition {
  /** An Express-style pattern. A child's continues its parent's. */
  path?: string;
  /** Matches whatever its siblings do not. */
  fallback?: boolean;
  /** Where to go instead. It may use the parameters, as in `/members/:id`. */
  redirect?: string;
  /** Runs before the route shows, such as `() => import('./settings.js')`. */
  load?(): unknown;
  children?: RouteDefinition[];
}

export interface Match<D> {
  /** From the outermost definition inwards. Empty when nothing matches. */
  chain: D[];
  route: Route;
}

const MOST_REDIRECTS = 20;

/** A child may also repeat its parent's pattern in full. */
export function joinPatterns(parent: string, child: string = ''): string {
  const own = child.replace(/^(?!\/|\{\/)/, '/').replace(/\/$/, '');
  return `${own}/`.startsWith(`${parent}/`) ? own : parent + own;
}

function search<D extends RouteDefinition>(
  routes: D[],
  path: string,
  parent: string,
): [D[], Route['params']] | undefined {
  for (const route of routes) {
    if (route.fallback) continue;
    const pattern = joinPatterns(parent, route.path);
    const inner = search((route.children ?? []) as D[], path, pattern);
    if (inner) return [[route, ...inner[0]], inner[1]];
    const params = matchPattern(pattern, path, true);
    if (params) return [[route], params];
  }
  const fallback = routes.find((route) => route.fallback);
  const params = fallback && matchPattern(parent, path, false);
  // A parent's own path is not a miss.
  return params && !(parent && matchPattern(parent, path, true)) ? [[fallback], params] : undefined;
}

/** The first definition that matches, in the order given. */
export function matchRoutes<D extends RouteDefinition>(routes: D[], address: URL): Match<D> {
  const [chain = [], params = {}] = search(routes, pathOf(address), '') ?? [];
  return { chain, route: toRoute(address, params) };
}

/** Where a match redirects to. The query and the fragment go along, unless the target has its own. */
export function redirectOf({ chain, route }: Match<RouteDefinition>, address: URL): URL | undefined {
  const pattern = chain.at(-1)?.redirect;
  if (!pattern) return undefined;
  const target = new URL(fillPattern(pattern, route.params), address);
  target.search ||= address.search;
  target.hash ||= address.hash;
  return target;
}

/** Adds an address to the trail of one navigation, and throws if that has become a loop. */
export function extendTrail(trail: string[], address: URL): void {
  // A guard may send the user back once it has signed them in, so an address may come up twice.
  if (trail.push(pathOf(address) + address.search) <= MOST_REDIRECTS) return;
  throw new Error(`The router is in a redirect loop: ${trail.slice(0, 4).join(' → ')} → …`);
}
