import { isServer, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { define } from '../../src/element/define.js';
import { property } from '../../src/element/property.js';
import { integer, optionalText } from '../../src/element/rules.js';
import { Field, type Report } from '../../src/forms/field.js';
import { missing } from '../../src/forms/missing.js';
import { watchEnter } from '../../src/forms/stand-in.js';
import { builtInStrings } from '../../src/i18n/catalogues.js';
import { formValue, savedList, valuesIn, type Choice } from '../../src/listbox/choice.js';
import { Listbox } from '../../src/listbox/listbox.js';
import { OptionChildren } from '../../src/listbox/option-children.js';
import { Selection } from '../../src/listbox/selection.js';
import { Popup } from '../../src/overlay/popup.js';
import '../ui-option-group/ui-option-group.js';
import '../ui-option/ui-option.js';
import { Draft } from './draft.js';
import { choicesFrom, type ComboboxOption } from './options.js';
import type { ComboboxSource } from './search.js';
import { Suggestions } from './suggestions.js';
import { styles } from './ui-combobox.styles.js';
import { template } from './ui-combobox.template.js';

builtInStrings(() => import('./ui-combobox.strings.js'));

/**
 * Typing narrows the list, with no regard to case and accents. The options are its children and its `options`, or else
 * come from `source` or `src`; then those two only give the labels of values that it starts with.
 *
 * @summary A text field that suggests options, for lists too long to scan.
 * @slot - `<ui-option>` elements and their groups.
 * @event {Event} input - The user has changed the value. Typing does so only with `free-text`.
 * @event {Event} change - The user has settled on another value.
 * @event {Event} invalid - A check has found it invalid.
 * @event {Event} ui-open - The list has opened.
 * @event {CustomEvent<{ reason: string }>} ui-request-close - The user is leaving the list without choosing. Cancel it to keep it open.
 * @event {Event} ui-close - The list has closed.
 * @event {CustomEvent<{ error: unknown }>} ui-error - The source has failed. Cancel it to keep the console quiet.
 * @csspart label - The label.
 * @csspart field - The box.
 * @csspart input - The native input.
 * @csspart tag - Each chosen value, with `multiple`.
 * @csspart remove - A tag's button.
 * @csspart clear - The button that empties it.
 * @csspart chevron - The arrow.
 * @csspart popup - The panel around the list.
 * @csspart listbox - The list.
 * @csspart group-label - A group's heading.
 * @csspart option - Each option.
 * @csspart selected - A chosen option.
 * @csspart active - The option that the keyboard is on.
 * @csspart match - The letters of an option that match.
 * @csspart message - What the list says while it loads, is empty or has failed.
 * @csspart hint - The hint.
 * @csspart error - The error message.
 * @cssState blank - It has no value.
 * @cssState loading - It is waiting for its source.
 * @cssState user-invalid - It has an `error`, or the user has left it invalid.
 *
 * @example
 * ```html
 * <ui-combobox label="City" name="city" value="krk" clearable>
 *   <ui-option value="krk">Kraków</ui-option>
 *   <ui-option value="tos">Tromsø</ui-option>
 * </ui-combobox>
 * <ui-combobox label="Interests" name="interests" value="Birds" hint="Choose, or add your own." multiple free-text>
 *   <ui-option>Birds</ui-option>
 *   <ui-option>Castles</ui-option>
 * </ui-combobox>
 * ```
 */
export class UiCombobox extends Field {
  static override styles: CSSResultGroup = styles;

  /** An example, shown while the field is empty. */
  @property() placeholder = '';

  /** The value to start with and to reset to. It outranks the options' `selected`. */
  @property({ attribute: 'value', converter: optionalText, reflect: true, useDefault: true }) defaultValue = '';

  /** Lets the user choose several, which show as tags. The store then holds an array. */
  @property({ type: Boolean, reflect: true }) multiple = false;

  /** Takes text that is no option as a value. */
  @property({ attribute: 'free-text', type: Boolean }) freeText = false;

  /** Offers a button that empties it. */
  @property({ type: Boolean }) clearable = false;

  /** The value is submitted, but cannot be changed. */
  @property({ attribute: 'readonly', type: Boolean, reflect: true }) readOnly = false;

  /** What the browser may fill in, such as `country-name`. */
  @property({ converter: optionalText, reflect: true, useDefault: true }) autocomplete = '';

  /** Gives the options for what was typed: `(query, { signal })`. They are shown as they come, unfiltered. */
  @property({ attribute: false }) source?: ComboboxSource;

  /** An address that answers `?q=…` with a JSON array of options, in place of `source`. */
  @property() src = '';

  /** Milliseconds of quiet after a key before the source is asked. */
  @property({ converter: integer(200) }) debounce: number = 200;

  /** Whether the list shows. */
  @property({ type: Boolean, reflect: true }) open = false;

  /** @internal */
  readonly selection = new Selection(this);
  /** @internal */
  readonly optionChildren = new OptionChildren(this, this.selection, {
    flush: () => this.performUpdate(),
    publish: () => this.publish(),
  });
  /** @internal */
  readonly popup = new Popup(this, { anchor: () => this.renderRoot.querySelector('[part=field]') });
  /** @internal */
  readonly listbox = new Listbox(this);
  /** @internal */
  readonly suggestions: Suggestions = new Suggestions(this);
  /** @internal */
  readonly draft: Draft = new Draft(this, (...types) => this.notify(...types));

  #options: ComboboxOption[] = [];

  /** Options as data: each is text, or `{ value, label, disabled, group }`. Assign a new array to change them. */
  @property({ attribute: false, noAccessor: true })
  get options(): ComboboxOption[] {
    return this.#options;
  }
  set options(options: ComboboxOption[] | null | undefined) {
    this.suggestions.setData(options ?? []);
    this.#options = options ?? [];
    this.requestUpdate();
  }

  /** The first value, or `''`. */
  @property({ attribute: false, noAccessor: true })
  get value(): string {
    return this.values[0] ?? '';
  }
  set value(value: string) {
    this.values = [value];
  }

  /** All the values, in the order of choosing. */
  @property({ attribute: false, noAccessor: true })
  get values(): string[] {
    this.performUpdate();
    return [...this.selection.picked].map(({ value }) => value);
  }
  set values(values: string[]) {
    this.optionChildren.scan();
    this.receive(values);
    this.publish();
  }

  /** Always `text`: to its form it is a text field. */
  get type(): 'text' {
    return 'text';
  }

  /** What shows as chosen. A server sees no children, so the values stand in for their labels. @internal */
  get tags(): Choice[] {
    const { picked, entries } = this.selection;
    if (!isServer) return [...picked];
    return entries.filter(({ value }) => value).map(({ value, choice }) => choice ?? { value, label: value });
  }

  /** @internal */
  get storedValue(): unknown {
    const values = this.selection.entries.filter(({ value, choice }) => value || choice).map(({ value }) => value);
    return this.multiple ? values : (values[0] ?? '');
  }

  /** @internal */
  choose(choice: Choice): void {
    this.draft.choose(choice);
  }

  /** @internal */
  clear(): void {
    this.focus();
    this.draft.clear();
  }

  /** @internal */
  onClick(event: Event): void {
    const target = event.target as Element;
    if (this.isDisabled || target.closest('button')) return;
    this.focus();
    if (this.open && target.closest('[part=chevron]')) this.popup.dismiss('button');
    else this.open = true;
  }

  /** @internal */
  onFocusOut({ relatedTarget }: FocusEvent): void {
    // The focus stays with it while the user is in another window.
    if (this.renderRoot.contains(relatedTarget as Node) || this.shadowRoot!.activeElement) return;
    this.draft.commit();
  }

  /** @internal */
  receive(value: unknown): void {
    this.draft.drop();
    this.selection.keep(valuesIn(value));
  }

  /** @internal */
  override formAssociatedCallback(form: HTMLFormElement | null): void {
    super.formAssociatedCallback(form);
    watchEnter(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    watchEnter(this);
  }

  protected reset(): void {
    this.draft.drop();
    this.optionChildren.reset();
  }

  protected restore(state: string): void {
    this.optionChildren.scan();
    this.selection.set(choicesFrom(savedList(state), 'the saved state'));
  }

  protected override performUpdate(): void {
    this.optionChildren.catchUp();
    super.performUpdate();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!this.selection.isDirty && (this.hasUpdated ? changed.has('defaultValue') : this.defaultValue)) this.reset();
    if (changed.get('multiple') && !this.multiple) this.selection.narrow(this.tags[0]);
    super.willUpdate(changed);
    if (this.isDisabled || this.readOnly || isServer) this.open = false;
    this.suggestions.update(changed);
  }

  protected report(): Report {
    const { tags, selection } = this;
    const isBlank = !tags.some(({ value }) => value);
    // Labels are saved too, since a source would not be asked for them.
    const saved = selection.entries.map(({ value, choice }) => ({ value, label: choice?.label }));
    // Free text is submitted even where it is the value of a disabled option.
    const submitted = this.freeText ? tags.map(({ value, label }) => ({ value, label })) : tags;
    this.setStates({ blank: isBlank, loading: this.suggestions.search.state === 'loading' });
    return {
      value: formValue(this.name, submitted) ?? (this.multiple ? null : ''),
      state: selection.isDirty ? JSON.stringify(saved) : null,
      ...(this.required && !this.readOnly && isBlank && missing(this.freeText ? 'text' : 'select')),
    };
  }

  protected override render(): TemplateResult {
    return template(this);
  }
}

define('ui-combobox', UiCombobox);

declare global {
  interface HTMLElementTagNameMap {
    'ui-combobox': UiCombobox;
  }
}
