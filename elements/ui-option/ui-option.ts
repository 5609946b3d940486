import type { CSSResultGroup } from 'lit';
import { define } from '../../src/element/define.js';
import { property } from '../../src/element/property.js';
import { WidgetElement } from '../../src/element/widget-element.js';
import { fieldOf, type OptionChildren, type OptionElement } from '../../src/listbox/option-children.js';
import { styles } from './ui-option.styles.js';
import { template } from './ui-option.template.js';

/**
 * Like a native option, it holds text and draws nothing: the field around it draws the list, and fires the events. Style
 * it through that field's `option` part. With `hidden` it can be the value, but is left out of the list.
 *
 * @summary One choice of a `<ui-select>` or a `<ui-combobox>`.
 *
 * @example
 * ```html
 * <ui-select label="Delivery" name="delivery">
 *   <ui-option value="post" selected>By post</ui-option>
 *   <ui-option value="courier">By courier</ui-option>
 *   <ui-option value="shop" disabled>Collect from a shop</ui-option>
 * </ui-select>
 * ```
 */
export class UiOption extends WidgetElement implements OptionElement {
  static override styles: CSSResultGroup = styles;

  /** @internal */
  alone?: OptionElement['alone'];

  /** The field that it was last connected in. */
  #field?: OptionChildren;

  /** What the form submits while it is chosen. The default is its text. */
  @property({ noAccessor: true })
  get value(): string {
    return this.getAttribute('value') ?? this.text;
  }
  set value(value: string) {
    this.setAttribute('value', value);
  }

  /** What the list shows. The default is its text. */
  @property({ noAccessor: true })
  get label(): string {
    return this.getAttribute('label') || this.text;
  }
  set label(label: string) {
    this.setAttribute('label', label);
  }

  /** It cannot be chosen, and is not submitted. */
  @property({ type: Boolean, noAccessor: true })
  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }
  set disabled(disabled: boolean) {
    this.toggleAttribute('disabled', !!disabled);
  }

  /** Whether the field starts and resets with this one chosen, unless it has a `value` attribute. */
  @property({ attribute: 'selected', type: Boolean, noAccessor: true })
  get defaultSelected(): boolean {
    return this.hasAttribute('selected');
  }
  set defaultSelected(selected: boolean) {
    this.toggleAttribute('selected', !!selected);
  }

  /** Whether it is chosen. */
  @property({ attribute: false, noAccessor: true })
  get selected(): boolean {
    return fieldOf(this)?.isSelected(this) ?? this.alone?.selected ?? this.defaultSelected;
  }
  set selected(selected: boolean) {
    const field = fieldOf(this);
    if (field) field.select(this, !!selected);
    else this.alone = { selected: !!selected, insists: true };
  }

  /** Its text, with white space collapsed. */
  @property({ attribute: false, noAccessor: true })
  get text(): string {
    return (this.textContent ?? '').replace(/[\t\n\f\r ]+/g, ' ').replace(/^ | $/g, '');
  }
  set text(text: string) {
    this.textContent = text;
  }

  /** Its place among the field's options, from 0. */
  get index(): number {
    return fieldOf(this)?.list.indexOf(this) ?? 0;
  }

  /** Its text as written. Writing it tells the form at once, since the text may be the value. */
  override get textContent(): string {
    return super.textContent;
  }
  override set textContent(text: string | null) {
    super.textContent = text;
    fieldOf(this)?.changed(this);
  }

  /** @internal */
  get isDisabled(): boolean {
    return this.disabled || !!this.closest('ui-option-group[disabled]');
  }

  /** @internal */
  get isHidden(): boolean {
    return !!this.hidden || !!this.closest('ui-option-group[hidden]');
  }

  /** @internal */
  get groupLabel(): string {
    return this.closest('ui-option-group')?.getAttribute('label') ?? '';
  }

  // The attributes are the state, so there is nothing to copy and nothing to draw.
  override attributeChangedCallback(name: string, before: string | null, value: string | null): void {
    if (name !== 'selected') fieldOf(this)?.changed(this);
    else if ((before === null) !== (value === null)) {
      if (!this.alone?.insists) this.alone = undefined;
      fieldOf(this)?.defaultChanged(this);
    }
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#field = fieldOf(this);
    this.#field?.moved(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#field?.moved(this);
    this.#field = undefined;
  }

  protected override render(): unknown {
    return template();
  }
}

define('ui-option', UiOption);

declare global {
  interface HTMLElementTagNameMap {
    'ui-option': UiOption;
  }
}
