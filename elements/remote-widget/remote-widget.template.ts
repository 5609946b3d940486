import { html, type TemplateResult } from 'lit';
import type { RemoteWidget } from './remote-widget.js';

/** A slot shows its own content only while it is empty, so a widget hides the fallback even with scripts off. */
export function template(host: RemoteWidget): TemplateResult {
  const { showsError } = host;
  return html`<slot name="widget"
    ><slot name="error" ?hidden=${!showsError} @slotchange=${() => host.requestUpdate()}></slot
    ><slot ?hidden=${showsError}></slot
  ></slot>`;
}
