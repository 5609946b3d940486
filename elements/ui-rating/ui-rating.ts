import type { CSSResultGroup, TemplateResult } from 'lit';
import { afterDispatch } from '../../src/element/after-dispatch.js';
import { define } from '../../src/element/define.js';
import { property, state } from '../../src/element/property.js';
import { integer, type Rule } from '../../src/element/rules.js';
import { Field, type Report } from '../../src/forms/field.js';
import { submitOnEnter } from '../../src/forms/implicit-submission.js';
import { missing } from '../../src/forms/missing.js';
import { builtInStrings } from '../../src/i18n/catalogues.js';
import { styles } from './ui-rating.styles.js';
import { template } from './ui-rating.template.js';

builtInStrings(() => import('./ui-rating.strings.js'));

const score: Rule<number> = {
  parse: (value) => (Number(value) >= 0 && Number.isFinite(Number(value)) ? Number(value) : undefined),
  expected: 'a number of 0 or more, such as 4.5',
  fallback: 0,
};

/**
 * 0 means not rated: the form then submits nothing for it, as for radio buttons. A click on the present score takes it
 * back, unless it is `required`.
 *
 * @summary A score in stars, to give or to show.
 * @event {Event} input - The user has given another score.
 * @event {Event} change - The user has given another score. It follows `input`.
 * @event {Event} invalid - A check has found it invalid.
 * @csspart label - The label.
 * @csspart stars - The row of stars.
 * @csspart hint - The hint.
 * @csspart error - The error message.
 * @cssState user-invalid - It has an `error`, or the user has left it invalid.
 * @cssproperty --ui-rating-color - The colour of a star that counts.
 *
 * @example
 * ```html
 * <ui-rating label="How was the walk?" name="score" value="3" hint="Only the guide sees this."></ui-rating>
 * <ui-rating aria-label="Average score" value="4.3" size="small" readonly></ui-rating>
 * <ui-rating label="Lunch" value="2.5" size="large" halves></ui-rating>
 * ```
 */
export class UiRating extends Field {
  static override styles: CSSResultGroup = styles;

  /** The score to start with and to reset to. */
  @property({ attribute: 'value', converter: score, reflect: true, useDefault: true }) defaultValue = 0;

  /** How many stars there are. */
  @property({ converter: integer(5, 1, 20) }) max = 5;

  /** Lets the user give half stars. */
  @property({ type: Boolean }) halves = false;

  /** Only shows the score, to any fraction. It is still submitted. */
  @property({ attribute: 'readonly', type: Boolean, reflect: true }) readOnly = false;

  /** The score under the mouse. @internal */
  @state() preview?: number;

  #value?: number;

  /** The score. */
  @property({ attribute: false, noAccessor: true })
  get value(): number {
    return Math.min(this.max, this.#value ?? this.defaultValue);
  }
  set value(value: number) {
    this.receive(value);
    this.publish();
  }

  /** @internal */
  get isLocked(): boolean {
    return this.readOnly || this.isDisabled;
  }

  /** @internal */
  get storedValue(): unknown {
    return this.value || null;
  }

  /** @internal */
  receive(value: unknown): void {
    this.#value = score.parse(typeof value === 'object' ? 0 : value) ?? 0;
  }

  /** @internal */
  onPointer(event: PointerEvent): void {
    const isHover = event.type === 'pointermove' && event.pointerType === 'mouse' && !this.isLocked;
    this.preview = isHover ? this.#scoreAt(event) : undefined;
  }

  /** @internal */
  onClick(event: MouseEvent): void {
    const chosen = this.#scoreAt(event);
    // A click that no pointer made has no place on the row.
    if (event.detail) afterDispatch(event, () => this.#give(chosen === this.value && !this.required ? 0 : chosen));
  }

  /** @internal */
  onKeyDown(event: KeyboardEvent): void {
    const step = this.halves ? 0.5 : 1;
    const [up, down] = [(Math.floor(this.value / step) + 1) * step, (Math.ceil(this.value / step) - 1) * step];
    const [right, left] = this.matches(':dir(rtl)') ? [down, up] : [up, down];
    const keys = { ArrowUp: up, ArrowDown: down, ArrowRight: right, ArrowLeft: left, Home: 0, End: this.max };
    const chosen = /^\d$/.test(event.key) ? +event.key : keys[event.key as keyof typeof keys];
    if (chosen === undefined || event.ctrlKey || event.metaKey || event.altKey) return;
    afterDispatch(event, () => {
      event.preventDefault();
      this.#give(chosen);
    });
  }

  /** @internal */
  onKeyPress(event: KeyboardEvent): void {
    submitOnEnter(this, event);
  }

  protected reset(): void {
    this.#value = undefined;
  }

  protected restore(state: string): void {
    this.receive(state);
  }

  protected report(): Report {
    const { value } = this;
    const state = this.#value === undefined ? null : String(value);
    return { value: value ? String(value) : null, state, ...(this.required && !value && missing('radio')) };
  }

  protected override render(): TemplateResult {
    return template(this);
  }

  #scoreAt({ clientX, currentTarget }: MouseEvent): number {
    const { left, right, width } = (currentTarget as Element).getBoundingClientRect();
    const share = (this.matches(':dir(rtl)') ? right - clientX : clientX - left) / width;
    const parts = this.halves ? 2 : 1;
    return Math.max(1, Math.ceil(share * this.max * parts)) / parts;
  }

  #give(wanted: number): void {
    const value = Math.max(0, Math.min(this.max, wanted));
    this.preview = undefined;
    if (this.isLocked || value === this.value) return;
    this.#value = value;
    this.notify('input', 'change');
  }
}

define('ui-rating', UiRating);

declare global {
  interface HTMLElementTagNameMap {
    'ui-rating': UiRating;
  }
}
