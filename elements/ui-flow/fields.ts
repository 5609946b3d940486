import { Branch } from '../../src/forms/branch.js';
import { groupsAmong, keysOf, type Control } from '../../src/forms/values.js';
import type { Flow } from '../../src/flow/flow.js';
import { watch } from '../../src/store/index.js';
import type { Data } from '../../src/store/json.js';
import { writePath } from '../../src/store/path.js';

/** Ties the fields in a flow's view to `$form`, both ways, until `signal` aborts. */
export class Fields {
  readonly #branch: Branch;
  #isPulling = false;

  constructor(
    private readonly flow: Flow,
    private readonly view: HTMLElement,
    signal: AbortSignal,
  ) {
    this.#branch = new Branch(flow.now as object as Data, () => ['form']);
    const pull = (): void => void (signal.aborted || this.pull());
    const observer = new MutationObserver(pull);
    observer.observe(view, { subtree: true, childList: true });
    const stop = watch(
      () => flow.now.form,
      () => this.#isPulling || queueMicrotask(pull),
      { deep: true },
    );
    signal.addEventListener('abort', () => (stop(), observer.disconnect()));
    for (const type of ['input', 'change']) view.addEventListener(type, () => this.push(), { signal });
    // The fields are reset only after the event.
    view.addEventListener('reset', () => setTimeout(() => signal.aborted || this.push()), { signal });
  }

  get controls(): Control[] {
    return [...this.view.querySelectorAll<Control>('*')].filter((element) => 'validity' in element);
  }

  pull(): void {
    // A field whose code is still loading joins later.
    for (const { localName } of this.view.querySelectorAll('[name]:not(:defined)')) {
      void customElements.whenDefined(localName).then(() => this.view.isConnected && this.pull());
    }
    this.#isPulling = true;
    this.#branch.pull(groupsAmong(this.controls));
    this.#isPulling = false;
  }

  push(): void {
    this.pull();
    this.#branch.push(groupsAmong(this.controls));
  }

  /** `$form` goes on to later states, and so perhaps to other servers. */
  forgetPasswords(): void {
    for (const { type, name } of this.controls)
      if (type === 'password' && name) writePath(this.flow.now.form, keysOf(name), undefined);
  }
}
