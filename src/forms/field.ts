import { LitElement, type PropertyValues, type WarningKind } from 'lit';
import { ForwardsAria } from '../element/aria.js';
import { property } from '../element/property.js';
import { oneOf } from '../element/rules.js';
import { WidgetElement } from '../element/widget-element.js';
import { Binding, storePath } from '../store/binding.js';
import { whenReported } from './attempt.js';
import { FormControl } from './form-control.js';
import { OutsideName } from './outside-name.js';

type FormValue = string | File | FormData | null;

/** What a field tells its form after each update. */
export interface Report {
  /** `null` submits nothing. */
  value: FormValue;
  /** What `formStateRestoreCallback` gets after Back. `null`, the default, restores nothing. */
  state?: FormValue;
  /** The constraints that it fails, and the message for them. A native control's own will do. */
  validity?: ValidityStateFlags & { valid?: boolean };
  validationMessage?: string;
  /** Where focus and the browser's message go. The default is the element with the id `control`. */
  anchor?: HTMLElement;
}

const FLAGS =
  'valueMissing typeMismatch patternMismatch tooLong tooShort rangeUnderflow rangeOverflow stepMismatch badInput'.split(
    ' ',
  ) as (keyof ValidityStateFlags)[];

/**
 * A control that holds a value: it has a label and messages, is validated, and can be tied to the store. A subclass keeps
 * the value, and calls `publish` after script has changed it, or `notify` after the user has.
 */
export abstract class Field extends ForwardsAria(FormControl(WidgetElement)) {
  static override shadowRootOptions: ShadowRootInit = { ...LitElement.shadowRootOptions, delegatesFocus: true };

  // A field learns its validity from what it has rendered, so a second update is by design.
  static override enabledWarnings: WarningKind[] = ['async-perform-update'];

  /** The name shown with the field. */
  @property({ useDefault: true }) label = '';

  /** Help shown below the field. */
  @property({ useDefault: true }) hint = '';

  /** A problem to show below the field. It does not stop the form; `setCustomValidity` does that. */
  @property({ useDefault: true }) error = '';

  /** The height and text size, in step with buttons of the same size. */
  @property({ converter: oneOf('medium', 'small', 'large'), reflect: true, useDefault: true })
  size: 'small' | 'medium' | 'large' = 'medium';

  /** A path in the store that the value is tied to, both ways. */
  @property({ converter: storePath, useDefault: true }) bind = '';

  /** The form is not sent while the field is empty. */
  @property({ type: Boolean, reflect: true, useDefault: true }) required = false;

  /** @internal */
  readonly outside = new OutsideName(this);

  #customMessage = '';
  #touched = false;
  #invalid = false;
  #hasBeenInvalid = false;
  /** Until then the form already knows all there is: no value, and no state. */
  #hasReported = false;
  readonly #binding = new Binding(this, { read: () => this.storedValue, show: (value) => this.receive(value) });

  /** Makes the field invalid with a message of your own, until it is called with `''`. */
  setCustomValidity(message: string): void {
    this.#customMessage = String(message).replace(/\r\n?/g, '\n');
    this.requestUpdate();
  }

  /** Moves the focus to it. */
  override focus(options?: FocusOptions): void {
    // Focus that is delegated selects all of a field's text, as Tab does.
    const control = this.shadowRoot?.getElementById('control');
    if (control) control.focus(options);
    else super.focus(options);
  }

  /** @internal */
  get looksInvalid(): boolean {
    return !!this.error || (this.#touched && this.#invalid);
  }

  /** The value as the store holds it. @internal */
  abstract get storedValue(): unknown;

  /** Takes on a value from the store, which may be of any shape or missing. It fires no event. @internal */
  abstract receive(value: unknown): void;

  /** Goes back to the default value. */
  protected abstract reset(): void;

  /** Takes on the `state` that it reported before the user left the page. */
  protected abstract restore(state: NonNullable<FormValue>): void;

  /** Called after each render. */
  protected abstract report(): Report;

  /** Brings the form and the store up to date with the value. */
  protected publish(): void {
    this.requestUpdate();
    if (!this.hasUpdated || !this.bind) return;
    this.#binding.push();
    // A watcher may have put the old value back, which to the store is no change at all.
    this.requestUpdate();
  }

  /** Publishes a change that the user made, and fires its events: `input` during an edit, `change` at its end. */
  protected notify(...types: ('input' | 'change')[]): void {
    this.#touched ||= types.includes('change');
    this.publish();
    for (const type of types) this.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
  }

  /** From now on it shows when it is invalid. */
  protected touch(): void {
    this.#touched = true;
    this.requestUpdate();
  }

  /** @internal */
  formResetCallback(): void {
    this.#touched = false;
    this.reset();
    this.publish();
  }

  /** @internal */
  formStateRestoreCallback(state: NonNullable<FormValue>, reason: string): void {
    // The store, not the history entry, knows a bound field's value.
    if (this.bind && reason !== 'autocomplete') return;
    if (reason !== 'autocomplete') {
      // Firefox hands states out in the order of upgrading, so after a different order of loading this may be another's.
      if (typeof state === 'string' ? !state.startsWith(this.#owner) : !(state as FormData).has(this.#owner)) return;
      if (typeof state === 'string') state = state.slice(this.#owner.length);
    }
    this.restore(state);
    this.publish();
  }

  get #owner(): string {
    return `${this.localName} ${this.name}:`;
  }

  protected override willUpdate(_changed: PropertyValues): void {
    this.#binding.pull();
  }

  protected override updated(_changed: PropertyValues): void {
    const lookedInvalid = this.looksInvalid;
    const { value, state = null, validity, validationMessage, anchor } = this.report();
    if (state instanceof FormData) state.set(this.#owner, '');
    const signed = typeof state === 'string' ? this.#owner + state : state;
    this.#hasReported ||= value !== null || state !== null;
    if (this.#hasReported)
      this.internals.setFormValue(
        value,
        signed !== null && this.getAttribute('autocomplete') === 'off' ? null : signed,
      );
    const failed = !validity || validity.valid ? [] : FLAGS.filter((flag) => validity[flag]);
    if (this.#customMessage) failed.push('customError');
    if (failed.length || this.#invalid) {
      // A disabled or read-only control keeps its flags but has no message, and internals insist on one.
      const message = this.#customMessage || validationMessage || ' ';
      const control = anchor ?? this.shadowRoot!.getElementById('control') ?? undefined;
      this.internals.setValidity(Object.fromEntries(failed.map((flag) => [flag, true])), message, control);
    }
    this.#invalid = failed.length > 0;
    if (this.#invalid && !this.#hasBeenInvalid) whenReported(this, () => this.touch());
    this.#hasBeenInvalid ||= this.#invalid;
    this.#binding.seed();
    this.setStates({ 'user-invalid': this.looksInvalid });
    if (lookedInvalid !== this.looksInvalid) this.requestUpdate();
  }
}
