import type { IncomingMessage, ServerResponse } from 'node:http';
import { messageOf } from '../../input/error.js';
import { listen } from '../../serve/listen.js';
import { Registry } from '../registry.js';
import { honoursConditions, openStorage } from '../storage/storage.js';
import { registryUrl } from '../address.js';
import { Exchange } from './exchange.js';
import { Logger, type Level } from './logger.js';
import { dispatch } from './routes.js';
import { Service } from './service.js';
import { Tokens } from './tokens.js';

export interface RegistryOptions {
  port: number;
  host: string;
  storage: string;
  /** Its address as its callers know it. The default is each request's `Host`. */
  url?: string;
  processes: number;
  memory: number;
  log: Level;
}

const NO_CONDITIONS =
  'This store does not honour conditional writes (If-None-Match: *). If two registries write to it at once, a publish or a rollback can be lost. Give just one of them a token.';

async function answer(service: Service, exchange: Exchange): Promise<void> {
  const start = performance.now();
  const { request, response } = exchange;
  if (service.isStopping) response.setHeader('connection', 'close');
  try {
    await dispatch(service, exchange);
  } catch (error) {
    const { status, body } = service.explain(error, exchange.name, exchange.range);
    if (response.headersSent) response.destroy();
    else
      exchange.sendJson(body, status, {
        'cache-control': 'no-store',
        ...(status === 401 && { 'www-authenticate': 'Bearer' }),
      });
  }
  const milliseconds = performance.now() - start;
  const { statusCode: status } = response;
  service.metrics.count('requests_total', `{route="${exchange.route}",status="${status}"}`);
  service.metrics.time(milliseconds / 1000);
  // The query is left out: parameters may be personal.
  service.log.write('info', 'request', {
    method: request.method,
    path: exchange.path.slice(0, 300),
    status,
    ms: Math.round(milliseconds),
  });
}

/** Gives the function that stops it, after the requests that are under way. */
export async function startRegistry(options: RegistryOptions): Promise<() => Promise<void>> {
  const publicUrl = options.url && registryUrl(options.url, '--url');
  const log = new Logger(options.log);
  const tokens = new Tokens(process.env);
  const storage = await openStorage(options.storage, !tokens.isEmpty);
  const isSafe = tokens.isEmpty ? undefined : await honoursConditions(storage);
  if (isSafe === false) log.write('warn', 'storage', { message: NO_CONDITIONS });
  if (tokens.isEmpty)
    log.write('warn', 'read-only', {
      message: 'WIDGETS_TOKEN is not set, so nothing can be published or rolled back here.',
    });

  const registry = new Registry(storage);
  const service = new Service(registry, tokens, log, isSafe);
  await registry.start(
    {
      processes: options.processes,
      megabytes: options.memory,
      report(event, widgets, message) {
        if (event === 'lost') service.metrics.count('processes_lost_total');
        log.write(event === 'lost' ? 'error' : 'info', event, { widgets, message });
      },
    },
    (error) => log.write('error', 'storage', { message: messageOf(error) }),
  );
  const listener = (request: IncomingMessage, response: ServerResponse): void =>
    void answer(service, new Exchange(request, response, publicUrl));
  const { server, url, close } = await listen(listener, options.port, options.host).catch((error: unknown) => {
    registry.close();
    throw error;
  });
  // So that an upload can be refused before it is sent.
  server.on('checkContinue', listener);
  // Longer than load balancers keep a connection, so that they never use one that is closing.
  server.keepAliveTimeout = 75_000;
  process.stdout.on('error', () => undefined);
  log.write('info', 'listening', { url, storage: options.storage, widgets: registry.shelf.widgets.size });

  return async () => {
    service.isStopping = true;
    log.write('info', 'stopping', {});
    await close();
    registry.close();
    log.flush();
    await new Promise((resolve) => process.stdout.write('', resolve));
  };
}
