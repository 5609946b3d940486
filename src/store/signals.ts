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
/** The computed values being worked out, outermost first. */
const deriving: Source[] = [];
let reader: ReactiveNode | undefined;
let pass = 0;
let holds = 0;
let flushes = 0;
/** The wake count that a new watcher starts from, so that one which replaces itself cannot hide a loop. */
let inheritedWakes = 0;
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
  readonly #owner: Map<unknown, Cell>;
  readonly #key: unknown;
  #current: unknown;
  #seen: unknown;

  constructor(owner: Map<unknown, Cell>, key: unknown, value: unknown) {
    super();
    this.flags = MUTABLE;
    this.#owner = owner.set(key, this);
    this.#key = key;
    this.#current = this.#seen = value;
  }

  /** The cell for a key, made if need be. Call it only while tracking. */
  static at(owner: Map<unknown, Cell>, key: unknown, value: unknown): Cell {
    // A reader mostly repeats its last reads in order, which saves the look-up.
    const next = (reader!.depsTail ? reader!.depsTail.nextDep : reader!.deps)?.dep;
    if (next instanceof Cell && next.#owner === owner && next.#key === key) return next;
    return owner.get(key) ?? new Cell(owner, key, value);
  }

  read(): void {
    if (this.flags & DIRTY) catchUp(this);
    if (reader) link(this, reader, pass);
  }

  write(value: unknown): void {
    this.#current = value;
    this.flags = MUTABLE | DIRTY;
    if (this.subs) propagate(this.subs, false);
  }

  refresh(): boolean {
    this.flags = MUTABLE;
    return this.#seen !== (this.#seen = this.#current);
  }

  release(): void {
    this.#owner.delete(this.#key);
  }
}

/** A cached value that follows what its function reads. A failure is cached like a value, and thrown to each reader. */
export class Derived<T> extends Node implements Source {
  readonly #derive: () => T;
  #result: unknown;
  #failed = false;

  constructor(derive: () => T) {
    super();
    this.flags = MUTABLE | DIRTY;
    this.#derive = derive;
  }

  read(): T {
    if (deriving.includes(this)) throw new Error('A computed value reads itself.');
    if (this.isStale()) catchUp(this);
    else this.flags = MUTABLE;
    if (reader) link(this, reader, pass);
    if (this.#failed) throw this.#result;
    return this.#result as T;
  }

  refresh(): boolean {
    const before = this.#result;
    const failedBefore = this.#failed;
    this.flags = MUTABLE;
    deriving.push(this);
    try {
      this.#result = this.collect(this.#derive);
      this.#failed = false;
    } catch (error) {
      this.#result = error;
      this.#failed = true;
    }
    deriving.pop();
    return this.#failed !== failedBefore || !Object.is(before, this.#result);
  }

  release(): void {
    this.flags = MUTABLE | DIRTY;
    this.unlinkAfter();
  }
}

/** Calls `onChange` when something that the last `track` read has changed. */
export class Reaction extends Node {
  readonly #onChange: () => void;
  #stopped = false;
  #flush = flushes;
  #wakes = inheritedWakes;

  constructor(onChange: () => void) {
    super();
    this.#onChange = onChange;
  }

  track<T>(read: () => T): T {
    // Not watching while it runs: a write to something it has read is caught up with afterwards.
    this.flags = IDLE;
    this.#stopped = false;
    try {
      return this.collect(read);
    } finally {
      if (this.#stopped) this.stop();
      else if (this.flags === IDLE) this.flags = WATCHING;
      else {
        queue.push(this);
        settle();
      }
    }
  }

  stop(): void {
    this.#stopped = true;
    this.flags = IDLE;
    this.unlinkAfter();
  }

  /** Runs if need be. Returns false, without running, once it is part of a loop. */
  run(): boolean {
    const stale = this.isStale();
    this.flags = WATCHING;
    if (!stale) return true;
    if (this.#flush !== flushes) this.#wakes = 0;
    this.#flush = flushes;
    if (this.#wakes >= LOOP_LIMIT) {
      // A source that is left stale would never wake this again.
      for (let edge = this.deps; edge; edge = edge.nextDep) catchUp(edge.dep as Source);
      return false;
    }
    const waiting = queue.length;
    inheritedWakes = this.#wakes + 1;
    try {
      this.#onChange();
    } catch (error) {
      (globalThis.reportError ?? console.error)(error);
    }
    if (queue.length > waiting) this.#wakes++;
    return true;
  }
}

function catchUp(source: Source): void {
  if (source.refresh() && source.subs) shallowPropagate(source.subs);
}

function swapReader(next?: ReactiveNode): ReactiveNode | undefined {
  const outer = reader;
  reader = next;
  return outer;
}

/** Runs the watchers that wait, unless a batch is open. */
export function settle(): void {
  if (holds) return;
  const outer = swapReader();
  let loopsAt: string | undefined;
  holds++;
  flushes++;
  try {
    for (const reaction of queue) if (!reaction.run()) loopsAt ??= lastPlace?.path(lastKey);
  } finally {
    // Popping is several times faster than setting the length.
    while (queue.pop());
    holds = inheritedWakes = 0;
    reader = outer;
    lastPlace = undefined;
  }
  if (loopsAt) throw new Error(`${loopsAt}: watchers keep waking each other in a loop. Write only what differs.`);
}

/** Comes before each write. A computed value may not write: it would go stale unnoticed, and its readers deaf. */
export function writing(place: Place, key: string): void {
  if (deriving.length) throw new Error(`${place.path(key)}: cannot write inside computed(). Use watch().`);
  if (holds) {
    lastPlace = place;
    lastKey = key;
  }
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
