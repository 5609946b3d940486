/** What `store.route` holds. */
export interface Route {
  /** Without the base or a trailing slash, and decoded as far as that leaves it the same address. */
  path: string;
  params: Record<string, string>;
  /** A key that is repeated has a list. */
  query: Record<string, string | string[]>;
  /** With its `#`, or empty. */
  hash: string;
}

/** An address inside the app is a URL on this stand-in origin, whatever the mode and the base. */
export const APP = 'http://app.invalid';

/** A malformed escape stays as it was written. */
export function decode(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

export function pathOf(url: URL): string {
  const steps = url.pathname.split('/').filter(Boolean);
  return `/${steps.map((step) => decode(step).replace(/[%/\\?#\t\n\r]| $/g, encodeURIComponent)).join('/')}`;
}

export function toRoute(url: URL, params: Route['params']): Route {
  const search = url.searchParams;
  const query = [...search].map(([key, value]) => [key, search.getAll(key).length > 1 ? search.getAll(key) : value]);
  return { path: pathOf(url), params, query: Object.fromEntries(query) as Route['query'], hash: url.hash };
}

/** Turns the page's URLs into the app's addresses, and back. */
export interface Mode {
  /** Nothing for a URL outside the app. */
  toAddress(url: URL, current?: URL): URL | undefined;
  toHref(address: string): string;
}

export function historyMode(base: string): Mode {
  const prefix = new URL(base, APP).pathname.replace(/\/$/, '');
  return {
    toAddress({ pathname, search, hash }) {
      if (!`${pathname}/`.startsWith(`${prefix}/`)) return undefined;
      return new URL(APP + (pathname.slice(prefix.length) || '/') + search + hash);
    },
    // Two slashes in front would name another host.
    toHref: (address) => prefix + address.replace(/^\/+/, '/'),
  };
}

export function hashMode(): Mode {
  return {
    toAddress({ pathname, search, hash }, current) {
      if (globalThis.location && pathname + search !== location.pathname + location.search) return undefined;
      const route = /^#!?(\/.*)/.exec(hash)?.[1];
      // Any other fragment is a place in the present view.
      return route ? new URL(APP + route) : new URL(hash, current ?? APP);
    },
    toHref: (address) => `${globalThis.location?.hash.startsWith('#!') ? '#!' : '#'}${address}`,
  };
}

export function withoutOrigin(url: URL): string {
  return url.href.slice(url.origin.length);
}
