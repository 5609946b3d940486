import { isServer, type PropertyValues } from 'lit';
import { property } from '../element/property.js';
import { integer, optionalText } from '../element/rules.js';
import { EarlyInput } from './early-input.js';
import { Field, type Report } from './field.js';

type Control = HTMLInputElement | HTMLTextAreaElement;

/** Attributes with no property of ours, which only mean something on the control. */
const PASSED_ON = ['inputmode', 'enterkeyhint', 'autocapitalize', 'spellcheck', 'dir', 'dirname', 'title'];

const length = { ...integer(-1), toAttribute: (value: number): number | null => (value < 0 ? null : value) };

/**
 * A labelled field around a native `<input>` or `<textarea>` with the id `control`. That control holds the value,
 * sanitises it and judges it; this class passes its verdicts to the form and the store.
 */
export abstract class TextField<C extends Control> extends Field {
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...PASSED_ON];
  }

  /** An example, shown while the field is empty. */
  @property({ converter: optionalText, reflect: true, useDefault: true }) placeholder = '';

  /** The value to start with and to reset to. */
  @property({ attribute: 'value', converter: optionalText, reflect: true, useDefault: true }) defaultValue = '';

  /** The value can be selected and submitted, but not edited. */
  @property({ attribute: 'readonly', type: Boolean, reflect: true, useDefault: true }) readOnly = false;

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
  /** The value after the last update, and the one from before the user's unfinished edit. */
  #reported = '';
  #beforeEdit?: string;

  constructor() {
    super();
    new EarlyInput(this, () => this.#takeEdit());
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
    this.publish();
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

  /** Which end of the selection moves. */
  get selectionDirection(): 'forward' | 'backward' | 'none' | null {
    return this.control.selectionDirection;
  }
  set selectionDirection(direction: 'forward' | 'backward' | 'none' | null) {
    this.control.selectionDirection = direction;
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

  /** The value, for the template, which must not start another update. @internal */
  get text(): string {
    return this.#pending ?? this.#control?.value ?? this.defaultValue;
  }

  /** A server has no way but the attribute to show the current value. @internal */
  get valueAttribute(): string {
    return isServer ? this.text : this.defaultValue;
  }

  protected get control(): C {
    this.performUpdate();
    return this.#control!;
  }

  /** @internal */
  get storedValue(): unknown {
    return this.text;
  }

  /** A secret is not kept in the browser's history. */
  protected get isSecret(): boolean {
    return false;
  }

  /** Changes the control's value from script, which fires no event. */
  protected edit(change: (control: C) => void): void {
    change(this.control);
    this.#dirty = true;
    this.publish();
  }

  /** Changes the value on the user's behalf, with the events of typing. */
  protected enter(value: string): void {
    this.control.value = value;
    this.control.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
  }

  /** @internal */
  onInput(): void {
    this.#takeEdit();
  }

  /** Ends the user's edit ahead of the control, with a `change` if one is due. @internal */
  commit(): void {
    if (this.#beforeEdit !== this.text) this.onChange();
    this.#beforeEdit = undefined;
  }

  /** @internal */
  onChange(event?: Event): void {
    // Some password managers fill a field with a `change` and no `input`.
    if (this.#beforeEdit === undefined && event?.isTrusted !== false) return;
    this.#beforeEdit = undefined;
    this.#dirty = true;
    this.notify('change');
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
  receive(value: unknown): void {
    // "1.50" must stay as typed while the store holds 1.5.
    if (this.#control && value === this.storedValue) return;
    this.restore(typeof value === 'object' || value === undefined ? '' : String(value));
  }

  protected restore(state: string): void {
    this.#pending = state;
    this.#dirty = true;
  }

  protected reset(): void {
    this.#pending = this.defaultValue;
    this.#dirty = false;
    this.#beforeEdit = undefined;
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!this.#dirty && changed.has('defaultValue')) this.#pending ??= this.defaultValue;
    super.willUpdate(changed);
    if (!this.hasUpdated) this.#keepEarlyTyping();
  }

  protected report(): Report {
    const shown = this.text;
    const isFresh = !this.#control && !this.#dirty;
    const control = (this.#control ??= this.shadowRoot!.getElementById('control') as C);
    // Writing the value would put the caret at the end, where a fresh native control has it at the start.
    if (isFresh && this.#pending) control.defaultValue = this.#pending;
    if (this.#pending !== undefined && (!isFresh || (this.#pending && !control.value))) control.value = this.#pending;
    this.#pending = undefined;
    const { value, validity } = control;
    const validationMessage = validity.valid ? '' : control.validationMessage;
    this.setStates({ blank: !value });
    // The control has the last word on the value, and only has it after the render.
    if (shown !== value) this.requestUpdate();
    this.#reported = value;
    const state = this.#dirty && !this.isSecret ? value : null;
    return { value: this.#withDirection(value), state, validity, validationMessage };
  }

  #takeEdit(): void {
    this.#beforeEdit ??= this.#reported;
    this.#dirty = true;
    this.publish();
  }

  /** `dirname` submits the direction of the text as well. */
  #withDirection(value: string): string | FormData {
    const dirname = this.getAttribute('dirname');
    if (!dirname || !this.name) return value;
    const data = new FormData();
    data.append(this.name, value);
    data.append(dirname, this.#control!.matches(':dir(rtl)') ? 'rtl' : 'ltr');
    return data;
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
      this.#beforeEdit = untouched.value;
      this.enter(typed);
    });
  }
}
