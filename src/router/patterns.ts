import { match, parse, type Token } from 'path-to-regexp';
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
  const isMissing = (token: Token): boolean => 'name' in token && (params[token.name] ?? '') === '';
  const fill = (token: Token): string => {
    if (token.type === 'text') return token.value;
    if (token.type === 'group') return token.tokens.some(isMissing) ? '' : token.tokens.map(fill).join('');
    if (isMissing(token)) throw new TypeError(`${pattern}: Missing parameters: ${token.name}`);
    const value = String(params[token.name]);
    const steps = token.type === 'wildcard' ? value.split('/') : [value];
    if (steps.some((step) => /^\.\.?$/.test(step)))
      throw new TypeError(`${pattern}: "${value}" cannot be part of a path.`);
    return steps.map(encodeURIComponent).join('/');
  };
  return (parse(path!).tokens.map(fill).join('') || '/') + rest;
}
