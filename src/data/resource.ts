import { batch } from '../store/index.js';
import { withQuery, type Query } from './address.js';
import { invalidate, trim, use } from './cache.js';
import { toFailure, type Failure } from './failure.js';
import { read } from './flights.js';
import { Place, type Status } from './place.js';
import { validate, type Schema } from './schema.js';

export interface ResourceOptions<T = unknown> {
  query?: Query;
  /** A path in the store for the data. The default is `store.cache[url]`. */
  into?: string;
  /** Seconds for which loaded data is used with no request. The default is 0, but data that came with the page keeps. */
  maxAge?: number;
  schema?: Schema<T>;
}

/** The data at an address, cached in the store. Reading `data`, `status` or `error` is reading the store. */
export interface Resource<T = unknown> {
  readonly data: T | undefined;
  readonly status: Status;
  readonly error: Failure | undefined;
  /** Gives the data, and makes a request only if it is missing or too old. */
  load(): Promise<T>;
  /** Makes a request whatever the data's age. The old data stays until the reply is there. */
  refresh(): Promise<T>;
  /** Forgets the data. */
  flush(): void;
  /** Until the returned function is called, the cache never drops it, and it loads again after a flush. */
  keep(): () => void;
}

export function ignore(): void {
  // The failure is in the store, for whoever shows it.
}

/** Describes the data at an address. Nothing is requested until `load` or `refresh`. */
export function resource<T = unknown>(address: string, options: ResourceOptions<T> = {}): Resource<T> {
  const url = withQuery(address, options.query);
  const place = new Place(url, options.into);
  /** A named branch may hold another address's data. */
  const isMine = (): boolean => (place.progress?.url ?? url) === url;
  const current = (): T | undefined => (isMine() ? (place.data as T) : undefined);

  function refresh(): Promise<T> {
    const entry = use(place);
    if (entry.pending && isMine()) return entry.pending as Promise<T>;
    const settle = (write: () => void): void => {
      if (entry.pending !== pending) return;
      // As one batch, so that a watcher which asks again starts a new request.
      batch(() => {
        write();
        entry.pending = undefined;
        trim();
      });
    };
    const pending: Promise<T> = read(url)
      .then((reply) => validate(`GET ${url}`, reply, options.schema))
      .then((data) => {
        settle(() => place.fill(data));
        // After a save, the store has something newer than this reply.
        return current() ?? data;
      })
      .catch((error: unknown) => {
        settle(() => place.report('error', toFailure(error)));
        throw error;
      });
    Object.assign(entry, { place, pending, served: false });
    // Whoever follows `status` in place of the promise must not cause an unhandled rejection.
    pending.catch(ignore);
    // As one batch, so that no watcher finds the branch between two addresses.
    batch(() => {
      if (!isMine()) place.empty();
      place.report(place.data === undefined ? 'loading' : 'refreshing');
    });
    return pending;
  }

  function load(): Promise<T> {
    const entry = use(place);
    if (current() === undefined || entry.pending) return refresh();
    // A server's clock may be ahead of this one.
    if (entry.served && !(place.time! <= Date.now())) place.time = Date.now();
    const maxAge = options.maxAge ?? (entry.served ? Infinity : 0);
    const age = Date.now() - place.time!;
    if (!(age >= 0 && age < maxAge * 1000)) return refresh();
    entry.place = place;
    const data = place.data as T;
    if (place.progress?.status !== 'ready' || !place.progress.url) place.report('ready');
    return Promise.resolve(data);
  }

  return {
    get data() {
      return current();
    },
    get status() {
      return isMine() ? (place.progress?.status ?? (place.data === undefined ? 'idle' : 'ready')) : 'idle';
    },
    get error() {
      return isMine() ? place.progress?.error : undefined;
    },
    load,
    refresh,
    flush() {
      use(place);
      invalidate(
        ({ name }) => name === place.name && isMine(),
        () => place.empty(),
      );
    },
    keep() {
      const { keepers } = use(place);
      const reload = (): void => void refresh();
      keepers.add(reload);
      return () => {
        keepers.delete(reload);
        // An element that is being moved keeps it again at once.
        queueMicrotask(trim);
      };
    },
  };
}
