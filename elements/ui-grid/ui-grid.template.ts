import { html, type TemplateResult } from 'lit';
import type { UiGrid } from './ui-grid.js';

export function template(host: UiGrid): TemplateResult {
  return html`<slot @slotchange=${host.checkChildren}></slot>`;
}
