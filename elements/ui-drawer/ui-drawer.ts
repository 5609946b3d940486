import type { CSSResultGroup, TemplateResult } from 'lit';
import { define } from '../../src/element/define.js';
import { property } from '../../src/element/property.js';
import { oneOf } from '../../src/element/rules.js';
import { Modal } from '../../src/overlay/modal.js';
import { styles } from './ui-drawer.styles.js';
import { template } from './ui-drawer.template.js';

/**
 * It behaves as `<ui-dialog>` does.
 *
 * @summary A modal panel that slides in from an edge of the window.
 * @slot - The content.
 * @slot footer - Buttons. One with `data-close` closes it, and that attribute's text becomes `returnValue`.
 * @slot trigger - A button that opens it.
 * @event {Event} ui-open - It has opened.
 * @event {CustomEvent<{ reason: string }>} ui-request-close - The user wants it closed, by `escape`, `outside` or `button`. Cancel it to keep it open.
 * @event {Event} ui-close - It has closed.
 * @csspart panel - The box.
 * @csspart label - The heading.
 * @csspart close - The button in the corner.
 * @csspart body - The part that scrolls.
 * @csspart footer - The row of buttons.
 * @cssproperty --ui-drawer-size - Its width, or at the top or bottom its greatest height.
 * @cssproperty --ui-backdrop-color - The veil over the page.
 *
 * @example
 * ```html
 * <ui-drawer label="Filters">
 *   <ui-button slot="trigger">Filters</ui-button>
 *   <ui-checkbox>Dogs welcome</ui-checkbox>
 *   <ui-button slot="footer" variant="primary" data-close>Show routes</ui-button>
 * </ui-drawer>
 * ```
 */
export class UiDrawer extends Modal {
  static override styles: CSSResultGroup = styles;

  /** The edge that it comes from. `start` and `end` follow the direction of the text. */
  @property({ converter: oneOf('end', 'start', 'top', 'bottom'), reflect: true, useDefault: true })
  placement: 'start' | 'end' | 'top' | 'bottom' = 'end';

  protected override render(): TemplateResult {
    return template(this);
  }
}

define('ui-drawer', UiDrawer);

declare global {
  interface HTMLElementTagNameMap {
    'ui-drawer': UiDrawer;
  }
}
