import { afterEach, beforeEach } from 'node:test';
import { configure, flush } from '../../src/data/index.js';
import { settings } from '../../src/data/settings.js';
import { store } from '../../src/store/index.js';
import { loopback, type Loopback } from './loopback.js';

/** The back end of the present test. */
export let server: Loopback;

/** Gives each test of a file its own server, the default settings and an empty store. */
export function withDataServer(): void {
  const defaults = { ...settings };
  beforeEach(async () => {
    server = await loopback();
    configure({ ...defaults, baseUrl: server.url, retryDelay: 1 });
  });
  afterEach(() => {
    flush();
    for (const key of Object.keys(store)) store[key] = undefined;
    server.close();
  });
}

/** The requests so far, as `GET /members`. */
export function asked(): string[] {
  return server.requests.map(({ method, path }) => `${method} ${path}`);
}
