import { batch, store } from '../store/index.js';
import { isObject, put, type Data } from '../store/json.js';
import { readPath } from '../store/path.js';
import { commentsIn, keyOf, toText, type Stored } from './comment.js';

export const DEFAULT_THREAD = 'default';

export function chosenThread(attribute: unknown): string {
  return toText(attribute) ?? toText(readPath(store, ['discussions', 'current'])) ?? DEFAULT_THREAD;
}

/** Unlike `writePath`, this never takes the key `0` for the start of an array. */
function branch(parent: Data, key: string): Data {
  if (!isObject(readPath(parent, [key]))) put(parent, key, {});
  return parent[key] as Data;
}

/** One thread in `store.discussions.threads`. It is fixed to an id and a back end, so late replies land where they began. */
export class Thread {
  constructor(
    readonly id: string,
    /** Empty when the store is the back end. */
    readonly src: string,
  ) {}

  is(other: Thread | undefined): boolean {
    return this.id === other?.id && this.src === other.src;
  }

  get comments(): Stored[] {
    return this.#entries().map(([, comment]) => comment);
  }

  /** Adds a comment or changes it. Fields that the page put there for its own use stay. */
  save(comment: Stored): void {
    batch(() => {
      const list = this.#openList();
      const place = this.#placeOf(comment);
      const before = place === undefined ? undefined : list[place];
      const fresh = Array.isArray(list) ? String(list.length) : keyOf(comment);
      put(list, place ?? fresh, { ...(isObject(before) ? before : {}), ...comment });
    });
  }

  remove(comment: Stored): void {
    const place = this.#placeOf(comment);
    if (place === undefined) return;
    batch(() => {
      const list = this.#openList();
      if (Array.isArray(list)) list.splice(+place, 1);
      else Reflect.deleteProperty(list, place);
    });
  }

  draft(name: string): string | undefined {
    const text = readPath(this.#data(), ['drafts', name]);
    return typeof text === 'string' ? text : undefined;
  }

  setDraft(name: string, text: string | undefined): void {
    if (text !== this.draft(name)) batch(() => put(branch(this.#open(), 'drafts'), name, text));
  }

  #data(): unknown {
    const threads = readPath(store, ['discussions', 'threads']);
    if (!Array.isArray(threads)) return readPath(threads, [this.id]);
    return threads.find((thread) => toText(readPath(thread, ['id'])) === this.id);
  }

  #entries(): [string, Stored][] {
    const data = this.#data();
    const list = Array.isArray(data) ? data : readPath(data, ['comments']);
    return commentsIn(list).filter(([, { src }]) => !src || src === this.src);
  }

  #placeOf(comment: Stored): string | undefined {
    return this.#entries().find(([, other]) => other.id === comment.id || keyOf(other) === keyOf(comment))?.[0];
  }

  /** The thread as an object that can be written to. */
  #open(): Data {
    const threads = branch(branch(store, 'discussions'), 'threads');
    const data = this.#data();
    if (Array.isArray(data)) put(threads, this.id, { comments: data });
    else if (!Array.isArray(threads)) branch(threads, this.id);
    else if (!data) threads.push({ id: this.id });
    return this.#data() as Data;
  }

  /** An array stays one, since the page may push to it. Its positions shift, so ids that came from them are written down. */
  #openList(): Data {
    const list = branch(this.#open(), 'comments');
    for (const [place, { id, text }] of Array.isArray(list) ? commentsIn(list) : []) {
      const entry = list[place];
      if (!isObject(entry)) list[place] = { id, text };
      else if (!toText(entry.id)) entry.id = id;
    }
    return list;
  }
}
