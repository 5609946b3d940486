import { LoadError } from './failure.js';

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
      for (const value of [params[key]].flat()) {
        if (value == null) continue;
        url.searchParams.append(key, typeof value === 'object' ? JSON.stringify(value) : String(value));
      }
    }
    return url;
  } catch (error) {
    return new LoadError('invalid', `href="${href}" and its params cannot be requested. ${(error as Error).message}`);
  }
}
