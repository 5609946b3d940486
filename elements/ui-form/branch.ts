import { keysOf, read, write, type Control } from '../../src/forms/values.js';
import { batch, snapshot, store } from '../../src/store/index.js';
import { parsePath, readPath, writePath } from '../../src/store/path.js';

type Groups = Map<string | Control, Control[]>;

/** Ties a form's controls to a branch of the store, by their names. Keys that no control has are left alone. */
export class Branch {
  /** For each control, the stored value that it last agreed with, as JSON. */
  readonly #agreed = new WeakMap<Control, string | undefined>();

  constructor(private readonly host: { bind: string }) {}

  /** Shows what has changed in the store. A control that meets an empty place fills it. */
  pull(groups: Groups): void {
    batch(() =>
      this.#each(groups, (controls, keys) => {
        const value = snapshot(readPath(store, keys));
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
    if (JSON.stringify(value) !== JSON.stringify(readPath(store, keys))) writePath(store, keys, value);
  }

  #agree(controls: Control[], value: unknown): void {
    for (const control of controls) this.#agreed.set(control, JSON.stringify(value));
  }

  #each(groups: Groups, act: (controls: Control[], keys: string[]) => void): void {
    const root = parsePath(this.host.bind);
    for (const [name, controls] of root ? groups : []) {
      // A control with a `bind` of its own has chosen its place.
      if (typeof name === 'string' && !(controls[0] as { bind?: string }).bind)
        act(controls, [...root!, ...keysOf(name)]);
    }
  }
}
