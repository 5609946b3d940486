import { html, type TemplateResult } from 'lit';

export function template(): TemplateResult {
  return html`<slot></slot>`;
}
