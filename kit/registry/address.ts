import type { Data } from '../input/values.js';

/** Parameters as the registry reads them from an address: a list of plain values as repeated keys, and the rest as JSON. */
export function queryOf(params: Data): string {
  const isPlain = (value: unknown): boolean => typeof value !== 'object' && !/^[[{]/.test(String(value));
  const pairs = Object.entries(params).flatMap(([key, value]): string[][] => {
    if (Array.isArray(value) && value.length && value.every(isPlain)) return value.map((one) => [key, String(one)]);
    return value == null ? [] : [[key, typeof value === 'object' ? JSON.stringify(value) : String(value)]];
  });
  return pairs.length ? `?${new URLSearchParams(pairs)}` : '';
}

/** `hello-card@^1` gives its name and its range, which may be empty. */
export function splitSpecifier(specifier: string): [name: string, range: string] {
  const [name, ...range] = specifier.split('@');
  return [name!, range.join('@')];
}
/** A registry's address with a slash at the end. `what` names where it was given, for the error. */
export function registryUrl(given: string, what: string): string {
  const url = URL.canParse(given) ? new URL(given) : undefined;
  if (url && /^https?:$/.test(url.protocol) && !url.username && !url.password && !url.search && !url.hash)
    return url.href.replace(/\/*$/, '/');
  throw new RangeError(`${what} takes an address such as http://127.0.0.1:3030, with no password or query.`);
}
