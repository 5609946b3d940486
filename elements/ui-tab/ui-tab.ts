import { isServer, type CSSResultGroup, type TemplateResult } from 'lit';
import { define } from '../../src/element/define.js';
import { property } from '../../src/element/property.js';
import { optionalText } from '../../src/element/rules.js';
import { WidgetElement } from '../../src/element/widget-element.js';
import { styles } from './ui-tab.styles.js';
import { template } from './ui-tab.template.js';

/**
 * @summary One tab of a `<ui-tabs>`, labelled by its content.
 * @slot - The label, perhaps with an icon or a badge.
 * @cssState selected - Its panel shows.
 *
 * @example
 * ```html
 * <ui-tabs label="Walk">
 *   <ui-tab>Route</ui-tab>
 *   <ui-tab disabled>Photos</ui-tab>
 *   <ui-tab-panel>Fourteen kilometres along the ridge.</ui-tab-panel>
 *   <ui-tab-panel>No photos yet.</ui-tab-panel>
 * </ui-tabs>
 * ```
 */
export class UiTab extends WidgetElement {
  static override styles: CSSResultGroup = styles;

  /** The `name` of its panel, and the tabs' value while it is selected. */
  @property({ converter: optionalText, reflect: true }) panel = '';

  /** It cannot be selected. */
  @property({ type: Boolean, reflect: true }) disabled = false;

  /** @internal */
  get isDisabled(): boolean {
    return this.disabled || this.hasAttribute('hidden');
  }

  /** @internal */
  mark(selected: boolean, panel?: Element): void {
    this.setAttribute('aria-selected', String(selected));
    if (isServer) return;
    this.internals.ariaControlsElements = panel ? [panel] : null;
    this.setStates({ selected });
  }

  protected override willUpdate(): void {
    this.setAttribute('role', 'tab');
    this.setAttribute('slot', 'tab');
    // On a server, an event is the only way to the element around it.
    if (isServer) this.dispatchEvent(new Event('ui-tabs-join', { bubbles: true }));
  }

  protected override updated(): void {
    this.ariaDisabled = this.disabled ? 'true' : null;
  }

  protected override render(): TemplateResult {
    return template();
  }
}

define('ui-tab', UiTab);

declare global {
  interface HTMLElementTagNameMap {
    'ui-tab': UiTab;
  }
}
