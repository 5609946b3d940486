import { isServer, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { afterDispatch } from '../../src/element/after-dispatch.js';
import { define } from '../../src/element/define.js';
import { property } from '../../src/element/property.js';
import { Anchored, placementRule } from '../../src/overlay/anchored.js';
import { Popup } from '../../src/overlay/popup.js';
import { describeTrigger, returnFocus, triggerOf } from '../../src/overlay/trigger.js';
import '../ui-menu-item/ui-menu-item.js';
import { enter, Steering } from './steering.js';
import { styles } from './ui-menu.styles.js';
import { template } from './ui-menu.template.js';

/**
 * The arrow keys, Home, End and typing move through it, and Enter or Space chooses. It has closed and returned the focus
 * before a dialog that an item opens is drawn, so that dialog returns the focus to the trigger.
 *
 * @summary Commands and choices under the button that opens them.
 * @slot trigger - The button.
 * @slot - `<ui-menu-item>` and `<ui-divider>` elements.
 * @event {CustomEvent<{ value: string }>} ui-select - From the item that the user has chosen. Cancel it to keep the menu open.
 * @event {Event} ui-open - It has opened.
 * @event {CustomEvent<{ reason: string }>} ui-request-close - The user wants it closed. Cancel it to keep it open.
 * @event {Event} ui-close - It has closed.
 * @csspart panel - The box.
 *
 * @example
 * ```html
 * <ui-menu>
 *   <ui-button slot="trigger">Route</ui-button>
 *   <ui-menu-item value="rename">Rename</ui-menu-item>
 *   <ui-menu-item value="print" disabled>Print</ui-menu-item>
 *   <ui-menu-item value="delete" variant="danger">Delete</ui-menu-item>
 * </ui-menu>
 * ```
 */
export class UiMenu extends Anchored {
  static override styles: CSSResultGroup = styles;

  /** Where it stands, if there is room: a side, and which of its ends it lines up with. */
  @property({ converter: placementRule('bottom-start') }) placement:
    | 'top'
    | 'top-start'
    | 'top-end'
    | 'bottom'
    | 'bottom-start'
    | 'bottom-end'
    | 'start'
    | 'start-start'
    | 'start-end'
    | 'end'
    | 'end-start'
    | 'end-end' = 'bottom-start';

  /** @internal */
  readonly popup = new Popup(this, { anchor: () => triggerOf(this), placement: () => this.placement });

  /** @internal */
  readonly steering = new Steering(this);

  /** The trigger's name, which is the menu's too. @internal */
  get name(): string {
    const trigger = isServer ? null : triggerOf(this);
    return this.getAttribute('aria-label') ?? trigger?.getAttribute('aria-label') ?? trigger?.textContent.trim() ?? '';
  }

  /** @internal */
  onTrigger(event: Event): void {
    afterDispatch(event, () => (this.open ? this.popup.dismiss('button') : enter(this, 'Home')));
  }

  /** @internal */
  onTriggerKey(event: KeyboardEvent): void {
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    event.preventDefault();
    enter(this, event.key);
  }

  /** @internal */
  flush(): void {
    this.performUpdate();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!this.hasUpdated || !changed.has('open') || this.open) return;
    returnFocus(this, triggerOf(this));
    for (const item of this.querySelectorAll('ui-menu-item')) item.open = false;
  }

  protected override updated(): void {
    describeTrigger(this, 'menu');
    // Opened from script or markup, its items have yet to look for their submenus.
    if (this.open) for (const item of this.querySelectorAll('ui-menu-item')) item.flush?.();
  }

  protected override render(): TemplateResult {
    return template(this);
  }
}

define('ui-menu', UiMenu);

declare global {
  interface HTMLElementTagNameMap {
    'ui-menu': UiMenu;
  }
}
