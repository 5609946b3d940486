import { html, type TemplateResult } from 'lit';

// The host is the line.
export function template(): TemplateResult {
  return html``;
}
