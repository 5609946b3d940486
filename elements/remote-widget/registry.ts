import { LoadError } from './failure.js';
import { parse, type Markup } from './markup.js';

export interface Query {
  url: URL;
  language: string;
}

export interface Rendered extends Markup {
  version?: string;
}

/** The header is seconds or a date. */
function retryAfter({ headers }: Response): number {
  const value = headers.get('retry-after') ?? '';
  return (/^\d*$/.test(value) ? +value * 1000 : Date.parse(value) - Date.now()) || 0;
}

function fieldsOf(json: string): Record<string, string | undefined> {
  try {
    return Object.fromEntries(Object.entries(JSON.parse(json) as object).filter(([, one]) => typeof one === 'string'));
  } catch {
    return {};
  }
}

/** Asks once for a rendered widget. It keeps clear of the data layer, whose headers are for the page's own back end. */
export async function ask({ url, language }: Query, cache: RequestCache, signal: AbortSignal): Promise<Rendered> {
  let reply: Response;
  let text: string;
  try {
    const headers = { accept: 'application/json', 'accept-language': language };
    reply = await fetch(url, { headers, credentials: 'omit', cache, signal });
    text = await reply.text();
  } catch (error) {
    throw new LoadError('network', `${url} gave no reply (${String(error)}).`, true);
  }
  const { ok, status } = reply;
  const { type, html, version, code, error } = fieldsOf(text);
  if (!ok) {
    const mayPass = status === 408 || status === 429 || status >= 500;
    const message = `${url} answered ${status}${error ? `: ${error}` : '.'}`;
    throw new LoadError('status', message, mayPass, status, code, retryAfter(reply));
  }
  try {
    if (type !== 'oc-component' || !html) throw new Error('expected the JSON of an oc-component, with its html');
    return { ...parse(html), version };
  } catch (error) {
    throw new LoadError('format', `the reply of ${url} cannot be shown: ${(error as Error).message}.`);
  }
}
