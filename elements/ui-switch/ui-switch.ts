import type { CSSResultGroup, TemplateResult } from 'lit';
import { define } from '../../src/element/define.js';
import { Toggle } from '../../src/forms/toggle.js';
import { styles } from './ui-switch.styles.js';
import { template } from './ui-switch.template.js';

/**
 * Use it for a setting that takes effect at once. In a form and with `bind` it is a checkbox.
 *
 * @summary An on and off switch, labelled by its content.
 * @slot - The label.
 * @event {Event} input - The user has switched it.
 * @event {Event} change - The user has switched it. It follows `input`.
 * @event {Event} invalid - A check has found it invalid.
 * @csspart label - The label.
 * @csspart hint - The hint.
 * @csspart error - The error message.
 * @cssState checked - It is on.
 * @cssState user-invalid - It has an `error`, or the user has left it invalid.
 * @csspart control - The track.
 * @csspart thumb - The knob.
 *
 * @example
 * ```html
 * <ui-switch name="alerts" hint="On this device only." checked>Weather alerts</ui-switch>
 * <ui-switch>Share my location</ui-switch>
 * <ui-switch size="small" disabled>Offline maps</ui-switch>
 * ```
 */
export class UiSwitch extends Toggle {
  static override styles: CSSResultGroup = styles;

  protected override render(): TemplateResult {
    return template(this);
  }
}

define('ui-switch', UiSwitch);

declare global {
  interface HTMLElementTagNameMap {
    'ui-switch': UiSwitch;
  }
}
