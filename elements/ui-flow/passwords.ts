import type { Standing } from '../../src/flow/host.js';
import { keysOf, type Control } from '../../src/forms/values.js';
import { isObject, type Data } from '../../src/store/json.js';
import { readPath, writePath } from '../../src/store/path.js';

/** Keeps passwords from outliving their state, as `$form` and `$event` go on to later ones, and so perhaps to other servers. */
export class Passwords {
  /** By the time the state is left, a field may have gone, or been switched to show its text. */
  readonly #names = new Set<string>();
  /** An event may carry a password under any name. */
  readonly #sent = new Set<unknown>();

  constructor(private readonly now: Standing) {}

  noteNames(controls: Control[]): void {
    for (const { type, name } of controls) if (type === 'password' && name) this.#names.add(name);
  }

  /** Call it when an event starts an action. */
  noteValues(controls: Control[]): void {
    for (const { type, name, value } of controls)
      if (value && (type === 'password' || this.#names.has(name))) this.#sent.add(value);
  }

  forget(): void {
    const { form, event } = this.now;
    for (const values of [form, readPath(event, ['detail', 'values'])] as Data[]) {
      for (const keys of [...this.#names].map(keysOf))
        if (readPath(values, keys) !== undefined) writePath(values, keys, undefined);
    }
    this.#drop(event, ['value', 'detail']);
    this.#names.clear();
    this.#sent.clear();
  }

  #drop(data: unknown, keys?: string[]): void {
    if (!isObject(data)) return;
    for (const key of keys ?? Object.keys(data)) {
      if (this.#sent.has(data[key])) writePath(data, [key], undefined);
      else this.#drop(data[key]);
    }
  }
}
