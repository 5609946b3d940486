import type { CSSResultGroup, PropertyValues, TemplateResult } from 'lit';
import { afterDispatch } from '../../src/element/after-dispatch.js';
import { define } from '../../src/element/define.js';
import { property } from '../../src/element/property.js';
import { oneOf, optionalText } from '../../src/element/rules.js';
import { Field, type Report } from '../../src/forms/field.js';
import { missing } from '../../src/forms/missing.js';
import type { UiRadio } from '../ui-radio/ui-radio.js';
import '../ui-radio/ui-radio.js';
import { listenToKeys, radioOf } from './keys.js';
import { styles } from './ui-radio-group.styles.js';
import { template } from './ui-radio-group.template.js';

/**
 * It submits, validates and resets as native radio buttons of one name do. It is one stop for Tab, and the arrow keys
 * choose.
 *
 * @summary A labelled choice of one among a few `<ui-radio>` elements.
 * @slot - The radio buttons.
 * @event {Event} input - The user has chosen another.
 * @event {Event} change - The user has chosen another. It follows `input`.
 * @event {Event} invalid - A check has found it invalid.
 * @csspart label - The label.
 * @csspart options - The box around the radio buttons.
 * @csspart hint - The hint.
 * @csspart error - The error message.
 * @cssState user-invalid - It has an `error`, or the user has left it invalid.
 *
 * @example
 * ```html
 * <ui-radio-group label="Pace" name="pace" value="steady" hint="We match you with a group." orientation="horizontal">
 *   <ui-radio value="easy">Easy</ui-radio>
 *   <ui-radio value="steady">Steady</ui-radio>
 *   <ui-radio value="fast">Fast</ui-radio>
 * </ui-radio-group>
 * <ui-radio-group label="Lunch" error="Choose a lunch." required>
 *   <ui-radio value="soup">Soup</ui-radio>
 *   <ui-radio value="salad">Salad</ui-radio>
 * </ui-radio-group>
 * ```
 */
export class UiRadioGroup extends Field {
  static override styles: CSSResultGroup = styles;

  /** The value to start with and to reset to. */
  @property({ attribute: 'value', converter: optionalText, reflect: true, useDefault: true }) defaultValue = '';

  /** Whether the radio buttons stand in a column or a row. */
  @property({ converter: oneOf('vertical', 'horizontal'), reflect: true, useDefault: true })
  orientation: 'vertical' | 'horizontal' = 'vertical';

  /** @internal */
  radios: UiRadio[] = [];

  /** @internal */
  picked?: UiRadio;

  /** What replaces the default. A value waits for its radio button, which may come later. */
  #wanted?: { radio?: UiRadio; value?: string };

  constructor() {
    super();
    this.addEventListener('click', (event) => this.#onClick(event), true);
    listenToKeys(this);
  }

  /** The chosen radio button's value, or `''`. */
  @property({ attribute: false, noAccessor: true })
  get value(): string {
    this.performUpdate();
    return this.picked?.value ?? '';
  }
  set value(value: string) {
    this.receive(value);
    this.publish();
  }

  /** @internal */
  get tabStop(): UiRadio | undefined {
    return this.picked?.disabled === false ? this.picked : this.radios.find((radio) => !radio.disabled);
  }

  /** @internal */
  get storedValue(): unknown {
    return this.#wanted?.value ?? this.picked?.value ?? '';
  }

  /** Moves the focus to the chosen radio button, or else the first. */
  override focus(options?: FocusOptions): void {
    this.tabStop?.flush();
    this.tabStop?.focus(options);
  }

  /** @internal */
  pick(radio: UiRadio | undefined): void {
    this.#wanted = { radio };
    this.publish();
  }

  /** @internal */
  receive(value: unknown): void {
    if (value == null || String(value) !== this.picked?.value)
      this.#wanted = { value: value == null ? undefined : String(value) };
    else this.#wanted = { radio: this.picked };
  }

  protected reset(): void {
    this.#wanted = undefined;
  }

  protected restore(state: string): void {
    this.receive(JSON.parse(state));
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    // A server's elements have no children.
    this.radios = [...(this.querySelectorAll?.<UiRadio>('ui-radio:defined') ?? [])];
    for (const radio of this.radios) if (radio.join(this)) this.#wanted = { radio };
    const { radio, value } = this.#wanted ?? { value: this.defaultValue || undefined };
    // A list that is drawn afresh has new elements for the same values.
    const sought = value ?? radio?.value;
    this.picked = this.radios.find((one) => one === radio) ?? this.radios.find((one) => one.value === sought);
    if (!this.#wanted && !this.defaultValue) this.picked = this.radios.findLast((one) => one.defaultChecked);
  }

  protected report(): Report {
    const { picked } = this;
    return {
      value: picked && !picked.disabled ? picked.value : null,
      state: this.#wanted ? JSON.stringify(picked?.value ?? this.#wanted.value ?? null) : null,
      ...(this.required && !picked && missing('radio')),
    };
  }

  protected override render(): TemplateResult {
    return template(this);
  }

  /** The click's listeners see the new choice, and cancelling the click takes it back. */
  #onClick(event: Event): void {
    const radio = radioOf(this, event);
    if (radio?.isDisabled) event.stopImmediatePropagation();
    if (!radio || radio.isDisabled || radio === this.picked) return;
    const before = this.#wanted;
    const show = (wanted: typeof before): void => {
      this.#wanted = wanted;
      this.requestUpdate();
    };
    show({ radio });
    afterDispatch(
      event,
      () => this.notify('input', 'change'),
      () => show(before),
    );
  }
}

define('ui-radio-group', UiRadioGroup);

declare global {
  interface HTMLElementTagNameMap {
    'ui-radio-group': UiRadioGroup;
  }
}
