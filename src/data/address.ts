import { settings } from './settings.js';

export type Query = Record<string, unknown>;

/** Adds a query in a fixed order, so that equal queries give equal addresses. Arrays repeat their key. */
export function withQuery(url: string, query: Query = {}): string {
  const search = new URLSearchParams();
  for (const key of Object.keys(query).sort()) {
    for (const value of [query[key]].flat()) if (value != null) search.append(key, String(value));
  }
  const path = url.split('#')[0]!;
  return search.size ? `${path}${path.includes('?') ? '&' : '?'}${search}` : path;
}

/** An address without its query and its last slash. */
export function pathOf(url: string): string {
  return url.replace(/\/?(\?.*)?$/, '');
}

function parse(url: string): URL {
  return new URL(url, globalThis.document?.baseURI);
}

export function resolve(url: string): URL {
  const { baseUrl } = settings;
  const isWhole = !baseUrl || /^([a-z][\w+.-]*:|\/\/)/i.test(url);
  return parse(isWhole ? url : `${baseUrl.replace(/\/$/, '')}/${url.replace(/^\//, '')}`);
}

/** Whether the address is on the back end that the settings are meant for. */
export function isOwn(url: string): boolean {
  try {
    return resolve(url).origin === parse(settings.baseUrl).origin;
  } catch {
    return false;
  }
}
