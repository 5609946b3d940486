import { snapshot } from '../store/index.js';
import { resolve } from './address.js';
import { RequestError, toFailure } from './failure.js';
import { Place } from './place.js';
import { backOff, pause } from './request.js';
import { ignore, resource } from './resource.js';
import { validate, type Schema } from './schema.js';
import { settings } from './settings.js';

export interface LiveOptions<T = unknown> {
  /** The path in the store to keep up to date. */
  into: string;
  /** The default is `websocket` for a `ws:` or `wss:` address, else `poll`. */
  via?: 'poll' | 'sse' | 'websocket';
  /** Seconds between polls. The default is 30. */
  every?: number;
  /** The name of the server-sent events to take. The default is `message`. */
  event?: string;
  /** Makes the new data from the old and a pushed message. By default the message replaces it. */
  reduce?(data: T | undefined, message: T): unknown;
  schema?: Schema<T>;
}

/** Keeps a branch of the store up to date, and reconnects by itself. Returns the function that stops it. */
export function live<T = unknown>(url: string, options: LiveOptions<T>): () => void {
  const { into, via = /^wss?:/i.test(url) ? 'websocket' : 'poll', every = 30 } = options;
  if (!into || !/^(poll|sse|websocket)$/.test(via) || !(every > 0)) {
    throw new TypeError('live() needs an "into" path, "via" as poll, sse or websocket, and "every" above 0.');
  }
  const place = new Place(url, into);
  const stopper = new AbortController();
  (via === 'poll'
    ? poll(place, every, options, stopper.signal)
    : listen(place, via === 'sse', options, stopper.signal)
  ).catch((error: unknown) => stopper.signal.aborted || place.report('error', toFailure(error)));
  return () => stopper.abort();
}

async function poll<T>(
  { url, into }: Place,
  every: number,
  { schema }: LiveOptions<T>,
  signal: AbortSignal,
): Promise<never> {
  const source = resource(url, { into, schema });
  for (await source.load().catch(ignore); ;) {
    await pause(every * 1000, signal);
    if (!globalThis.document?.hidden) await source.refresh().catch(ignore);
  }
}

async function listen<T>(place: Place, isSse: boolean, options: LiveOptions<T>, signal: AbortSignal): Promise<never> {
  const { url } = place;
  const { event = 'message', schema, reduce } = options;
  let attempt = 0;
  // A schema may be asynchronous, and messages must keep their order.
  let queue = Promise.resolve();

  async function receive(text: string): Promise<void> {
    let message: unknown;
    try {
      message = JSON.parse(text);
    } catch {
      throw new RequestError('format', `${url}: a message is not JSON.`);
    }
    const checked = await validate(url, message, schema);
    if (!signal.aborted) place.fill(reduce ? reduce(snapshot(place.data as T), checked) : checked);
  }

  const idle = (): void => place.report(place.data === undefined ? 'loading' : 'ready');
  idle();
  for (;;) {
    const { href } = resolve(url);
    const channel: EventTarget & { readyState: number; close(): void } = isSse
      ? new EventSource(href, { withCredentials: settings.credentials === 'include' })
      : new WebSocket(href.replace(/^http/, 'ws'));
    const close = (): void => channel.close();
    const on = (type: string, listener: (event: MessageEvent<string>) => void): void =>
      channel.addEventListener(type, listener as EventListener);
    signal.addEventListener('abort', close);
    on('open', idle);
    on(isSse ? event : 'message', ({ data }) => {
      attempt = 0;
      queue = queue.then(() => receive(data)).catch((error: unknown) => place.report('error', toFailure(error)));
    });
    await new Promise<void>((lost) =>
      on(isSse ? 'error' : 'close', () => {
        if (signal.aborted) return;
        queue = queue.then(() =>
          place.report('error', { kind: 'network', message: `${url}: connection lost; retrying.`, status: 0 }),
        );
        // After a dropped connection an event source returns by itself, with its last event's id.
        if (channel.readyState) lost();
      }),
    );
    signal.removeEventListener('abort', close);
    await pause(backOff(attempt++), signal);
  }
}
