import { t as translate } from '../i18n/translate.js';
import type { Route } from '../router/address.js';
import { store } from '../store/index.js';
import type { Scope } from '../template/expression.js';
import { fill, parsePieces } from '../template/placeholders.js';
import type { ViewDefinition } from './outline.js';

const route = (): Route | undefined => store.route as Route | undefined;

/** What a route's template can read. */
export const scope: Scope = {
  $store: store,
  get $route() {
    return route();
  },
  get $params() {
    return route()?.params;
  },
  get $query() {
    return route()?.query;
  },
  // Expressions cannot call functions, so a translation is looked up: `$t['Members']`. The text is the page's, not built in.
  $t: new Proxy(
    {},
    { get: (_, text) => (typeof text === 'string' && text !== 'toJSON' ? translate(text) : undefined) },
  ),
};

export const NAMES: string[] = Object.keys(scope);

/** Gives the innermost `page-title`, filled in. */
export function titleOf(chain: ViewDefinition[]): (() => string) | undefined {
  const title = chain.findLast((one) => one.title)?.title;
  try {
    const pieces = title && parsePieces(title, NAMES);
    return pieces ? () => fill(pieces, scope) : undefined;
  } catch (error) {
    console.error(`<ui-route page-title>: ${(error as Error).message}`);
    return undefined;
  }
}
