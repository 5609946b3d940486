import type { ReactiveController, ReactiveElement } from 'lit';
import { batch } from '../store/index.js';
import { chosenThread, Thread } from './thread.js';
import { visit } from './visit.js';

/** Quoted, so that no id is the name of an inherited member. */
const slot = (id: string): string => JSON.stringify(id);

/** Finds a widget's thread. A `src` on one widget serves all that share the thread, until the last of them has left. */
export class Presence implements ReactiveController {
  #joined?: Thread;

  constructor(private readonly host: ReactiveElement & { thread: string; src: string }) {
    host.addController(this);
  }

  get thread(): Thread {
    const id = chosenThread(this.host.thread);
    const lent = visit.threads[slot(id)]?.src;
    return new Thread(id, this.host.src || lent || '');
  }

  hostUpdated(): void {
    // Joining writes what the update has just read, so it waits for the update to end.
    queueMicrotask(() => this.host.isConnected && batch(() => this.#join()));
  }

  hostDisconnected(): void {
    const key = this.#joined && slot(this.#joined.id);
    if (key && !--visit.threads[key]!.widgets) visit.threads[key] = undefined;
    this.#joined = undefined;
  }

  #join(): void {
    const before = this.#joined;
    const own = new Thread(chosenThread(this.host.thread), this.host.src || '');
    const isNew = own.id !== before?.id;
    if (isNew) this.hostDisconnected();
    visit.threads[slot(own.id)] ??= { widgets: 0 };
    const entry = visit.threads[slot(own.id)]!;
    if (isNew) entry.widgets++;
    if (own.src && (!entry.src || !own.is(before))) entry.src = own.src;
    else if (!own.src && !isNew && entry.src === before?.src) entry.src = undefined;
    this.#joined = own;
  }
}
