import { html, nothing, type TemplateResult } from 'lit';
import { forwarded } from '../../src/element/aria.js';
import type { UiRadio } from './ui-radio.js';

// Not a native radio button, which groups only with those in its own shadow root.
export function template(host: UiRadio): TemplateResult {
  return html`
    <div
      role="radio"
      tabindex=${host.isDisabled ? nothing : host.isTabStop ? 0 : -1}
      aria-checked=${host.checked}
      aria-disabled=${host.isDisabled ? 'true' : nothing}
      aria-label=${forwarded(host, 'aria-label')}
      aria-describedby=${host.hint ? 'hint' : nothing}
    >
      <span part="control"></span>
      <slot part="label"></slot>
    </div>
    ${host.hint ? html`<div id="hint" part="hint">${host.hint}</div>` : nothing}
  `;
}
