import type { ReactiveElement } from 'lit';
import { withQuery } from '../../src/data/address.js';
import { Place } from '../../src/data/place.js';
import { Remote } from '../../src/data/remote.js';
import type { Schema } from '../../src/data/schema.js';
import { commentsIn, published, toText, type Stored } from '../../src/discussion/comment.js';
import type { Thread } from '../../src/discussion/thread.js';
import { isObject } from '../../src/store/json.js';
import { readPath } from '../../src/store/path.js';

/** One reply of the server's list, and when it arrived. */
export interface Page {
  comments: Stored[];
  time?: number;
}

function listIn(reply: unknown): unknown {
  return Array.isArray(reply) ? reply : readPath(reply, ['comments']);
}

const schema: Schema<unknown> = {
  '~standard': {
    validate: (value) =>
      value === null || isObject(listIn(value))
        ? { value }
        : { issues: [{ message: 'Expected { "comments": [...] }, or an array of comments.' }] },
  },
};

/** The pages of a thread's list that have been asked for. Each starts at the cursor that the one before it gave. */
export class Pages {
  readonly #remotes: Remote<unknown>[] = [];

  constructor(private readonly host: ReactiveElement & { current: Thread; maxAge?: number }) {
    this.#add();
  }

  get loaded(): Page[] {
    return this.#remotes.flatMap(({ resource }, index) => {
      if (resource?.data === undefined) return [];
      // The store's own notes mean nothing when they come from a server.
      const comments = commentsIn(listIn(resource.data), `page${index}`).map(([, comment]) => published(comment));
      return { comments, time: new Place(this.#address(index)!).time };
    });
  }

  /** How the first page that is still missing stands. */
  get status(): 'ready' | 'loading' | 'error' {
    const missing = this.#missing();
    return !missing ? 'ready' : missing.status === 'error' ? 'error' : 'loading';
  }

  get hasOlder(): boolean {
    return !!this.#address(this.loaded.length) && this.loaded.length > 0;
  }

  /** Loads the page that is missing, or else the next. It settles either way, and `status` tells which. */
  async more(): Promise<void> {
    if (!this.#missing() && this.#address(this.#remotes.length)) this.#add();
    this.host.requestUpdate();
    await Promise.allSettled([this.#missing()?.load()]);
  }

  refresh(): void {
    for (const { resource } of this.#remotes) void resource?.refresh();
  }

  /** Goes back to the first page alone. */
  rewind(): void {
    for (const remote of this.#remotes.splice(1)) {
      remote.hostDisconnected();
      this.host.removeController(remote);
    }
  }

  #missing(): Remote<unknown>['resource'] {
    return this.#remotes.find(({ resource }) => resource && resource.data === undefined)?.resource;
  }

  #add(): void {
    const index = this.#remotes.length;
    this.#remotes.push(new Remote(this.host, () => ({ url: this.#address(index), maxAge: this.host.maxAge, schema })));
  }

  #address(index: number): string | undefined {
    const { id, src } = this.host.current;
    const before = index ? toText(readPath(this.#remotes[index - 1]?.resource?.data, ['next'])) : undefined;
    return src && (!index || before) ? withQuery(src, { thread: id, before }) : undefined;
  }
}
