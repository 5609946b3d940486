import { isServer, LitElement, type PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import { ForwardsAria } from '../element/aria.js';
import { integer, oneOf, optionalText } from '../element/rules.js';
import { WidgetElement } from '../element/widget-element.js';
import { Binding, storePath } from '../store/binding.js';
import { whenReported } from './attempt.js';
import { FormControl } from './form-control.js';
import { OutsideName } from './outside-name.js';

type Control = HTMLInputElement | HTMLTextAreaElement;

/** Attributes that every HTML element has, and that only mean something on the control. */
const PASSED_ON = ['inputmode', 'enterkeyhint', 'autocapitalize', 'spellcheck'];

const length = { ...integer(-1), toAttribute: (value: number): number | null => (value < 0 ? null : value) };

/**
 * A labelled field around a native `<input>` or `<textarea>` with the id `control`. That control holds the value,
 * sanitises it and judges it; this class passes its verdicts to the form and the store.
 */
export abstract class TextField<C extends Control> extends ForwardsAria(FormControl(WidgetElement)) {
  static override shadowRootOptions: ShadowRootInit = { ...LitElement.shadowRootOptions, delegatesFocus: true };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...PASSED_ON];
  }

  /** The name shown above the field. */
  @property() label = '';

  /** Help shown below the field. */
  @property() hint = '';

  /** A problem to show below the field. It does not stop the form; `setCustomValidity` does that. */
  @property() error = '';

  /** An example, shown while the field is empty. */
  @property() placeholder = '';

  /** The height and text size, in step with buttons of the same size. */
  @property({ converter: oneOf('medium', 'small', 'large'), reflect: true, useDefault: true })
  size: 'small' | 'medium' | 'large' = 'medium';

  /** The value to start with and to reset to. */
  @property({ attribute: 'value', converter: optionalText, reflect: true, useDefault: true }) defaultValue = '';

  /** A path in the store that the value is tied to, both ways. */
  @property({ converter: storePath }) bind = '';

  /** The form is not sent while the field is empty. */
  @property({ type: Boolean, reflect: true }) required = false;

  /** The value can be selected and submitted, but not edited. */
  @property({ attribute: 'readonly', type: Boolean, reflect: true }) readOnly = false;

  /** The fewest characters that the user may enter. */
  @property({ attribute: 'minlength', converter: length, reflect: true, useDefault: true }) minLength = -1;

  /** The most characters that the user may enter. */
  @property({ attribute: 'maxlength', converter: length, reflect: true, useDefault: true }) maxLength = -1;

  /** What the browser may fill in, such as `email` or `off`. */
  @property({ converter: optionalText, reflect: true, useDefault: true }) autocomplete = '';

  #control?: C;
  /** A value on its way to the control. */
  #pending?: string;
  /** The standard's dirty flag: once set, the default value no longer shows. */
  #dirty = false;
  #touched = false;
  /** The value at the last `change`, which decides whether another is due. */
  #committed = '';
  #reportedInvalid = false;
  readonly #binding = new Binding(this, { read: () => this.storedValue, show: (value) => this.#receive(value) });

  /** @internal */
  readonly outside = new OutsideName(this);

  constructor() {
    super();
    whenReported(this, () => {
      this.#touched = true;
      this.requestUpdate();
    });
  }

  /** The current text. */
  @property({ attribute: false, noAccessor: true })
  get value(): string {
    this.performUpdate();
    return this.text;
  }
  set value(value: string) {
    this.#pending = String(value ?? '');
    this.#dirty = true;
    this.requestUpdate();
    if (this.#pending === undefined) this.#publish();
  }

  /** Where the selection starts. */
  get selectionStart(): number | null {
    return this.control.selectionStart;
  }
  set selectionStart(index: number | null) {
    this.control.selectionStart = index;
  }

  /** Where the selection ends. */
  get selectionEnd(): number | null {
    return this.control.selectionEnd;
  }
  set selectionEnd(index: number | null) {
    this.control.selectionEnd = index;
  }

  /** Selects all the text. */
  select(): void {
    this.control.select();
  }

  /** Selects part of the text. */
  setSelectionRange(start: number | null, end: number | null, direction?: 'forward' | 'backward' | 'none'): void {
    this.control.setSelectionRange(start, end, direction);
  }

  /** Replaces the selection, or the text from `start` to `end`. */
  setRangeText(text: string, start?: number, end?: number, mode?: SelectionMode): void {
    this.edit((control) =>
      start === undefined ? control.setRangeText(text) : control.setRangeText(text, start, end!, mode),
    );
  }

  /** Makes the field invalid with a message of your own, until it is called with `''`. */
  setCustomValidity(message: string): void {
    this.control.setCustomValidity(message);
    this.requestUpdate();
  }

  /** The value, for the template, which must not start another update. @internal */
  get text(): string {
    return this.#pending ?? this.#control?.value ?? this.defaultValue;
  }

  /** A server has no way but the attribute to show the current value. @internal */
  get valueAttribute(): string {
    return isServer ? this.text : this.defaultValue;
  }

  /** @internal */
  get looksInvalid(): boolean {
    return !!this.error || (this.#touched && this.#reportedInvalid);
  }

  protected get control(): C {
    this.performUpdate();
    return this.#control!;
  }

  /** The value as the store should hold it. */
  protected get storedValue(): unknown {
    return this.text;
  }

  /** A secret is not kept in the browser's history. */
  protected get isSecret(): boolean {
    return false;
  }

  /** Changes the control's value from script, which fires no event. */
  protected edit(change: (control: C) => void): void {
    change(this.control);
    this.#committed = this.text;
    this.onInput();
  }

  /** Changes the value on the user's behalf, with the events of typing. */
  protected enter(value: string): void {
    this.control.value = value;
    this.control.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
  }

  /** @internal */
  onInput(): void {
    this.#dirty = true;
    this.requestUpdate();
    this.#publish();
  }

  /** Fires `change` if the user has changed the value since the last one. @internal */
  commit(): void {
    if (this.text === this.#committed) return;
    this.#committed = this.text;
    this.#touched = true;
    // Some password managers fill a field with a `change` and no `input`.
    this.onInput();
    this.dispatchEvent(new Event('change', { bubbles: true }));
  }

  /** `select` does not leave a shadow root by itself. @internal */
  onSelect(): void {
    this.dispatchEvent(new Event('select', { bubbles: true }));
  }

  override attributeChangedCallback(name: string, before: string | null, value: string | null): void {
    super.attributeChangedCallback(name, before, value);
    if (PASSED_ON.includes(name)) this.requestUpdate();
  }

  /** @internal */
  formResetCallback(): void {
    this.#pending = this.defaultValue;
    this.#dirty = this.#touched = false;
    this.requestUpdate();
    this.#publish();
  }

  /** @internal */
  formStateRestoreCallback(state: string, reason: string): void {
    // The store, not the history entry, knows a bound field's value.
    if (!this.bind || reason === 'autocomplete') this.value = state;
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!this.#dirty && (changed.has('defaultValue') || changed.has('type'))) this.#pending ??= this.defaultValue;
    this.#binding.pull();
    if (!this.hasUpdated) this.#keepEarlyTyping();
  }

  protected override updated(): void {
    const control = (this.#control ??= this.shadowRoot!.getElementById('control') as C);
    const shown = [this.text, this.looksInvalid];
    if (this.#pending !== undefined) {
      if (this.hasUpdated || this.#pending) control.value = this.#pending;
      this.#pending = undefined;
      this.#committed = control.value;
    }
    this.#report(control);
    this.#binding.seed();
    this.setStates({ 'user-invalid': this.looksInvalid, blank: !control.value });
    // The control has the last word on value and validity, and only has it after the render.
    if (shown[0] !== this.text || shown[1] !== this.looksInvalid) this.requestUpdate();
  }

  #report(control: C): void {
    const restorable = this.#dirty && !this.isSecret && this.autocomplete !== 'off';
    this.internals.setFormValue(control.value, restorable ? control.value : null);
    const invalid = !control.validity.valid;
    // A disabled or read-only control keeps its flags but has no message, and internals insist on one.
    if (invalid || this.#reportedInvalid)
      this.internals.setValidity(control.validity, control.validationMessage || ' ', control);
    this.#reportedInvalid = invalid;
  }

  #publish(): void {
    this.#binding.push();
    // A watcher may have put the old value back, which to the store is no change at all.
    if (this.bind) this.requestUpdate();
  }

  #receive(value: unknown): void {
    // "1.50" must stay as typed while the store holds 1.5.
    if (this.#control && value === this.storedValue) return;
    this.#pending = typeof value === 'object' || value === undefined ? '' : String(value);
    this.#dirty = true;
  }

  /** What the user typed into server-rendered markup before the script arrived outranks every other value. */
  #keepEarlyTyping(): void {
    const early = this.shadowRoot?.getElementById?.('control') as C | null | undefined;
    if (!early || early.value === early.defaultValue) return;
    // A value that the control merely sanitised was not typed.
    const untouched = early.cloneNode() as C;
    untouched.value = early.defaultValue;
    if (early.value === untouched.value) return;
    const typed = (this.#pending = early.value);
    queueMicrotask(() => {
      this.#committed = untouched.value;
      this.enter(typed);
    });
  }
}
