import type { PropertyValues } from 'lit';
import { afterDispatch, clickNow } from '../element/after-dispatch.js';
import { property } from '../element/property.js';
import { readBound } from '../store/binding.js';
import { Field, type Report } from './field.js';
import { submitOnEnter } from './implicit-submission.js';

/** A field that is on or off, around a native checkbox with the id `control`. */
export abstract class Toggle extends Field {
  /** Whether it starts and resets as checked. */
  @property({ attribute: 'checked', type: Boolean, reflect: true, useDefault: true }) defaultChecked = false;

  /** What the form submits while it is checked. */
  @property({ reflect: true, useDefault: true }) value = 'on';

  /** Unset until something other than the default has decided. */
  #checked?: boolean;
  #listener?: (event: Event) => void;

  constructor() {
    super();
    this.addEventListener('click', this.#onClick, true);
  }

  /** Whether it is on. */
  @property({ attribute: false, noAccessor: true })
  get checked(): boolean {
    return this.#checked ?? this.defaultChecked;
  }
  set checked(checked: boolean) {
    this.#checked = !!checked;
    this.publish();
  }

  /** Always `checkbox`, as on the native element. */
  get type(): 'checkbox' {
    return 'checkbox';
  }
  set type(_type: 'checkbox') {
    // Vue's `v-model` needs `type="checkbox"` in the tag, and assigns it.
  }

  /** Acts as if the user had clicked it. */
  override click(): void {
    this.performUpdate();
    clickNow(this.control);
  }

  /** Bound to a list, it adds its value to the list or takes it out. @internal */
  get storedValue(): unknown {
    const list = readBound(this.bind);
    return Array.isArray(list) ? toggled(list, this.value, this.checked) : this.checked;
  }

  /** @internal */
  receive(value: unknown): void {
    this.#checked = Array.isArray(value) ? value.some((item) => String(item) === this.value) : !!value;
  }

  /** The native `input` event is on its way out by itself. @internal */
  onInput(): void {
    this.#listen();
    this.checked = this.control.checked;
  }

  /** @internal */
  onFocus(): void {
    this.#listen();
    this.outside.refresh();
  }

  protected get control(): HTMLInputElement {
    return this.shadowRoot!.getElementById('control') as HTMLInputElement;
  }

  /** Shows the new state to the click's listeners, as the browser does. Returns how to take that back. */
  protected preview(): () => void {
    const before = this.checked;
    const show = (checked: boolean): void => {
      this.#checked = checked;
      this.requestUpdate();
    };
    show(this.control.checked);
    return () => show(before);
  }

  protected reset(): void {
    this.#checked = undefined;
  }

  protected restore(state: string): void {
    this.#checked = state === 'true';
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    // The user may have clicked server-rendered markup before the script arrived.
    const early = this.hasUpdated ? null : (this.shadowRoot?.getElementById?.('control') as HTMLInputElement | null);
    if (!early) return;
    // It may have the focus already.
    queueMicrotask(() => this.#listen());
    if (early.checked === early.defaultChecked) return;
    this.#checked = early.checked;
    queueMicrotask(() => this.notify('input', 'change'));
  }

  protected report(): Report {
    const { control, checked } = this;
    control.checked = checked;
    this.setStates({ checked });
    const { validity, validationMessage }: Partial<Report> = this.required ? control : {};
    return {
      value: checked ? this.value : null,
      state: this.#checked === undefined ? null : String(checked),
      validity,
      validationMessage,
    };
  }

  /** Most toggles are never used, so these listeners wait for the focus, a click or an `input`, which come first. */
  #listen(): void {
    this.#listener ??= (event) =>
      event.type === 'change' ? this.notify('change') : submitOnEnter(this, event as KeyboardEvent);
    for (const type of ['change', 'keypress']) this.control.addEventListener(type, this.#listener);
  }

  #onClick(event: Event): void {
    const [target] = event.composedPath();
    // A click may be dispatched at one that has never been in a page.
    if (!this.shadowRoot) this.performUpdate();
    this.#listen();
    if (target === this.control) afterDispatch(event, () => undefined, this.preview());
    else if (target === this) {
      // A label's click, or a dispatched one, goes to the host. The control's own click takes its place.
      event.stopImmediatePropagation();
      this.click();
    } else this.control.parentElement!.addEventListener('click', keepLabelClickInside);
  }
}

/** A click on the label is followed by one on the control, and the page should hear of one only. */
function keepLabelClickInside(event: Event): void {
  const path = event.composedPath() as Element[];
  const inside = path.slice(0, path.indexOf(event.currentTarget as Element));
  if (!inside.some((node) => node.matches?.('a[href], button, input, select, textarea'))) event.stopPropagation();
}

/** A list with or without a value. A list of numbers stays one. */
export function toggled(list: unknown[], value: string, isIn: boolean): unknown[] {
  const others = list.filter((item) => String(item) !== value);
  if (!isIn) return others;
  const isNumber = typeof list[0] === 'number' && String(+value) === value;
  return others.length < list.length ? [...list] : [...list, isNumber ? +value : value];
}
