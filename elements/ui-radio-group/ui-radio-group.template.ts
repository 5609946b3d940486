import { html, nothing, type TemplateResult } from 'lit';
import { describedBy, fieldMessages, outsideLabel } from '../../src/forms/field.template.js';
import type { UiRadioGroup } from './ui-radio-group.js';

// The browser can only focus something in this shadow root, for a label or a message, so the group passes focus on.
export function template(host: UiRadioGroup): TemplateResult {
  return html`
    ${host.label ? html`<div id="label" part="label">${host.label}</div>` : nothing}
    <div
      id="control"
      ?autofocus=${host.hasAttribute('autofocus')}
      part="options"
      role="radiogroup"
      tabindex=${host.isDisabled ? nothing : -1}
      aria-labelledby=${host.label && outsideLabel(host) === nothing ? 'label' : nothing}
      aria-label=${outsideLabel(host)}
      aria-describedby=${describedBy(host)}
      aria-required=${host.required ? 'true' : nothing}
      aria-invalid=${host.looksInvalid ? 'true' : nothing}
      @focus=${() => host.focus()}
      @focusin=${host.outside.refresh}
    >
      <slot @slotchange=${() => host.requestUpdate()}></slot>
    </div>
    ${fieldMessages(host)}
  `;
}
