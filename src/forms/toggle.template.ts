import { html, nothing, type TemplateResult } from 'lit';
import { describedBy, fieldMessages, outsideLabel } from './field.template.js';
import type { Toggle } from './toggle.js';

export function toggleTemplate(
  host: Toggle,
  role: 'switch' | typeof nothing,
  thumb: TemplateResult | typeof nothing,
): TemplateResult {
  // White space would be a node in every instance.
  // prettier-ignore
  return html`<label @click=${host.onLabelClick} @keypress=${host.onKeyPress}><input
      id="control"
      ?autofocus=${host.hasAttribute('autofocus')}
      type="checkbox"
      role=${role}
      ?checked=${host.checked}
      ?required=${host.required}
      ?disabled=${host.isDisabled}
      aria-label=${outsideLabel(host)}
      aria-describedby=${describedBy(host)}
      aria-invalid=${host.looksInvalid ? 'true' : nothing}
      @input=${host.onInput}
      @change=${host.onChange}
      @focus=${host.outside.refresh}
    /><span part="control">${thumb}</span><slot part="label">${host.label || nothing}</slot></label
    >${fieldMessages(host)}`;
}
