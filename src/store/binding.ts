import { snapshot, store } from './index.js';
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
  /** As JSON, so that a list which is changed in place counts as changed. */
  #stored?: string;
  #unseeded = false;

  constructor(
    private readonly host: { bind: string },
    private readonly field: Field,
  ) {}

  pull(): void {
    const path = this.host.bind;
    if (!path && !this.#path) return;
    const value = snapshot(readBound(path));
    const stored = JSON.stringify(value);
    const isNew = path !== this.#path;
    // A path with nothing at it yet starts from the control's own value.
    this.#unseeded = isNew && !this.#path && value === undefined;
    if (path && !this.#unseeded && (isNew || stored !== this.#stored)) this.field.show(value);
    this.#path = path;
    this.#stored = stored;
  }

  seed(): void {
    if (this.#unseeded && !/^(""|null|false|\[\])$/.test(JSON.stringify(this.field.read() ?? null))) this.push();
    this.#unseeded = false;
  }

  push(): void {
    if (!this.#path) return;
    const value = this.field.read();
    this.#stored = JSON.stringify(value);
    if (this.#stored !== JSON.stringify(readBound(this.#path))) writeBound(this.#path, value);
  }
}
