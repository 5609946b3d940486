import { compile, match } from 'path-to-regexp';
import { decode } from './address.js';

export type Params = Record<string, string | number | null | undefined>;

/** Express 4's `/:id?` and bare `*` are still what many people write. */
function modern(pattern: string): string {
  return pattern.replace(/\/(:\w+)\?(?=\/|$)/g, '{/$1}').replace(/\/\*$/, '{/*rest}');
}

/** The parameters, if a path fits. A wildcard's is the rest of the path, as one text. */
export function matchPattern(pattern: string, path: string, end: boolean): Record<string, string> | undefined {
  const found = match(modern(pattern), { end, decode: false })(path);
  return found
    ? Object.fromEntries(Object.entries(found.params).map(([name, value]) => [name, decode(value as string)]))
    : undefined;
}

/** Fills a pattern's parameters in, encoded. A query or fragment after it stays as written. */
export function fillPattern(pattern: string, params: Params): string {
  const [, path, rest] = /^([^?#]*)(.*)/s.exec(modern(pattern))!;
  const values = Object.entries(params).flatMap(([name, value]): [string, string | string[]][] => {
    if (value == null) return [];
    const steps = path!.includes(`*${name}`) ? String(value).split('/') : String(value);
    if ([steps].flat().some((step) => /^\.\.?$/.test(step)))
      throw new TypeError(`${pattern}: "${value}" cannot be part of a path.`);
    return [[name, steps]];
  });
  return (compile(path!)(Object.fromEntries(values)) || '/') + rest;
}
