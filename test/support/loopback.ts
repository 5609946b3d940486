import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import type { Received, Reply } from './back-end.js';

export interface Loopback {
  url: string;
  requests: (Omit<Received, 'query'> & { at: number })[];
  /** Decides each reply. Return a promise to hold one back. */
  answer(request: Omit<Received, 'query'>): Reply | Promise<Reply>;
  /** How many requests the client gave up before their reply. */
  abandoned: number;
  close(): void;
}

/** A real HTTP server for tests in Node. A request's `path` includes its query. */
export async function loopback(answer: Loopback['answer'] = () => ({ status: 404 })): Promise<Loopback> {
  const server = createServer(async (incoming, response) => {
    const { method = '', url: path = '' } = incoming;
    const request = { method, path, headers: incoming.headers as Received['headers'], text: await text(incoming) };
    response.on('close', () => (handle.abandoned += +!response.writableEnded));
    handle.requests.push({ ...request, at: Date.now() });
    const reply = await handle.answer(request);
    if (reply.drop) response.destroy();
    else response.writeHead(reply.status ?? 200, reply.headers).end(reply.text ?? JSON.stringify(reply.body));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const handle: Loopback = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests: [],
    answer,
    abandoned: 0,
    close: () => server.close().closeAllConnections(),
  };
  return handle;
}

export async function until(condition: () => unknown): Promise<void> {
  for (const deadline = Date.now() + 10_000; !condition(); await setTimeout(2)) {
    if (Date.now() > deadline) throw new Error(`This never held: ${String(condition)}`);
  }
}

/** A promise that the test settles when it likes. */
export function gate<T = void>(): Promise<T> & { open(value: T): void } {
  let open!: (value: T) => void;
  return Object.assign(new Promise<T>((resolve) => (open = resolve)), { open });
}
