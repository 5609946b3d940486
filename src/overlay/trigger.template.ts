import { html, type ReactiveElement, type TemplateResult } from 'lit';

interface Host extends ReactiveElement {
  onTrigger(event: Event): void;
  onTriggerKey?(event: KeyboardEvent): void;
}

export function triggerSlot(host: Host): TemplateResult {
  return html`<slot
    name="trigger"
    @click=${host.onTrigger}
    @keydown=${host.onTriggerKey}
    @slotchange=${() => host.requestUpdate()}
  ></slot>`;
}
