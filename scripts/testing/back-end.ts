import type { TestRunnerPlugin } from '@web/test-runner';
import { EventEmitter, once } from 'node:events';
import { text } from 'node:stream/consumers';
import type { Received, Reply } from '../../test/support/back-end.js';
import type { Middleware } from './site.js';

interface Message {
  server: string;
  id?: number;
  reply?: Reply;
}

/** Takes real HTTP requests under `/back-end/<server>/`, and lets the test in the browser decide each reply. */
export function backEnd(): { plugin: TestRunnerPlugin<Message>; middleware: Middleware } {
  const events = new EventEmitter().setMaxListeners(0);
  const inboxes = new Map<string, (Received & { id: number })[]>();
  let count = 0;
  return {
    plugin: {
      name: 'back-end',
      async executeCommand({ command, payload }) {
        if (command === 'reply') return events.emit(`reply ${payload!.id}`, payload!.reply) || 'gone';
        if (command !== 'receive') return undefined;
        if (!inboxes.get(payload!.server)?.length) await once(events, payload!.server);
        return inboxes.get(payload!.server)!.splice(0);
      },
    },
    async middleware(context, next) {
      const [, server, path] = /^\/back-end\/(\w+)(.*)/.exec(context.path) ?? [];
      if (!server) return next();
      const id = count++;
      const { method, headers, query } = context;
      const request = { id, method, path, query, headers, text: await text(context.req) } as Received & { id: number };
      inboxes.set(server, [...(inboxes.get(server) ?? []), request]);
      events.emit(server);
      const [reply] = (await once(events, `reply ${id}`)) as [Reply];
      context.respond = false;
      if (reply.drop) {
        // Cut off in mid-reply: a browser would silently repeat a request that got no bytes at all.
        context.res.writeHead(200, { 'content-length': 100 }).write('{', () => context.req.socket.destroy());
        return;
      }
      const type = reply.text === undefined ? 'application/json' : 'text/html';
      context.res
        .writeHead(reply.status ?? 200, { 'content-type': type, 'cache-control': 'no-store', ...reply.headers })
        .end(reply.text ?? JSON.stringify(reply.body));
    },
  };
}
