import { store } from './index.js';
import { parsePath, readPath, writePath } from './path.js';

/** The rule for an attribute that names a place in the store. */
export const storePath = {
  parse: (value: unknown): string | undefined => (parsePath(String(value)) ? String(value) : undefined),
  expected: 'a path in the store, such as member.name or items.0.title',
  fallback: '',
  toAttribute: (value: string): string | null => value || null,
};

/** The value at a path of the shared store. Read while rendering, it is all that a one-way `bind` needs. */
export function readBound(path: string): unknown {
  const keys = parsePath(path);
  return keys && readPath(store, keys);
}

export function writeBound(path: string, value: unknown): void {
  const keys = parsePath(path);
  if (keys) writePath(store, keys, value);
}

interface Field {
  /** The control's value, as the store should hold it. */
  read(): unknown;
  show(value: unknown): void;
}

/** A two-way `bind`. The control calls `pull` before each render, `seed` after it, and `push` when its value changes. */
export class Binding {
  #path = '';
  #stored: unknown;
  #unseeded = false;

  constructor(
    private readonly host: { bind: string },
    private readonly field: Field,
  ) {}

  pull(): void {
    const path = this.host.bind;
    const stored = readBound(path);
    const isNew = path !== this.#path;
    // A path with nothing at it yet starts from the control's own value.
    this.#unseeded = isNew && !this.#path && stored === undefined;
    if (path && !this.#unseeded && (isNew || stored !== this.#stored)) this.field.show(stored);
    this.#path = path;
    this.#stored = stored;
  }

  seed(): void {
    if (this.#unseeded && (this.field.read() ?? '') !== '') this.push();
    this.#unseeded = false;
  }

  push(): void {
    if (!this.#path) return;
    this.#stored = this.field.read();
    writeBound(this.#path, this.#stored);
  }
}
