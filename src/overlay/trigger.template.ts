import { html, type ReactiveElement, type TemplateResult } from 'lit';
import { triggerOf } from './trigger.js';

interface Host extends ReactiveElement {
  onTrigger(event: Event): void;
  onTriggerKey?(event: KeyboardEvent): void;
}

export function triggerSlot(host: Host): TemplateResult {
  return html`<slot
    name="trigger"
    @click=${(event: Event) => event.composedPath().includes(triggerOf(host)!) && host.onTrigger(event)}
    @keydown=${host.onTriggerKey}
    @slotchange=${() => host.requestUpdate()}
  ></slot>`;
}
