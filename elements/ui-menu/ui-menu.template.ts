import { html, nothing, type TemplateResult } from 'lit';
import { triggerSlot } from '../../src/overlay/trigger.template.js';
import type { UiMenu } from './ui-menu.js';

export function template(host: UiMenu): TemplateResult {
  return html`${triggerSlot(host)}${host.open ? panel(host) : nothing}`;
}

function panel({ name, steering }: UiMenu): TemplateResult {
  return html`<div
    part="panel"
    popover="manual"
    role="menu"
    aria-label=${name || nothing}
    @keydown=${steering.onKeyDown}
    @click=${steering.onClick}
    @mousedown=${steering.onMouseDown}
    @pointermove=${steering.onPointerMove}
  >
    <slot></slot>
  </div>`;
}
