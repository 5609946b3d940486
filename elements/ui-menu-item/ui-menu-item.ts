import { LitElement, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { define } from '../../src/element/define.js';
import { property, state } from '../../src/element/property.js';
import { oneOf } from '../../src/element/rules.js';
import { WidgetElement } from '../../src/element/widget-element.js';
import { Popup } from '../../src/overlay/popup.js';
import { returnFocus } from '../../src/overlay/trigger.js';
import { styles } from './ui-menu-item.styles.js';
import { template } from './ui-menu-item.template.js';

/**
 * Radio items that stand together, with no divider between them, are one group.
 *
 * @summary A command, a choice or a link in a `<ui-menu>`.
 * @slot - The label.
 * @slot prefix - An icon.
 * @slot suffix - A shortcut or a count.
 * @slot submenu - Items for a menu that this one opens.
 * @event {CustomEvent<{ value: string }>} ui-select - The user has chosen it. It bubbles. Cancel it to keep the menu open.
 * @event {Event} ui-open - Its submenu has opened.
 * @event {CustomEvent<{ reason: string }>} ui-request-close - The user wants its submenu closed. Cancel it to keep it open.
 * @event {Event} ui-close - Its submenu has closed.
 * @csspart item - The row.
 * @csspart panel - The box of its submenu.
 *
 * @example
 * ```html
 * <ui-menu>
 *   <ui-button slot="trigger">View</ui-button>
 *   <ui-menu-item type="checkbox" value="contours" checked>Contours</ui-menu-item>
 *   <ui-menu-item>
 *     Units
 *     <ui-menu-item slot="submenu" type="radio" value="km" checked>Kilometres</ui-menu-item>
 *     <ui-menu-item slot="submenu" type="radio" value="mi">Miles</ui-menu-item>
 *   </ui-menu-item>
 * </ui-menu>
 * ```
 */
export class UiMenuItem extends WidgetElement {
  static override styles: CSSResultGroup = styles;
  static override shadowRootOptions: ShadowRootInit = { ...LitElement.shadowRootOptions, delegatesFocus: true };

  /** What `ui-select` reports. The default is the label. */
  @property() value = '';

  /** Whether choosing it runs a command, switches it, or picks it from its group. */
  @property({ converter: oneOf('command', 'checkbox', 'radio') }) type: 'command' | 'checkbox' | 'radio' = 'command';

  /** Whether a checkbox or radio item is on. */
  @property({ type: Boolean, reflect: true }) checked = false;

  /** It cannot be chosen. */
  @property({ type: Boolean, reflect: true }) disabled = false;

  /** `danger` is for what cannot be undone. */
  @property({ converter: oneOf('default', 'danger'), reflect: true, useDefault: true }) variant: 'default' | 'danger' =
    'default';

  /** Makes it a link to this address. */
  @property() href = '';

  /** Whether its submenu shows. */
  @property({ type: Boolean }) open = false;

  /** @internal */
  @state() hasSubmenu = false;

  /** @internal */
  readonly popup = new Popup(this, { anchor: () => this.row, placement: () => 'end-start', gap: 2 });

  /** Its own text, without that of its submenu and its suffix. @internal */
  get label(): string {
    return [...this.childNodes]
      .map((node) => (node instanceof Comment || (node as Element).slot ? '' : node.textContent))
      .join('')
      .trim();
  }

  /** @internal */
  get isDisabled(): boolean {
    return this.disabled;
  }

  /** @internal */
  get row(): HTMLElement {
    return this.renderRoot.querySelector('[part=item]')!;
  }

  /** Moves the focus to it. */
  override focus(options?: FocusOptions): void {
    this.flush();
    this.row.focus(options);
  }

  /** Acts as if the user had chosen it. */
  override click(): void {
    this.flush();
    this.row.click();
  }

  /** Draws now, so that the focus can move into it. @internal */
  flush(): void {
    this.hasSubmenu = !!this.querySelector(':scope > [slot=submenu]');
    this.performUpdate();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (this.hasUpdated && changed.has('open') && !this.open) returnFocus(this, this.row);
  }

  protected override render(): TemplateResult {
    return template(this);
  }
}

define('ui-menu-item', UiMenuItem);

declare global {
  interface HTMLElementTagNameMap {
    'ui-menu-item': UiMenuItem;
  }
}
