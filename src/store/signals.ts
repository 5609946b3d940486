import { createReactiveSystem, type Link, type ReactiveFlags, type ReactiveNode } from 'alien-signals/system';

// alien-signals declares these as a const enum, which a file-by-file compiler cannot inline.
const IDLE = 0 as ReactiveFlags;
const MUTABLE = 1 as ReactiveFlags;
const WATCHING = 2 as ReactiveFlags;
const DIRTY = 16 as ReactiveFlags;
const PENDING = 32 as ReactiveFlags;

/** How often one watcher may wake watchers after a single write before that counts as a loop. */
const LOOP_LIMIT = 100;

interface Source extends ReactiveNode {
  /** Catches up, and tells whether readers would see another value. */
  refresh(): boolean;
  /** Called when the last reader leaves. */
  release(): void;
}

/** What a write went to, so that an error can name it. */
export interface Place {
  path(key: string): string;
}

const queue: Reaction[] = [];
let reader: ReactiveNode | undefined;
let pass = 0;
let holds = 0;
let flushes = 0;
let era = 0;
let lastPlace: Place | undefined;
let lastKey = '';

const { link, unlink, propagate, checkDirty, shallowPropagate } = createReactiveSystem({
  update: (node) => (node as Source).refresh(),
  unwatched: (node) => (node as Source).release(),
  notify(node) {
    node.flags &= ~WATCHING;
    queue.push(node as Reaction);
  },
});

/** Every node has the same fields in the same order, which keeps the graph's code monomorphic for longer. */
class Node implements ReactiveNode {
  flags = IDLE;
  deps: Link | undefined = undefined;
  depsTail: Link | undefined = undefined;
  subs: Link | undefined = undefined;
  subsTail: Link | undefined = undefined;

  /** Runs `read`, and depends on exactly what it reads. */
  protected collect<T>(read: () => T): T {
    const outer = swapReader(this);
    this.depsTail = undefined;
    pass++;
    try {
      return read();
    } finally {
      reader = outer;
      this.unlinkAfter(this.depsTail);
    }
  }

  protected unlinkAfter(last?: Link): void {
    for (let stale = last ? last.nextDep : this.deps; stale;) stale = unlink(stale, this);
  }

  protected isStale(): boolean {
    return !!(this.flags & DIRTY) || (!!(this.flags & PENDING) && !!this.deps && checkDirty(this.deps, this));
  }
}

/** A signal. It stays in its owner's map only while something reads it. */
export class Cell extends Node implements Source {
  private seen: unknown;

  constructor(
    private readonly owner: Map<unknown, Cell>,
    private readonly key: unknown,
    private value: unknown,
  ) {
    super();
    this.flags = MUTABLE;
    this.seen = value;
    owner.set(key, this);
  }

  read(): void {
    if (this.flags & DIRTY && this.refresh() && this.subs) shallowPropagate(this.subs);
    if (reader) link(this, reader, pass);
  }

  write(value: unknown): void {
    this.value = value;
    this.flags = MUTABLE | DIRTY;
    if (this.subs) propagate(this.subs, false);
  }

  refresh(): boolean {
    this.flags = MUTABLE;
    return this.seen !== (this.seen = this.value);
  }

  release(): void {
    this.owner.delete(this.key);
  }
}

/** A cached value that follows what its function reads. A failure is cached like a value, and thrown to each reader. */
export class Derived<T> extends Node implements Source {
  private result: unknown;
  private failed = false;
  private era = -1;

  constructor(private readonly derive: () => T) {
    super();
  }

  get value(): T {
    if (this.era !== era || this.isStale()) {
      if (this.refresh() && this.subs) shallowPropagate(this.subs);
    } else this.flags = MUTABLE;
    if (reader) link(this, reader, pass);
    if (this.failed) throw this.result;
    return this.result as T;
  }

  refresh(): boolean {
    const before = this.result;
    this.flags = MUTABLE;
    this.era = era;
    try {
      this.result = this.collect(this.derive);
      this.failed = false;
    } catch (error) {
      this.result = error;
      this.failed = true;
    }
    return !Object.is(before, this.result);
  }

  release(): void {
    this.flags = MUTABLE | DIRTY;
    this.unlinkAfter();
  }
}

/** Calls `onChange` when something that the last `track` read has changed. */
export class Reaction extends Node {
  private stopped = false;
  private flush = 0;
  private wakes = 0;

  constructor(private readonly onChange: () => void) {
    super();
  }

  track<T>(read: () => T): T {
    // Not watching while it runs: a write to something it has read is caught up with afterwards.
    this.flags = IDLE;
    this.stopped = false;
    try {
      return this.collect(read);
    } finally {
      if (this.stopped) this.stop();
      else if (this.flags === IDLE) this.flags = WATCHING;
      else {
        queue.push(this);
        settle();
      }
    }
  }

  stop(): void {
    this.stopped = true;
    this.flags = IDLE;
    this.unlinkAfter();
  }

  /** Runs if need be. Returns false, without running, once it is part of a loop. */
  run(): boolean {
    const stale = this.isStale();
    this.flags = WATCHING;
    if (!stale) return true;
    if (this.flush !== flushes) this.wakes = 0;
    this.flush = flushes;
    if (this.wakes >= LOOP_LIMIT) {
      // A source that is left stale would never wake this again.
      for (let edge = this.deps; edge; edge = edge.nextDep) if (edge.dep instanceof Derived) edge.dep.refresh();
      return false;
    }
    const waiting = queue.length;
    try {
      this.onChange();
    } catch (error) {
      (globalThis.reportError ?? console.error)(error);
    }
    if (queue.length > waiting) this.wakes++;
    return true;
  }
}

function swapReader(next?: ReactiveNode): ReactiveNode | undefined {
  const outer = reader;
  reader = next;
  return outer;
}

function settle(): void {
  if (holds || !queue.length) return;
  const outer = swapReader();
  let loopsAt: string | undefined;
  holds++;
  flushes++;
  for (const reaction of queue) if (!reaction.run()) loopsAt ??= lastPlace?.path(lastKey);
  queue.length = 0;
  holds--;
  reader = outer;
  if (loopsAt) {
    throw new Error(
      `${loopsAt}: watchers keep waking each other in a loop; stopped after ${LOOP_LIMIT} rounds. Write only when the value differs.`,
    );
  }
}

/** Runs the watchers of a finished write, unless a batch is open. */
export function written(place: Place, key: string): void {
  if (holds) {
    lastPlace = place;
    lastKey = key;
  } else settle();
}

export function isTracking(): boolean {
  return reader !== undefined;
}

export function untracked<T>(read: () => T): T {
  const outer = swapReader();
  try {
    return read();
  } finally {
    reader = outer;
  }
}

export function batch<T>(change: () => T): T {
  holds++;
  try {
    return change();
  } finally {
    holds--;
    settle();
  }
}

/** Drops every cached value, for when `store` starts to mean another store. */
export function forgetDerived(): void {
  era++;
}
