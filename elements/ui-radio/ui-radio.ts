import { isServer, LitElement, type CSSResultGroup, type TemplateResult } from 'lit';
import { clickNow } from '../../src/element/after-dispatch.js';
import { ForwardsAria } from '../../src/element/aria.js';
import { define } from '../../src/element/define.js';
import { property } from '../../src/element/property.js';
import { WidgetElement } from '../../src/element/widget-element.js';
import { styles } from './ui-radio.styles.js';
import { template } from './ui-radio.template.js';

/** What a radio button needs of the group around it. */
interface Group {
  isDisabled: boolean;
  picked?: UiRadio;
  tabStop?: UiRadio;
  pick(radio: UiRadio | undefined): void;
  requestUpdate(): void;
}

/**
 * The group around it is the form control, and fires the events.
 *
 * @summary One choice of a `<ui-radio-group>`, labelled by its content.
 * @slot - The label.
 * @csspart control - The circle.
 * @csspart label - The label.
 * @csspart hint - The hint.
 * @cssState checked - It is the chosen one.
 *
 * @example
 * ```html
 * <ui-radio-group label="Delivery" name="delivery">
 *   <ui-radio value="post" hint="Three to five days" checked>By post</ui-radio>
 *   <ui-radio value="courier" hint="Tomorrow">By courier</ui-radio>
 *   <ui-radio value="shop" disabled>Collect from a shop</ui-radio>
 * </ui-radio-group>
 * ```
 */
export class UiRadio extends ForwardsAria(WidgetElement) {
  static override styles: CSSResultGroup = styles;
  static override shadowRootOptions: ShadowRootInit = { ...LitElement.shadowRootOptions, delegatesFocus: true };

  /** The group's value while this one is chosen. */
  @property({ reflect: true, useDefault: true }) value = 'on';

  /** Whether the group starts and resets with this one chosen, unless it has a `value` attribute. */
  @property({ attribute: 'checked', type: Boolean, reflect: true }) defaultChecked = false;

  /** It cannot be chosen, and is not submitted. */
  @property({ type: Boolean, reflect: true }) disabled = false;

  /** Help shown below the label. */
  @property() hint = '';

  #group?: Group;
  #checked?: boolean;

  /** Whether it is the chosen one. */
  @property({ attribute: false, noAccessor: true })
  get checked(): boolean {
    return this.#group ? this.#group.picked === this : (this.#checked ?? this.defaultChecked);
  }
  set checked(checked: boolean) {
    if (!this.#group) this.#checked = !!checked;
    else if (checked || this.checked) this.#group.pick(checked ? this : undefined);
    this.requestUpdate();
  }

  /** @internal */
  get isDisabled(): boolean {
    return this.disabled || !!this.#group?.isDisabled;
  }

  /** @internal */
  get isTabStop(): boolean {
    return !this.#group || this.#group.tabStop === this;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#findGroup()?.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    const group = this.#group;
    if (group === this.#findGroup()) return;
    this.#group = undefined;
    group?.requestUpdate();
  }

  /** Acts as if the user had clicked it. */
  override click(): void {
    if (!this.isDisabled) clickNow(this);
  }

  /** Called by the group after each of its updates. Tells whether it was checked before it had one. @internal */
  join(group: Group): boolean {
    const wasChecked = !!this.#checked;
    this.#group = group;
    this.#checked = undefined;
    super.requestUpdate();
    return wasChecked;
  }

  /** Draws now, so that focus can move to it. @internal */
  flush(): void {
    if (this.hasUpdated) this.performUpdate();
  }

  override requestUpdate(...change: Parameters<WidgetElement['requestUpdate']>): void {
    // The group compares values as text.
    if (change[0] === 'value' && typeof this.value === 'number') return void (this.value = String(this.value));
    super.requestUpdate(...change);
    // The group's value and form data follow at once. Fields do not exist yet while the base class is constructed.
    if (!change[0] || !(#group in this) || isServer) return;
    // Outside the page there is no `connectedCallback` to tell the group.
    (this.#group ?? (this.isConnected ? undefined : this.#findGroup()))?.requestUpdate();
  }

  protected override updated(): void {
    this.setStates({ checked: this.checked });
  }

  protected override render(): TemplateResult {
    return template(this);
  }

  #findGroup(): Group | undefined {
    const group = this.closest('ui-radio-group');
    return group?.matches(':defined') ? (group as unknown as Group) : undefined;
  }
}

define('ui-radio', UiRadio);

declare global {
  interface HTMLElementTagNameMap {
    'ui-radio': UiRadio;
  }
}
