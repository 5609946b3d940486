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
  return html`<label><input
      id="control"
      ?autofocus=${host.hasAttribute('autofocus') || nothing}
      type="checkbox"
      role=${role}
      ?checked=${host.checked || nothing}
      ?required=${host.required || nothing}
      ?disabled=${host.isDisabled || nothing}
      aria-label=${outsideLabel(host)}
      aria-describedby=${describedBy(host)}
      aria-invalid=${host.looksInvalid ? 'true' : nothing}
      @input=${host.onInput}
      @focus=${host.onFocus}
    /><span part="control">${thumb}</span><slot part="label">${host.label || nothing}</slot></label
    >${fieldMessages(host)}`;
}
