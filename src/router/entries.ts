/** Our mark on a history entry. */
export interface Entry {
  id: string;
  index: number;
}

function marked(): Entry | undefined {
  return (history.state as { uiRouter?: Entry } | null)?.uiRouter;
}

/** It stays the same when an entry is replaced. Only the Navigation API tells. */
function slot(): string | undefined {
  return (globalThis as { navigation?: { currentEntry?: { key: string } | null } }).navigation?.currentEntry?.key;
}

/** Numbers the window's history entries, so that a move through them can be undone. */
export class Entries {
  /** The entry whose view shows. The browser is at another while the guards are asked about a Back. */
  shown: Entry = marked() ?? mark(0);
  #slot = slot();
  #hash = location.hash;
  /** The entry that the browser has just made for a new fragment. */
  #browsersOwn?: string;

  get here(): Entry {
    return marked() ?? this.shown;
  }

  get isBrowsersOwn(): boolean {
    return this.here.id === this.#browsersOwn;
  }

  /** The browser has moved, perhaps to an entry that has no mark yet. */
  notice(): void {
    // Safari leaves the old mark on an entry that `location.replace` has given a new fragment.
    const isStale = marked()?.id === this.shown.id && location.hash !== this.#hash;
    const isReplaced = isStale || (this.#slot && this.#slot === slot());
    this.#browsersOwn = marked() && !isStale ? undefined : mark(this.shown.index + (isReplaced ? 0 : 1)).id;
  }

  /** Makes a new entry, this one afresh, or this one as it is, the one that shows. */
  enter(how: 'push' | 'replace' | 'keep', href?: URL): void {
    const { index, id } = this.here;
    if (how === 'push') history.pushState({ uiRouter: (this.shown = { index: index + 1, id: newId() }) }, '', href);
    else this.shown = mark(index, href, how === 'keep' ? id : newId());
    this.#slot = slot();
    this.#hash = location.hash;
  }

  /** Brings the location bar back to the entry that shows, whose address is `href`. */
  undo(href: URL): void {
    const { shown, here } = this;
    if (shown.index !== here.index) history.go(shown.index - here.index);
    else if (shown.id !== here.id) mark(shown.index, href, shown.id);
  }
}

function newId(): string {
  return Math.random().toString(36).slice(2);
}

function mark(index: number, href?: URL, id: string = newId()): Entry {
  const uiRouter = { index, id };
  history.replaceState({ ...(history.state as object), uiRouter }, '', href);
  return uiRouter;
}
