import { isServer, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { define } from '../../src/element/define.js';
import { property } from '../../src/element/property.js';
import { optionalText } from '../../src/element/rules.js';
import { Field, type Report } from '../../src/forms/field.js';
import { missing } from '../../src/forms/missing.js';
import { formValue, savedList, valuesIn, type Choice } from '../../src/listbox/choice.js';
import { Listbox } from '../../src/listbox/listbox.js';
import { OptionChildren } from '../../src/listbox/option-children.js';
import { Selection } from '../../src/listbox/selection.js';
import { Popup } from '../../src/overlay/popup.js';
import '../ui-option-group/ui-option-group.js';
import type { UiOption } from '../ui-option/ui-option.js';
import '../ui-option/ui-option.js';
import { Autofill } from './autofill.js';
import { SelectKeys } from './keys.js';
import { styles } from './ui-select.styles.js';
import { template } from './ui-select.template.js';

const NONE: Choice[] = [];

/**
 * It submits, validates and resets as a native select does, but starts empty. Typing picks an option, also while it is
 * closed. A value that is set before its option exists is kept for it.
 *
 * @summary A labelled choice from a list of `<ui-option>` elements that opens on demand.
 * @slot - The options and their groups.
 * @event {Event} input - The user has changed the choice.
 * @event {Event} change - The user has changed the choice. It follows `input`.
 * @event {Event} invalid - A check has found it invalid.
 * @event {Event} ui-open - The list has opened.
 * @event {CustomEvent<{ reason: string }>} ui-request-close - The user is leaving the list without choosing. Cancel it to keep it open.
 * @event {Event} ui-close - The list has closed.
 * @csspart label - The label.
 * @csspart field - The box.
 * @csspart value - The chosen text, or the placeholder.
 * @csspart clear - The button that empties it.
 * @csspart chevron - The arrow.
 * @csspart popup - The panel around the list.
 * @csspart listbox - The list.
 * @csspart group-label - A group's heading.
 * @csspart option - Each option.
 * @csspart selected - A chosen option.
 * @csspart active - The option that the keyboard is on.
 * @csspart message - What an empty list says.
 * @csspart hint - The hint.
 * @csspart error - The error message.
 * @cssState blank - Nothing is chosen.
 * @cssState user-invalid - It has an `error`, or the user has left it invalid.
 *
 * @example
 * ```html
 * <ui-select label="Country" name="country" placeholder="Choose a country" autocomplete="country" required>
 *   <ui-option value="AT">Austria</ui-option>
 *   <ui-option value="PT">Portugal</ui-option>
 * </ui-select>
 * <ui-select label="Days" name="days" hint="Choose all that suit you." multiple clearable>
 *   <ui-option>Friday</ui-option>
 *   <ui-option selected>Saturday</ui-option>
 *   <ui-option selected>Sunday</ui-option>
 * </ui-select>
 * ```
 */
export class UiSelect extends Field {
  static override styles: CSSResultGroup = styles;

  /** Shown while nothing is chosen. */
  @property() placeholder = '';

  /** The value to start with and to reset to. It outranks the options' `selected`. */
  @property({ attribute: 'value', converter: optionalText, reflect: true, useDefault: true }) defaultValue = '';

  /** Lets the user choose several. The store then holds an array. */
  @property({ type: Boolean, reflect: true }) multiple = false;

  /** Offers a button that empties it. Delete and Backspace do the same. */
  @property({ type: Boolean }) clearable = false;

  /** What the browser may fill in, such as `country`. */
  @property({ converter: optionalText, reflect: true, useDefault: true }) autocomplete = '';

  /** Whether the list shows. */
  @property({ type: Boolean, reflect: true }) open = false;

  /** @internal */
  readonly selection = new Selection(this);
  /** @internal */
  readonly optionChildren = new OptionChildren<UiOption>(this, this.selection, {
    flush: () => this.performUpdate(),
    publish: () => this.publish(),
  });
  /** @internal */
  readonly popup = new Popup(this, { anchor: () => this.renderRoot.querySelector('[part=field]') });
  /** @internal */
  readonly listbox = new Listbox(this);
  /** @internal */
  readonly keys = new SelectKeys(this);
  /** @internal */
  readonly autofill = new Autofill(this);
  /** The chosen options, in the list's order. @internal */
  picked: UiOption[] = [];

  /** The first chosen option's value, or `''`. */
  @property({ attribute: false, noAccessor: true })
  get value(): string {
    return this.selectedOptions[0]?.value ?? '';
  }
  set value(value: string) {
    this.#write(valuesIn(value));
  }

  /** The values of all the chosen options. */
  @property({ attribute: false, noAccessor: true })
  get values(): string[] {
    return this.selectedOptions.map(({ value }) => value);
  }
  set values(values: string[]) {
    this.#write(valuesIn(values));
  }

  /** The place of the first chosen option, or -1. */
  @property({ attribute: false, noAccessor: true })
  get selectedIndex(): number {
    return this.options.indexOf(this.selectedOptions[0]!);
  }
  set selectedIndex(index: number) {
    const option = this.options[index];
    this.#write(option ? [option] : []);
  }

  /** Its options as they are now, those in groups included. */
  get options(): readonly UiOption[] {
    return this.optionChildren.list;
  }

  /** The options that are chosen now. */
  get selectedOptions(): readonly UiOption[] {
    this.performUpdate();
    return this.picked;
  }

  /** As on the native element. */
  get type(): 'select-one' | 'select-multiple' {
    return this.multiple ? 'select-multiple' : 'select-one';
  }

  /** A server sees no options, so the values themselves stand in for their labels. @internal */
  get text(): string {
    return (isServer ? [...this.selection.waiting] : this.picked.map(({ label }) => label)).join(', ');
  }

  /** @internal */
  get storedValue(): unknown {
    const values = [...this.picked.map(({ value }) => value), ...[...this.selection.waiting].filter(Boolean)];
    return this.multiple ? values : (values[0] ?? '');
  }

  /** Acts on the user's choice of an option. @internal */
  choose(choice: Choice): void {
    const wasPicked = this.selection.picked.has(choice);
    if (this.multiple) this.listbox.active = choice;
    else this.open = false;
    if (wasPicked && !this.multiple) return;
    this.selection.toggle(choice, !wasPicked);
    this.notify('input', 'change');
  }

  /** @internal */
  clear(): void {
    this.focus();
    if (!this.picked.length) return;
    this.selection.set([]);
    this.notify('input', 'change');
  }

  /** @internal */
  onClick(): void {
    // Safari gives a button no focus when it is clicked.
    this.focus();
    if (this.open) this.popup.dismiss('button');
    else this.open = true;
  }

  /** @internal */
  receive(value: unknown): void {
    this.selection.keep(valuesIn(value));
  }

  protected reset(): void {
    this.optionChildren.reset();
  }

  protected restore(state: string): void {
    this.#write(valuesIn(savedList(state)));
  }

  protected override performUpdate(): void {
    this.optionChildren.catchUp();
    super.performUpdate();
  }

  protected override willUpdate(changed: PropertyValues): void {
    const { selection } = this;
    if (!selection.isDirty && (this.hasUpdated ? changed.has('defaultValue') : this.defaultValue)) this.reset();
    if (changed.get('multiple') && !this.multiple) selection.narrow(this.picked[0]);
    super.willUpdate(changed);
    const { list } = this.optionChildren;
    selection.resolve(list);
    this.picked = list.filter((option) => selection.picked.has(option));
    if (this.isDisabled) this.open = false;
    this.listbox.show(this.open ? list : NONE);
    if (this.open && changed.has('open')) this.listbox.active = this.picked[0];
  }

  protected report(): Report {
    const { picked } = this;
    const [first] = this.optionChildren.list;
    // The standard's placeholder: a first option with no value, outside any group.
    const isPrompt = !this.multiple && picked[0] === first && first?.parentNode === this && !first.value;
    this.setStates({ blank: !picked.length });
    return {
      value: formValue(this.name, picked),
      state: this.selection.isDirty ? JSON.stringify(this.selection.entries.map(({ value }) => value)) : null,
      ...(this.required && (!picked.length || isPrompt) && missing('select')),
    };
  }

  protected override render(): TemplateResult {
    return template(this);
  }

  #write(wanted: (Choice | string)[]): void {
    this.optionChildren.scan();
    this.selection.set(wanted);
    this.publish();
  }
}

define('ui-select', UiSelect);

declare global {
  interface HTMLElementTagNameMap {
    'ui-select': UiSelect;
  }
}
