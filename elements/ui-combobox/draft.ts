import type { ReactiveController } from 'lit';
import { EarlyInput } from '../../src/forms/early-input.js';
import type { Choice } from '../../src/listbox/choice.js';
import { named } from './options.js';
import type { UiCombobox } from './ui-combobox.js';

/** The user's edit of a combobox, from the first key until it becomes a value or is dropped. */
export class Draft implements ReactiveController {
  /** Unset while the field shows its value. */
  typed?: string;
  /** What a screen reader is told of the last tag that came or went. */
  lastTag?: { label: string; isAdded: boolean };

  /** The values as of the last `change`, while free text is ahead of them. */
  #before?: string;

  constructor(
    private readonly host: UiCombobox,
    private readonly notify: (...types: ('input' | 'change')[]) => void,
  ) {
    host.addController(this);
    new EarlyInput(host, (event) => this.handleEvent(event));
  }

  /** What the input shows. */
  get text(): string {
    const { multiple, tags } = this.host;
    return this.typed ?? (multiple ? '' : (tags[0]?.label ?? ''));
  }

  get #input(): HTMLInputElement | null {
    return this.host.shadowRoot?.getElementById('control') as HTMLInputElement | null;
  }

  get #values(): string {
    return JSON.stringify(this.host.selection.entries.map(({ value }) => value));
  }

  hostUpdate(): void {
    // The user may have typed into server-rendered markup before the script arrived.
    const early = this.host.hasUpdated ? null : this.#input;
    if (!early || early.value === early.defaultValue) return;
    const text = (this.typed = early.value);
    queueMicrotask(() => this.#type(text));
  }

  hostUpdated(): void {
    // Writing the same text again would move the caret and end a composition.
    if (this.#input!.value !== this.text) this.#input!.value = this.text;
  }

  /** The input's own events. Typing is not yet a change of the value, so they stay inside. */
  handleEvent(event: Event): void {
    const { value } = this.#input!;
    if (event.type === 'input') event.stopPropagation();
    // Some password managers fill a field with a `change` and no `input`.
    if (event.type === 'input' || value !== this.text) this.#type(value);
    // Away from the focus it is autofill, and no blur will follow.
    if (!this.host.shadowRoot!.activeElement) this.commit();
  }

  /** Makes a value of what was typed, if that can be done, and otherwise shows the value again. */
  commit(): void {
    const { host, typed } = this;
    if (typed === undefined) return;
    const text = typed.trim();
    const { own, search } = host.suggestions;
    // Of two with one label, the chosen one stays. Free text that is being typed is not an option, though.
    const known = [...(this.#before === undefined ? host.tags : []), ...search.results, ...own];
    const match = text ? named(known, text) : undefined;
    const free = host.freeText && text ? { value: host.multiple ? text : typed, label: typed } : undefined;
    const choice = free && match?.label !== text ? free : match;
    this.#finish(() => {
      if (choice && !host.tags.some(({ value }) => value === choice.value)) this.#toggle(choice, true);
      else if (!text && !host.multiple) host.selection.set([]);
    });
  }

  choose(choice: Choice): void {
    const { host } = this;
    // Someone who searches for an option wants it, even if they have it already.
    const isAdded = !host.multiple || !!this.typed || !host.selection.picked.has(choice);
    this.#finish(() => this.#toggle(choice, isAdded), !host.multiple);
    if (host.open) host.listbox.active = choice;
  }

  remove(choice: Choice): void {
    this.#toggle(choice, false);
    this.notify('input', 'change');
  }

  clear(): void {
    this.#finish(() => this.host.selection.set([]));
  }

  /** Forgets the edit, for a value that comes from elsewhere. */
  drop(): void {
    this.typed = this.#before = undefined;
  }

  #type(text: string): void {
    const { host } = this;
    const isValue = host.freeText && !host.multiple;
    this.typed = text;
    this.lastTag = undefined;
    if (isValue) {
      this.#before ??= this.#values;
      host.selection.set(text ? [{ value: text, label: text }] : []);
      this.notify('input');
    }
    if (host.shadowRoot!.activeElement && !host.open) host.open = true;
    else host.requestUpdate();
  }

  #toggle(choice: Choice, isAdded: boolean): void {
    this.host.selection.toggle(choice, isAdded);
    if (this.host.multiple) this.lastTag = { label: choice.label, isAdded };
  }

  #finish(change: () => void, closes: boolean = false): void {
    const [shown, before = this.#values] = [this.#values, this.#before];
    change();
    this.drop();
    const now = this.#values;
    if (closes) this.host.open = false;
    const types = [...(now === shown ? [] : ['input' as const]), ...(now === before ? [] : ['change' as const])];
    if (types.length) this.notify(...types);
    else this.host.requestUpdate();
  }
}
