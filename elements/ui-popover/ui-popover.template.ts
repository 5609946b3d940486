/* eslint-disable lit-a11y/click-events-have-key-events -- it only hears the clicks of buttons inside, which keys fire too */
import { html, nothing, type TemplateResult } from 'lit';
import { forwarded } from '../../src/element/aria.js';
import { triggerSlot } from '../../src/overlay/trigger.template.js';
import type { UiPopover } from './ui-popover.js';

export function template(host: UiPopover): TemplateResult {
  return html`${triggerSlot(host)}${host.open ? panel(host) : nothing}`;
}

function panel(host: UiPopover): TemplateResult {
  return html`<div
    part="panel"
    popover="manual"
    role="dialog"
    tabindex="-1"
    aria-labelledby=${host.label ? 'label' : nothing}
    aria-label=${forwarded(host, 'aria-label')}
    @click=${host.onClick}
  >
    ${host.label ? html`<div id="label" part="label">${host.label}</div>` : nothing}
    <slot></slot>
  </div>`;
}
