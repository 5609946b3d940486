import { isServer, type ReactiveElement } from 'lit';
import type { Choice } from './choice.js';
import type { Selection } from './selection.js';

/** What a field needs of a `<ui-option>`. */
export interface OptionElement extends HTMLElement, Choice {
  defaultSelected: boolean;
  /** Its state while it is in no field: `insists` after a write to `selected`, which outranks the store. */
  alone?: { selected: boolean; insists?: boolean };
}

interface Owner {
  /** Brings the field up to date now. */
  flush(): void;
  /** Brings the form and the store up to date with a new selection. */
  publish(): void;
}

/** The `OptionChildren` of the field around an option or a group. */
export function fieldOf(element: Element): OptionChildren | undefined {
  // A server's elements have no parents.
  return element.closest?.<Element & { optionChildren?: OptionChildren }>('ui-select, ui-combobox')?.optionChildren;
}

/**
 * Keeps track of a field's `<ui-option>` elements. A change that touches the value updates the field at once. Any other
 * waits for a microtask, so that adding many options costs one pass.
 */
export class OptionChildren<O extends OptionElement = OptionElement> {
  #list: O[] = [];
  #members = new Set<O>();
  #isStale = true;
  /** The field has not yet been asked to update for the latest change. */
  #hasNews = false;
  #isScanning = false;
  /** An option has made itself chosen, and the store has yet to hear of it. */
  #isUnpublished = false;
  readonly #observer = isServer ? undefined : new MutationObserver(() => this.changed());

  constructor(
    private readonly host: ReactiveElement & { bind: string },
    private readonly selection: Selection,
    private readonly owner: Owner,
  ) {
    this.#observer?.observe(host, { childList: true, characterData: true, subtree: true, attributeFilter: ['hidden'] });
    host.addController({
      hostUpdated: () => {
        const isDue = this.#isUnpublished && host.bind;
        this.#isUnpublished = false;
        if (isDue) owner.publish();
      },
    });
  }

  /** The options in order. It is the same array until one of them changes. */
  get list(): O[] {
    this.scan();
    return this.#list;
  }

  /** Takes in the options that have come, so that what follows outranks their `selected`. */
  scan(): void {
    this.#listen();
    if (!this.#isStale || this.#isScanning || isServer) return;
    this.#isScanning = true;
    // Markup is upgraded one element at a time, and each chosen option would cost a pass of its own.
    customElements.upgrade(this.host);
    const before = this.#members;
    this.#list = [...this.host.querySelectorAll<O>('ui-option:defined')];
    this.#members = new Set(this.#list);
    this.#isStale = this.#isScanning = false;
    for (const option of before) {
      if (!this.#members.has(option)) option.alone ??= { selected: this.selection.picked.has(option) };
    }
    for (const option of this.#list) if (!before.has(option)) this.#welcome(option);
  }

  /** Call it before an update, which then takes place if an option has changed. */
  catchUp(): void {
    this.#listen();
    if (!this.#hasNews) return;
    this.#hasNews = false;
    this.host.requestUpdate();
  }

  /** An option has been connected or disconnected, perhaps only along with the whole field. */
  moved(option: O): void {
    this.#listen();
    if (this.#isStale || this.#members.has(option) !== this.host.contains(option)) this.changed(option);
  }

  /** An option has changed, or with none given, any of them may have. */
  changed(option?: O): void {
    if (this.#isScanning) return;
    this.#markStale();
    if (!option || this.#touchesValue(option)) this.catchUp();
  }

  groupChanged(group: Element): void {
    if (this.#isScanning) return;
    this.#markStale();
    if ([...this.selection.picked].some((choice) => choice instanceof Node && group.contains(choice))) this.catchUp();
  }

  /** An option's `selected` attribute has come or gone. */
  defaultChanged(option: O): void {
    if (!this.#members.has(option)) return this.changed(option);
    this.scan();
    this.#isUnpublished = this.selection.suggest(option, option.defaultSelected, false);
    this.host.requestUpdate();
  }

  isSelected(option: O): boolean {
    this.owner.flush();
    return this.selection.picked.has(option);
  }

  select(option: O, isOn: boolean): void {
    this.owner.flush();
    this.selection.toggle(option, isOn);
    this.owner.publish();
  }

  /** Goes back to the default value. */
  reset(): void {
    this.selection.reset(this.list.filter((option) => option.defaultSelected));
  }

  #listen(): void {
    if (this.#observer?.takeRecords().length) this.#markStale();
  }

  #markStale(): void {
    if (!this.#hasNews) queueMicrotask(() => this.catchUp());
    this.#isStale = this.#hasNews = true;
  }

  #welcome(option: O): void {
    const { selected = option.defaultSelected, insists } = option.alone ?? {};
    option.alone = undefined;
    if (!selected) return;
    if (insists) this.selection.toggle(option, true);
    if (insists || this.selection.suggest(option, true, true)) this.#isUnpublished = true;
  }

  #touchesValue(option: O): boolean {
    const { picked, waiting } = this.selection;
    if (picked.has(option) || (waiting.size && waiting.has(option.value))) return true;
    if (!this.#members.has(option) && (option.alone?.selected ?? option.defaultSelected)) return true;
    // An empty value counts as missing only while its option is the first.
    const [first] = picked;
    return first?.value === '' && (first === this.#list[0]) !== (first === this.host.querySelector<O>('ui-option'));
  }
}
