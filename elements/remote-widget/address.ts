import { LoadError } from './failure.js';

/** A list is a repeated key, unless that would lose it: one that is empty or nested, or whose items look like JSON. */
function textsOf(value: unknown): string[] {
  const isPlain = (item: unknown): boolean => typeof item !== 'object' && !/^[[{]/.test(String(item));
  if (Array.isArray(value) && value.length && value.every(isPlain)) return value.map(String);
  return [typeof value === 'object' ? JSON.stringify(value) : String(value)];
}

/** The address to ask: `href`, with `params` in place of any of the same name in its query. */
export function addressOf(href: string, params: Record<string, unknown> = {}): URL | LoadError {
  try {
    const url = new URL(href, document.baseURI);
    if (!/^https?:$/.test(url.protocol)) throw new Error('Use an http or https address.');
    url.hash = '';
    // In a fixed order, so that equal parameters are no change.
    for (const key of Object.keys(params).sort()) {
      if (params[key] == null) continue;
      url.searchParams.delete(key);
      for (const text of textsOf(params[key])) url.searchParams.append(key, text);
    }
    return url;
  } catch (error) {
    return new LoadError('invalid', `href="${href}" and its params cannot be requested. ${(error as Error).message}`);
  }
}
