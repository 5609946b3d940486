import { html, nothing, type TemplateResult } from 'lit';
import { forwarded } from '../element/aria.js';
import { closeButton } from './close-button.template.js';
import type { Modal } from './modal.js';
import { triggerSlot } from './trigger.template.js';

export function modalTemplate(host: Modal): TemplateResult {
  return html`${triggerSlot(host)}${host.isDrawn ? dialog(host) : nothing}`;
}

// The panel fills the <dialog>, so whatever lands on the <dialog> itself has landed on its backdrop.
function dialog(host: Modal): TemplateResult {
  return html`<dialog
    aria-labelledby=${host.label ? 'label' : nothing}
    aria-label=${forwarded(host, 'aria-label')}
    @click=${host.onClick}
    @keydown=${{ handleEvent: (event: KeyboardEvent) => host.onKeyDown(event), capture: true }}
    @pointerup=${host.onPointerUp}
    @submit=${host.onSubmit}
    @cancel=${host.onCancel}
    @close=${host.onClose}
  >
    <div part="panel">
      ${host.label ? html`<h2 id="label" part="label">${host.label}</h2>` : nothing}
      ${host.closedBy === 'none' ? nothing : closeButton(() => host.dismiss('button'))}
      <div part="body"><slot></slot></div>
      <slot part="footer" name="footer"></slot>
    </div>
  </dialog>`;
}
