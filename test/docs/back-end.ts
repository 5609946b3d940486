// The reader's server: a page, `node_modules`, and an API.
import { lookup } from 'mrmime';
import { readFile } from 'node:fs/promises';
import type { ServerResponse } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { serve, type Served } from '../../kit/test/support/http.js';
import { root } from '../../scripts/build/project.js';

/** By path: text is a file, a function is given the request's body and may answer by itself, and the rest is JSON. */
export type Routes = Record<string, unknown>;

/** Has an event stream say these messages and stay open. */
export function stream(...messages: unknown[]): (body: string, response: ServerResponse) => void {
  return (_, response) => {
    response.writeHead(200, { 'content-type': 'text/event-stream' });
    for (const message of messages) response.write(`data: ${JSON.stringify(message)}\n\n`);
  };
}

export function backEnd(page: string, routes: Routes): Promise<Served> {
  return serve(async (request, response) => {
    const { pathname } = new URL(request.url!, 'http://host');
    const send = (type: string | undefined, body: string | Buffer): unknown =>
      response.writeHead(200, { 'content-type': `${type ?? 'text/plain'}; charset=utf-8` }).end(body);
    if (pathname.startsWith('/node_modules/')) {
      return readFile(join(root, pathname)).then(
        (body) => send(lookup(pathname), body),
        () => response.writeHead(404).end(),
      );
    }
    const route = routes[pathname];
    const reply: unknown = typeof route === 'function' ? route(await text(request), response) : route;
    if (response.headersSent) return undefined;
    if (typeof reply === 'string') return send(lookup(pathname), reply);
    if (reply !== undefined) return send('application/json', JSON.stringify(reply));
    return request.headers.accept?.includes('text/html') ? send('text/html', page) : response.writeHead(404).end();
  });
}
