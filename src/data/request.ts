import { isOwn, resolve, withQuery, type Query } from './address.js';
import { RequestError } from './failure.js';
import { validate, type Schema } from './schema.js';
import { settings, type Settings } from './settings.js';

export interface RequestOptions<T = unknown> extends Partial<Pick<Settings, 'timeout' | 'retries' | 'credentials'>> {
  method?: string;
  query?: Query;
  headers?: HeadersInit;
  /** Sent as JSON, unless it is `FormData`, `URLSearchParams` or a `Blob`. */
  body?: unknown;
  signal?: AbortSignal;
  schema?: Schema<T>;
  /** Whether sending it twice is harmless. The default follows the method. */
  idempotent?: boolean;
  /** Hears of each reply before it is read, for its status and headers. */
  onReply?(reply: Response): void;
}

/** Statuses that say "not now". A 500 is a fault, which asking again rarely mends. */
const PASSING = [408, 429, 502, 503, 504];
const LONGEST_WAIT = 60_000;
/** A timer that is set for longer fires at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

/** Doubles with each attempt, and varies so that many pages do not return all at once. */
export function backOff(attempt: number): number {
  return Math.min(settings.retryDelay * 2 ** attempt, LONGEST_WAIT / 2) * (1 + Math.random() / 2);
}

/**
 * Makes one uncached request and gives its JSON, or `null` for an empty reply. It rejects with a `RequestError`, or with
 * the signal's reason once that is aborted.
 */
export async function request<T = unknown>(address: string, options: RequestOptions<T> = {}): Promise<T> {
  const {
    signal,
    timeout = settings.timeout,
    retries = settings.retries,
    credentials = settings.credentials,
  } = options;
  const method = options.method?.toUpperCase() ?? 'GET';
  const url = withQuery(address, options.query);
  const name = `${method} ${url}`;
  const target = resolve(url);
  const init = { method, credentials, ...(await encode(url, options)) };

  for (let attempt = 0; ; attempt++) {
    // Not AbortSignal.timeout: its timer cannot be cleared, and Node may collect it before it fires.
    const limit = new AbortController();
    const timer = timeout && setTimeout(() => limit.abort(), Math.min(timeout, LONGEST_TIMER));
    let failure: RequestError;
    let reply: Response | undefined;
    try {
      reply = await (settings.fetch ?? fetch)(target, {
        ...init,
        signal: AbortSignal.any([limit.signal, signal ?? []].flat()),
      });
      options.onReply?.(reply);
      // Not awaited here: a schema that throws is no reason to ask again.
      return validate(name, decode(name, reply, await reply.text()), options.schema);
    } catch (error) {
      signal?.throwIfAborted();
      if (error instanceof RequestError) failure = error;
      else if (limit.signal.aborted) failure = new RequestError('timeout', `${name}: no reply within ${timeout} ms.`);
      else failure = new RequestError('network', `${name}: no reply (${String(error)}).`);
    } finally {
      clearTimeout(timer);
    }
    const wait = Math.max(retryAfter(reply), backOff(attempt));
    const mayPass = failure.kind === 'network' || PASSING.includes(failure.status);
    const isSafe = options.idempotent ?? /^(GET|HEAD|PUT|DELETE|OPTIONS)$/.test(method);
    if (!mayPass || !isSafe || attempt >= retries || wait > LONGEST_WAIT) throw failure;
    await pause(wait, signal);
  }
}

async function encode(url: string, { body, headers: extra }: RequestOptions): Promise<RequestInit> {
  const usual = settings.headers;
  const headers = new Headers(isOwn(url) ? await (typeof usual === 'function' ? usual() : usual) : {});
  // A redirect to another origin takes every header along but Authorization, so it is refused.
  const guard: RequestInit = [...headers.keys()].every((name) => name === 'authorization')
    ? {}
    : resolve(url).origin === globalThis.origin
      ? { mode: 'same-origin' }
      : { redirect: 'error' };
  new Headers(extra).forEach((value, name) => headers.set(name, value));
  const isJson = body !== undefined && ![FormData, URLSearchParams, Blob].some((Kind) => body instanceof Kind);
  for (const name of isJson ? ['accept', 'content-type'] : ['accept']) {
    if (!headers.has(name)) headers.set(name, 'application/json');
  }
  return { ...guard, headers, body: isJson ? JSON.stringify(body) : (body as BodyInit) };
}

function decode(name: string, { ok, status }: Response, text: string): unknown {
  let body: unknown;
  try {
    body = text.trim() ? JSON.parse(text) : null;
  } catch (error) {
    const found = /^\s*</.test(text) ? 'an HTML page' : `broken JSON (${(error as Error).message})`;
    if (ok) throw new RequestError('format', `${name}: the reply is ${found}, where JSON was expected.`, status);
  }
  if (!ok) throw statusError(name, status, body);
  return body;
}

export function statusError(name: string, status: number, body: unknown): RequestError {
  return new RequestError('status', `${name}: the server answered ${status}.`, status, body);
}

/** The header is seconds or a date. */
function retryAfter(reply?: Response): number {
  const value = reply?.headers.get('retry-after') ?? '';
  return (/^\d*$/.test(value) ? +value * 1000 : Date.parse(value) - Date.now()) || 0;
}

export function pause(time: number, signal?: AbortSignal): Promise<void> {
  return new Promise((done, fail) => {
    const finish = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', finish);
      if (signal?.aborted) fail(signal.reason as Error);
      else done();
    };
    const timer = setTimeout(finish, signal?.aborted ? 0 : Math.min(time, LONGEST_TIMER));
    signal?.addEventListener('abort', finish);
  });
}
