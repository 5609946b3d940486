import { html, type TemplateResult } from 'lit';

export function template(): TemplateResult {
  return html`<slot name="media"></slot>
    <slot name="header" part="header"></slot>
    <div part="body"><slot></slot></div>
    <slot name="footer" part="footer"></slot>`;
}
