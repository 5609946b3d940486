import { keysOf, read, write, type Control } from './values.js';
import { batch, snapshot } from '../store/index.js';
import type { Data } from '../store/json.js';
import { readPath, writePath } from '../store/path.js';

type Groups = Map<string | Control, Control[]>;

/** Ties a form's controls to a branch of a store, by their names. Keys that no control has are left alone. */
export class Branch {
  /** For each control, the stored value that it last agreed with, as JSON. */
  readonly #agreed = new WeakMap<Control, string | undefined>();

  constructor(
    private readonly store: Data,
    /** The branch's keys, or nothing while there is none. */
    private readonly root: () => string[] | undefined,
  ) {}

  /** Shows what has changed in the store. A control that meets an empty place fills it. */
  pull(groups: Groups): void {
    batch(() =>
      this.#each(groups, (controls, keys) => {
        const value = snapshot(readPath(this.store, keys));
        const isNew = controls.every((control) => !this.#agreed.has(control));
        if (isNew && value === undefined) return this.#push(controls, keys);
        if (
          controls.some((control) => !this.#agreed.has(control) || this.#agreed.get(control) !== JSON.stringify(value))
        ) {
          write(controls, value);
        }
        this.#agree(controls, value);
      }),
    );
  }

  /** Stores what these controls hold now. */
  push(groups: Groups): void {
    batch(() => this.#each(groups, (controls, keys) => this.#push(controls, keys)));
  }

  #push(controls: Control[], keys: string[]): void {
    const value = read(controls);
    this.#agree(controls, value);
    if (JSON.stringify(value) !== JSON.stringify(readPath(this.store, keys))) writePath(this.store, keys, value);
  }

  #agree(controls: Control[], value: unknown): void {
    for (const control of controls) this.#agreed.set(control, JSON.stringify(value));
  }

  #each(groups: Groups, act: (controls: Control[], keys: string[]) => void): void {
    const root = this.root();
    for (const [name, controls] of root ? groups : []) {
      // A control with a `bind` of its own has chosen its place.
      if (typeof name === 'string' && !(controls[0] as { bind?: string }).bind)
        act(controls, [...root!, ...keysOf(name)]);
    }
  }
}
