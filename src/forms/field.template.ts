import { html, nothing, type TemplateResult } from 'lit';
import { forwarded } from '../element/aria.js';
import type { OutsideName } from './outside-name.js';

/** What the label and the messages are drawn from. */
export interface FieldTexts {
  label: string;
  hint: string;
  error: string;
  outside: OutsideName;
}

export function fieldLabel({ label }: FieldTexts): TemplateResult | typeof nothing {
  return label ? html`<label part="label" for="control">${label}</label>` : nothing;
}

export function fieldMessages({ hint, error, outside }: FieldTexts): TemplateResult | typeof nothing {
  if (!hint && !error && !outside.description) return nothing;
  return html`<div id="messages" ?hidden=${!hint && !error}>
    ${error ? html`<div part="error" role="alert"><span id="error">${error}</span></div>` : nothing}
    ${hint ? html`<div id="hint" part="hint">${hint}</div>` : nothing}
    ${outside.description ? html`<span id="outside" hidden>${outside.description}</span>` : nothing}
  </div>`;
}

/** The `aria-label` of a control that the page names from outside. */
export function outsideLabel(field: FieldTexts & Element): string | typeof nothing {
  return field.outside.name || forwarded(field, 'aria-label');
}

/** The `aria-describedby` of a control that is followed by `fieldMessages`. */
export function describedBy({ hint, error, outside }: FieldTexts): string | typeof nothing {
  if (!hint && !error && !outside.description) return nothing;
  // Safari leaves an alert out of a description, but not what is inside one.
  return [error && 'error', hint && 'hint', outside.description && 'outside'].filter(Boolean).join(' ');
}
