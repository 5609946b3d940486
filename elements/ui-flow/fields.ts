import type { Flow } from '../../src/flow/flow.js';
import { Branch } from '../../src/forms/branch.js';
import { groupsAmong, type Control } from '../../src/forms/values.js';
import { watch } from '../../src/store/index.js';
import type { Data } from '../../src/store/json.js';
import { Passwords } from './passwords.js';

const isControl = (element: Element): element is Control => 'validity' in element;

/** Ties the fields in a flow's view, and those in its widgets' forms, to `$form`, both ways, until `signal` aborts. */
export class Fields {
  readonly passwords: Passwords;

  readonly #branch: Branch;
  readonly #observer = new MutationObserver(() => this.pull());
  /** Tags whose code is still loading. */
  readonly #awaited = new Set<string>();
  #isPulling = false;

  constructor(
    { now }: Flow,
    private readonly view: HTMLElement,
    private readonly signal: AbortSignal,
  ) {
    this.passwords = new Passwords(now);
    this.#branch = new Branch(now as object as Data, () => ['form']);
    const stop = watch(
      () => now.form,
      () => this.#isPulling || queueMicrotask(() => this.pull()),
      { deep: true },
    );
    signal.addEventListener('abort', () => (stop(), this.#observer.disconnect()));
    for (const type of ['input', 'change']) view.addEventListener(type, () => this.push(), { signal });
    // The fields are reset only after the event.
    view.addEventListener('reset', () => setTimeout(() => signal.aborted || this.push()), { signal });
  }

  get controls(): Control[] {
    return this.#controlsWith(this.#widgets);
  }

  pull(): void {
    if (this.signal.aborted) return;
    this.#expectMore();
    this.passwords.noteNames(this.controls);
    this.#isPulling = true;
    this.#branch.pull(this.#groups);
    this.#isPulling = false;
  }

  push(): void {
    this.pull();
    this.#branch.push(this.#groups);
  }

  /** The shadow roots that may hold a form. An inner flow has a `$form` of its own. */
  get #widgets(): ShadowRoot[] {
    return [...this.view.querySelectorAll(':not(ui-flow)')].flatMap((one) => (!isControl(one) && one.shadowRoot) || []);
  }

  /** A widget with a `bind` has chosen another place for its values. */
  get #groups(): ReturnType<typeof groupsAmong> {
    return groupsAmong(this.#controlsWith(this.#widgets.filter(({ host }) => !host.hasAttribute('bind'))));
  }

  #controlsWith(widgets: ShadowRoot[]): Control[] {
    const inner = widgets.flatMap((root) => [...root.querySelectorAll('form *')]);
    return [...this.view.querySelectorAll('*'), ...inner].filter(isControl);
  }

  /** Fields join later when a block shows, a widget renders, or an element's code arrives. */
  #expectMore(): void {
    for (const root of [this.view, ...this.#widgets]) this.#observer.observe(root, { subtree: true, childList: true });
    for (const { localName } of this.view.querySelectorAll(':not(:defined, [is])')) {
      if (!this.#awaited.has(localName)) void customElements.whenDefined(localName).then(() => this.pull());
      this.#awaited.add(localName);
    }
  }
}
