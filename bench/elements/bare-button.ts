import { html, LitElement, type TemplateResult } from 'lit';

customElements.define(
  'bare-button',
  class extends LitElement {
    override render(): TemplateResult {
      return html`<button><slot></slot></button>`;
    }
  },
);
