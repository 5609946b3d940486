import { match } from 'path-to-regexp';
import { resolve } from './address.js';
import { pause } from './request.js';
import { settings, type BatchReply } from './settings.js';

export interface FixtureRequest {
  params: Record<string, string>;
  query: Record<string, string>;
  /** Parsed, if it was sent as JSON. */
  body: unknown;
  headers: Headers;
}

/** JSON to answer with, or a function that gives JSON or a `Response`. `undefined` is a 204, and throwing is no reply. */
export type Fixture = ((request: FixtureRequest) => unknown) | object | string | number | boolean | null;

export interface FixtureOptions {
  /** Milliseconds before each answer. */
  delay?: number;
}

/**
 * Answers chosen routes of the data layer locally, for stories and tests. Other requests go out as usual.
 * Returns the function that removes them.
 *
 * ```ts
 * const stop = fixtures({ 'GET /api/members/:id': ({ params }) => members[params.id] });
 * ```
 */
export function fixtures(routes: Record<string, Fixture>, { delay = 0 }: FixtureOptions = {}): () => void {
  const table = Object.entries(routes).map(([route, fixture]) => {
    const [, method = 'GET', pattern] = /^(?:([A-Z]+) +)?(\/.*)$/.exec(route) ?? [];
    if (!pattern) throw new TypeError(`fixtures(): "${route}" is not a route. Use one such as "GET /api/members/:id".`);
    return { method, matches: match<Record<string, string>>(pattern), fixture };
  });
  const outer = settings.fetch;
  let isActive = true;

  async function answer(url: URL, init: RequestInit): Promise<Response | undefined> {
    for (const { method, matches, fixture } of isActive ? table : []) {
      const found = method === init.method && matches(url.pathname);
      if (!found) continue;
      await pause(delay, init.signal ?? undefined);
      const request: FixtureRequest = {
        params: { ...found.params },
        query: Object.fromEntries(url.searchParams),
        body: typeof init.body === 'string' ? JSON.parse(init.body) : init.body,
        headers: new Headers(init.headers),
      };
      const result: unknown =
        typeof fixture === 'function' ? await untilAborted(fixture(request), init.signal) : fixture;
      if (result instanceof Response) return result.clone();
      return result === undefined ? new Response(null, { status: 204 }) : Response.json(result);
    }
    return undefined;
  }

  const send = async (url: URL, init: RequestInit): Promise<Response> =>
    (await answer(url, init)) ?? (outer ?? fetch)(url, init);

  /** A batch is taken apart, so that the same fixtures serve with and without one. */
  async function answerBatch(init: RequestInit): Promise<Response> {
    const { requests } = JSON.parse(init.body as string) as { requests: string[] };
    const replies = requests.map(async (url): Promise<[string, BatchReply]> => {
      try {
        const reply = await send(resolve(url), { ...init, method: 'GET', body: undefined });
        const text = await reply.text();
        if (reply.ok) return [url, { status: reply.status, body: text.trim() ? JSON.parse(text) : null }];
        return [url, { status: reply.status, body: await new Response(text).json().catch(() => null) }];
      } catch {
        // As a gateway would answer, for this address alone.
        init.signal?.throwIfAborted();
        return [url, { status: 502 }];
      }
    });
    return Response.json({ responses: Object.fromEntries(await Promise.all(replies)) });
  }

  const intercept: typeof fetch = async (input, init = {}) => {
    const url = input as URL;
    const isBatch = isActive && settings.batch && url.href === resolve(settings.batch.url).href;
    return isBatch ? ((await answer(url, init)) ?? answerBatch(init)) : send(url, init);
  };
  settings.fetch = intercept;
  return () => {
    isActive = false;
    if (settings.fetch === intercept) settings.fetch = outer;
  };
}

function untilAborted(result: unknown, signal?: AbortSignal | null): Promise<unknown> {
  const aborted = new Promise((_, fail) => signal?.addEventListener('abort', () => fail(signal.reason as Error)));
  return Promise.race([result, aborted]);
}
