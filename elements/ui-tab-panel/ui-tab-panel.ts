import { isServer, type CSSResultGroup, type TemplateResult } from 'lit';
import { define } from '../../src/element/define.js';
import { property } from '../../src/element/property.js';
import { optionalText } from '../../src/element/rules.js';
import { WidgetElement } from '../../src/element/widget-element.js';
import { styles } from './ui-tab-panel.styles.js';
import { template } from './ui-tab-panel.template.js';

/**
 * It has the `active` attribute while it shows. In a browser with scripts switched off, every panel shows.
 *
 * @summary The content that one tab of a `<ui-tabs>` shows.
 * @slot - The content.
 *
 * @example
 * ```html
 * <ui-tabs label="Walk" value="kit">
 *   <ui-tab panel="route">Route</ui-tab>
 *   <ui-tab panel="kit">Kit</ui-tab>
 *   <ui-tab-panel name="route">Fourteen kilometres along the ridge.</ui-tab-panel>
 *   <ui-tab-panel name="kit">Boots, water and a warm layer.</ui-tab-panel>
 * </ui-tabs>
 * ```
 */
export class UiTabPanel extends WidgetElement {
  static override styles: CSSResultGroup = styles;

  /** What its tab's `panel` says. Panels with no name go with the tabs that name none, in order. */
  @property({ converter: optionalText, reflect: true }) name = '';

  /** @internal */
  mark(isActive: boolean, tab?: Element): void {
    this.toggleAttribute('active', isActive);
    if (!isServer) this.internals.ariaLabelledByElements = tab ? [tab] : null;
  }

  protected override willUpdate(): void {
    this.setAttribute('role', 'tabpanel');
    if (!this.hasAttribute('tabindex')) this.setAttribute('tabindex', '0');
    // On a server, an event is the only way to the element around it.
    if (isServer) this.dispatchEvent(new Event('ui-tabs-join', { bubbles: true }));
  }

  protected override render(): TemplateResult {
    return template();
  }
}

define('ui-tab-panel', UiTabPanel);

declare global {
  interface HTMLElementTagNameMap {
    'ui-tab-panel': UiTabPanel;
  }
}
