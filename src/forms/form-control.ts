import { isServer, type PropertyDeclaration } from 'lit';
import type { Constructor } from '../element/aria.js';
import { property } from '../element/property.js';
import type { Rule } from '../element/rules.js';
import type { WidgetElement } from '../element/widget-element.js';

/** What `FormControl` adds to an element. */
export declare abstract class FormControlElement {
  static formAssociated: boolean;
  name: string;
  disabled: boolean;
  readonly form: HTMLFormElement | null;
  readonly labels: NodeList;
  readonly validity: ValidityState;
  readonly validationMessage: string;
  readonly willValidate: boolean;
  /** Disabled by its own attribute or by a fieldset. */
  readonly isDisabled: boolean;
  checkValidity(): boolean;
  reportValidity(): boolean;
  formAssociatedCallback(form: HTMLFormElement | null): void;
}

/** In Firefox, a label around a custom control answers a click on that control with a second click. */
function dropSecondClick(control: HTMLElement): void {
  let own: Event | undefined;
  const onClick = (event: Event): void => {
    if (!own?.eventPhase) own = event;
    else if (event.composedPath()[0] === control && control.closest('label')) event.stopImmediatePropagation();
  };
  control.addEventListener('click', onClick, true);
}

/**
 * Makes an element a member of its form. Once it is in a page or a form, or is asked about its state, it updates
 * synchronously: what it tells `this.internals` in `updated` is true as soon as a property has been written.
 */
export function FormControl<T extends Constructor<WidgetElement>>(Base: T): T & Constructor<FormControlElement> {
  abstract class Control extends Base implements FormControlElement {
    static formAssociated = true;

    #updating = false;
    #disabledByForm = false;

    // eslint-disable-next-line @typescript-eslint/no-explicit-any -- a mixin's constructor must be written so
    constructor(...args: any[]) {
      super(...(args as []));
      if ('mozInnerScreenX' in globalThis) dropSecondClick(this);
    }

    /** The name under which the form submits it. */
    @property({ noAccessor: true })
    get name(): string {
      return this.getAttribute('name') ?? '';
    }
    // The browser reads these two attributes itself, so they cannot wait for an update to be reflected.
    set name(name: string | null) {
      if (name == null) this.removeAttribute('name');
      else if (name !== this.getAttribute('name')) this.setAttribute('name', name);
      this.requestUpdate();
    }

    /** Takes it out of use, and out of the form's data. */
    @property({ type: Boolean, noAccessor: true })
    get disabled(): boolean {
      return this.hasAttribute('disabled');
    }
    set disabled(disabled: boolean) {
      this.toggleAttribute('disabled', !!disabled);
      this.requestUpdate();
    }

    /** @internal */
    get isDisabled(): boolean {
      return this.disabled || this.#disabledByForm;
    }

    /** The form that it belongs to. The `form` attribute names one by id. */
    get form(): HTMLFormElement | null {
      return this.internals.form;
    }
    // Frameworks assign a property wherever they find one.
    set form(id: HTMLFormElement | string | null) {
      if (typeof id === 'string') this.setAttribute('form', id);
      else if (!id) this.removeAttribute('form');
    }

    /** The `<label>` elements that name it. */
    get labels(): NodeList {
      return this.internals.labels;
    }

    /** Which constraints it fails. */
    get validity(): ValidityState {
      return this.#current.validity;
    }

    /** Why it is invalid, in the browser's words. */
    get validationMessage(): string {
      return this.willValidate ? this.#current.validationMessage : '';
    }

    /** Whether its form checks it. */
    get willValidate(): boolean {
      return this.#current.willValidate;
    }

    get #current(): ElementInternals {
      this.performUpdate();
      return this.internals;
    }

    /** Tells whether it is valid, and fires `invalid` if not. */
    checkValidity(): boolean {
      return this.#current.checkValidity();
    }

    /** As `checkValidity`, and shows the problem to the user. */
    reportValidity(): boolean {
      return this.#current.reportValidity();
    }

    override connectedCallback(): void {
      // Server-rendered markup waits for its turn to hydrate.
      const serverRendered = this.shadowRoot;
      super.connectedCallback();
      if (!serverRendered) this.performUpdate();
    }

    /** @internal */
    formAssociatedCallback(): void {
      if (!this.isConnected) this.performUpdate();
    }

    /** @internal */
    formDisabledCallback(disabled: boolean): void {
      this.#disabledByForm = disabled;
      this.requestUpdate();
    }

    override requestUpdate(name?: PropertyKey, before?: unknown, options?: PropertyDeclaration, ...rest: []): void {
      // A native control converts what it is given: `min = 0` reads back as "0", and `required = 1` as true.
      const given: unknown = options && this[name as keyof this];
      if (options?.type === Boolean && given !== !!given) return void Reflect.set(this, name!, !!given);
      if (typeof given === 'number' && typeof before === 'string' && !(options!.converter as Rule<unknown>)?.parse)
        return void Reflect.set(this, name!, `${given}`);
      super.requestUpdate(name, before, options, ...rest);
      if (this.hasUpdated) this.performUpdate();
    }

    protected override performUpdate(): void {
      if (this.#updating || isServer) return;
      this.#updating = true;
      try {
        while (this.isUpdatePending) super.performUpdate();
      } finally {
        this.#updating = false;
      }
    }
  }
  return Control;
}
