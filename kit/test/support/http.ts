import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, request, type IncomingHttpHeaders, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { lookup } from 'mrmime';

export interface Served {
  url: string;
  /** The paths that were asked for. */
  asked: string[];
  close(): void;
}

export async function serve(listener: RequestListener): Promise<Served> {
  const asked: string[] = [];
  const server = createServer((incoming, outgoing) => {
    asked.push(incoming.url!);
    listener(incoming, outgoing);
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    asked,
    close: () => server.close().closeAllConnections(),
  };
}

/** A plain static host for a built folder, at the root or under `base`. */
export function serveFolder(folder: string, base = '/', headers: Record<string, string> = {}): Promise<Served> {
  return serve((incoming, outgoing) => {
    const path = decodeURIComponent(new URL(incoming.url!, 'http://host').pathname).replace(/\/$/, '/index.html');
    readFile(path.startsWith(base) ? join(folder, path.slice(base.length)) : '').then(
      (body) => outgoing.writeHead(200, { 'content-type': lookup(path) ?? 'text/plain', ...headers }).end(body),
      () => outgoing.writeHead(path === '/favicon.ico' ? 204 : 404).end(),
    );
  });
}

/** A request with the path and the `Host` exactly as given, which `fetch` would tidy. */
export function ask(
  url: string,
  path: string,
  headers: Record<string, string> = {},
): Promise<{ status: number; headers: IncomingHttpHeaders; body: string }> {
  return new Promise((resolve, reject) => {
    request(url, { path, headers, agent: false }, (reply) => {
      text(reply).then((body) => resolve({ status: reply.statusCode!, headers: reply.headers, body }), reject);
    })
      .on('error', reject)
      .end();
  });
}
