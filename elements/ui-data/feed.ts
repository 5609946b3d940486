import { withQuery } from '../../src/data/address.js';
import { flush } from '../../src/data/cache.js';
import { live } from '../../src/data/live.js';
import { Place, type Progress } from '../../src/data/place.js';
import { ignore, resource, type Resource } from '../../src/data/resource.js';
import { watch } from '../../src/store/index.js';

export interface Source {
  src: string;
  into?: string;
  maxAge?: number;
  via?: 'poll' | 'sse' | 'websocket';
  every: number;
  event?: string;
}

/** One address on its way into the store, by request or by stream. Nothing happens until `start`. */
export class Feed {
  readonly #place: Place;
  /** A stream has none. */
  readonly #resource?: Resource;
  #stopLoading?: () => void;
  #stopWatching?: () => void;

  constructor(readonly source: Source) {
    const { src, into, maxAge, via = 'poll' } = source;
    this.#place = new Place(withQuery(src), into);
    if (via === 'poll') this.#resource = resource(src, { into, maxAge });
  }

  get state(): Pick<Resource, 'data' | 'status' | 'error'> {
    if (this.#resource) return this.#resource;
    const { data, progress } = this.#place;
    return { data, status: progress?.status ?? (data === undefined ? 'idle' : 'ready'), error: progress?.error };
  }

  /** Calls `onSettled` for each outcome, starting with data that is already there and fresh. */
  start(onSettled: () => void, previous?: Feed): void {
    const { src, into } = this.source;
    // A resource notices that its branch holds another address's data, but a stream cannot.
    if (!this.#resource && previous && previous.source.into === into && previous.source.src !== src) flush(into);
    this.#connect();
    const announce = (progress?: Progress): void => {
      if (progress && /ready|error/.test(this.state.status)) onSettled();
    };
    this.#stopWatching = watch(() => this.#place.progress, announce);
    announce(this.#place.progress);
  }

  stop(): void {
    this.#stopWatching?.();
    this.#stopLoading?.();
    this.#stopWatching = this.#stopLoading = undefined;
  }

  async refresh(): Promise<void> {
    if (this.#resource) await this.#resource.refresh().catch(ignore);
    else if (this.#stopLoading) {
      this.#stopLoading();
      this.#connect();
    }
  }

  #connect(): void {
    const { src, into, via } = this.source;
    if (via && into) this.#stopLoading = live(src, { ...this.source, into });
    else {
      this.#stopLoading = this.#resource!.keep();
      void this.#resource!.load();
    }
  }
}
