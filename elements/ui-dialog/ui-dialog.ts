import type { CSSResultGroup, TemplateResult } from 'lit';
import { define } from '../../src/element/define.js';
import { Modal } from '../../src/overlay/modal.js';
import { styles } from './ui-dialog.styles.js';
import { template } from './ui-dialog.template.js';

/**
 * It is a native modal `<dialog>`: the page behind it is inert and does not scroll. The focus starts on `autofocus` or
 * else the first control, and returns to whatever opened it. A `<form method="dialog">` inside closes it.
 *
 * @summary A task or a question in front of the page.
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
 * @cssproperty --ui-dialog-width - Its width, where the window has room.
 * @cssproperty --ui-backdrop-color - The veil over the page.
 *
 * @example
 * ```html
 * <ui-dialog label="Delete this route?">
 *   <ui-button slot="trigger">Delete</ui-button>
 *   Its notes and pictures go with it.
 *   <ui-button slot="footer" data-close>Keep it</ui-button>
 *   <ui-button slot="footer" variant="danger" data-close="delete">Delete</ui-button>
 * </ui-dialog>
 * ```
 */
export class UiDialog extends Modal {
  static override styles: CSSResultGroup = styles;

  protected override render(): TemplateResult {
    return template(this);
  }
}

define('ui-dialog', UiDialog);

declare global {
  interface HTMLElementTagNameMap {
    'ui-dialog': UiDialog;
  }
}
