import type { CSSResultGroup, PropertyValues, TemplateResult } from 'lit';
import { define } from '../../src/element/define.js';
import { property } from '../../src/element/property.js';
import { optionalText } from '../../src/element/rules.js';
import { EarlyInput } from '../../src/forms/early-input.js';
import { Field, type Report } from '../../src/forms/field.js';
import { submitOnEnter } from '../../src/forms/implicit-submission.js';
import { builtInStrings } from '../../src/i18n/catalogues.js';
import { estimate, shareOf, split } from './scale.js';
import { styles } from './ui-slider.styles.js';
import { template } from './ui-slider.template.js';

builtInStrings(() => import('./ui-slider.strings.js'));

const reflected = { converter: optionalText, reflect: true, useDefault: true };

/**
 * With one thumb it is a native range input in all but looks. With `range` it has two, which cannot pass each other: its
 * value is then like `20,80`, and its form submits both under its name. `bind` stores a number, or a list of two.
 *
 * @summary A number, or a range of numbers, chosen along a track.
 * @event {Event} input - The user is moving a thumb.
 * @event {Event} change - The user has let go of it.
 * @event {Event} invalid - A check has found it invalid.
 * @csspart label - The label.
 * @csspart value - The value in figures.
 * @csspart track - The line. Colour it with `stroke`.
 * @csspart fill - The chosen stretch of the line.
 * @csspart thumb - Each knob.
 * @csspart hint - The hint.
 * @csspart error - The error message.
 * @cssState user-invalid - It has an `error`, or the user has left it invalid.
 *
 * @example
 * ```html
 * <ui-slider label="Distance in km" name="distance" max="40" value="12" hint="There and back."></ui-slider>
 * <ui-slider label="Price" name="price" max="500" step="10" value="80,320" range></ui-slider>
 * <ui-slider aria-label="Volume" size="small" disabled></ui-slider>
 * ```
 */
export class UiSlider extends Field {
  static override styles: CSSResultGroup = styles;

  /** The value to start with and to reset to. Without it one thumb starts in the middle, and two at the ends. */
  @property({ attribute: 'value', converter: optionalText, reflect: true, useDefault: true }) defaultValue = '';

  /** The lowest value. The default is 0. */
  @property(reflected) min = '';

  /** The highest value. The default is 100. */
  @property(reflected) max = '';

  /** The interval between values, or `any`. The default is 1. */
  @property(reflected) step = '';

  /** Gives it two thumbs. */
  @property({ type: Boolean, reflect: true }) range = false;

  /** Words a value, for the eye and for screen readers, such as ``(km) => `${km} km` ``. */
  @property({ attribute: false }) format?: (value: number) => string;

  /** Where the thumbs are. @internal */
  shown: number[] = [];

  /** A value on its way to the native controls, which clamp and round it. */
  #pending?: string;
  #dirty = false;
  #hasMoved = false;
  #heard?: Event;

  constructor() {
    super();
    new EarlyInput(this, (event) => this.onInput(event));
  }

  /** The value as text, as on the native element. */
  @property({ attribute: false, noAccessor: true })
  get value(): string {
    return this.values.join();
  }
  set value(value: string) {
    this.restore(String(value ?? ''));
    this.publish();
  }

  /** The value of each thumb. */
  get values(): number[] {
    this.performUpdate();
    return [...this.shown];
  }
  set values(values: number[]) {
    this.value = String(values);
  }

  /** The value of the first thumb. */
  get valueAsNumber(): number {
    return this.values[0]!;
  }
  set valueAsNumber(value: number) {
    this.values = this.values.with(0, value);
  }

  /** Always `range`, as on the native element. */
  get type(): 'range' {
    return 'range';
  }

  /** Raises the first thumb by some steps. */
  stepUp(steps?: number): void {
    this.performUpdate();
    this.#controls[0]!.stepUp(steps);
    this.#dirty = true;
    this.publish();
  }

  /** Lowers the first thumb by some steps. */
  stepDown(steps: number = 1): void {
    this.stepUp(-steps);
  }

  /** @internal */
  get storedValue(): unknown {
    return this.range ? this.shown : this.shown[0];
  }

  /** @internal */
  receive(value: unknown): void {
    if (value == null) this.reset();
    else this.restore(String(value));
  }

  /** @internal */
  onInput(event: Event): void {
    if (event === this.#heard) return;
    this.#heard = event;
    const moved = event.composedPath()[0] as HTMLInputElement;
    const [low, high] = this.#controls;
    if (high && +low!.value > +high.value) moved.value = (moved === low ? high : low!).value;
    // A thumb that is pushed against the other has not moved.
    if (this.#controls.every(({ value }, index) => +value === this.shown[index])) event.stopPropagation();
    else this.#hasMoved = true;
    this.#dirty = true;
    this.publish();
  }

  /** @internal */
  onChange(): void {
    if (this.#hasMoved || !this.range) this.notify('change');
    this.#hasMoved = false;
  }

  /** @internal */
  onKeyPress(event: KeyboardEvent): void {
    submitOnEnter(this, event);
  }

  protected reset(): void {
    this.#pending = this.defaultValue;
    this.#dirty = false;
  }

  protected restore(state: string): void {
    this.#pending = state;
    this.#dirty = true;
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('range') && this.#dirty) this.#pending ??= this.shown.join();
    if (!this.#dirty && (changed.has('defaultValue') || changed.has('range'))) this.#pending ??= this.defaultValue;
    super.willUpdate(changed);
    // A server has no native control to ask.
    if (!this.hasUpdated) this.shown = estimate(this, this.#pending ?? this.defaultValue);
  }

  protected report(): Report {
    const controls = this.#controls;
    if (this.#pending !== undefined)
      split(this, this.#pending).forEach((value, index) => (controls[index]!.value = value));
    this.#pending = undefined;
    const before = this.shown.join();
    this.shown = controls.map(({ value }) => +value);
    if (before !== this.shown.join()) this.requestUpdate();
    if (!this.range) {
      const { value, validity, validationMessage } = controls[0]!;
      return { value, state: this.#dirty ? value : null, validity, validationMessage };
    }

    // Each control takes the presses on its own side of the middle.
    controls[0]!.parentElement!.style.setProperty(
      '--_middle',
      String(shareOf(this, (this.shown[0]! + this.shown[1]!) / 2)),
    );
    const value = new FormData();
    for (const control of this.name ? controls : []) value.append(this.name, control.value);
    return { value, state: this.#dirty ? this.shown.join() : null };
  }

  protected override render(): TemplateResult {
    return template(this);
  }

  get #controls(): HTMLInputElement[] {
    return [...this.shadowRoot!.querySelectorAll('input')];
  }
}

define('ui-slider', UiSlider);

declare global {
  interface HTMLElementTagNameMap {
    'ui-slider': UiSlider;
  }
}
