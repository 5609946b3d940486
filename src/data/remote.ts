import type { ReactiveController, ReactiveElement } from 'lit';
import { resource, type Resource, type ResourceOptions } from './resource.js';

/**
 * Gives an element the resource at its address. It loads when the address changes, and is kept in the cache while the
 * element is in the page. Each address has its own place, so a slow old reply never replaces a newer one.
 */
export class Remote<T> implements ReactiveController {
  #key = '';
  #resource?: Resource<T>;
  #loaded?: Resource<T>;
  #release?: () => void;

  constructor(
    private readonly host: ReactiveElement,
    private readonly describe: () => ResourceOptions<T> & { url?: string },
  ) {
    host.addController(this);
  }

  /** Nothing while there is no address. */
  get resource(): Resource<T> | undefined {
    const { url, ...options } = this.describe();
    const key = JSON.stringify([url, options.query, options.into, options.maxAge]);
    if (key !== this.#key) this.#resource = url ? resource(url, options) : undefined;
    this.#key = key;
    return this.#resource;
  }

  hostUpdated(): void {
    const current = this.resource;
    const isNew = current !== this.#loaded;
    if (isNew) this.hostDisconnected();
    if (!current || this.#release || !this.host.isConnected) return;
    this.#release = current.keep();
    this.#loaded = current;
    // Being moved is no reason to ask again. Loading writes to the store, so it waits for the update to end.
    if (isNew || current.status === 'idle') queueMicrotask(() => current === this.#resource && void current.load());
  }

  hostDisconnected(): void {
    this.#release?.();
    this.#release = undefined;
  }
}
