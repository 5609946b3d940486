import { html, nothing, type TemplateResult } from 'lit';

interface Field {
  label: string;
  hint: string;
  error: string;
}

export function fieldLabel({ label }: Field): TemplateResult | typeof nothing {
  return label ? html`<label part="label" for="control">${label}</label>` : nothing;
}

export function fieldMessages({ hint, error }: Field): TemplateResult | typeof nothing {
  if (!hint && !error) return nothing;
  return html`<div id="messages">
    ${error ? html`<div part="error" role="alert">${error}</div>` : nothing}
    ${hint ? html`<div part="hint">${hint}</div>` : nothing}
  </div>`;
}

/** The `aria-describedby` of a control that is followed by `fieldMessages`. */
export function describedBy({ hint, error }: Field): string | typeof nothing {
  return hint || error ? 'messages' : nothing;
}
