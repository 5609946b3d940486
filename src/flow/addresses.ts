// A flow's own addresses, which have no base.
import { withQuery } from '../data/address.js';
import { APP, pathOf, toRoute } from '../router/address.js';
import { fillPattern, matchPattern, type Params } from '../router/patterns.js';
import { isObject } from '../store/json.js';
import type { FlowDefinition } from './definition.js';
import type { Destination } from './host.js';

/** The declared state that has an address. Anything that is not a path, such as another site's address, has none. */
export function stateAt(flow: FlowDefinition, address: unknown): Destination | undefined {
  if (typeof address !== 'string' || !/^\/(?![/\\])/.test(address)) return undefined;
  const whole = new URL(APP + address);
  for (const [state, { url }] of Object.entries(flow.states)) {
    const params = url && matchPattern(url, pathOf(whole), true);
    if (params) return { state, params, query: toRoute(whole, params).query, isExact: true };
  }
  return undefined;
}

/** A state's address, if it has a `url`. It throws where the parameters do not fit that. */
export function addressOf(
  flow: FlowDefinition,
  { state = '', params = {}, query }: Partial<Destination>,
): string | undefined {
  const url = flow.states[state]?.url;
  if (!url) return undefined;
  // An object would be written as "[object Object]", so it counts as missing.
  const plain = Object.entries(params).filter(([, value]) => !isObject(value));
  try {
    return withQuery(fillPattern(url, Object.fromEntries(plain) as Params), query);
  } catch (error) {
    throw new TypeError(`states.${state}.url: ${(error as Error).message}`, { cause: error });
  }
}
