import { html, LitElement, type TemplateResult } from 'lit';

customElements.define(
  'bare-input',
  class extends LitElement {
    override render(): TemplateResult {
      return html`<label>${this.getAttribute('label')}<input /></label>`;
    }
  },
);

customElements.define(
  'bare-checkbox',
  class extends LitElement {
    override render(): TemplateResult {
      return html`<label><input type="checkbox" /><slot></slot></label>`;
    }
  },
);
