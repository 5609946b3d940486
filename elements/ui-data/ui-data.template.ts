import { html, nothing, type TemplateResult } from 'lit';
import type { UiData } from './ui-data.js';

export function template({ isWaiting, status }: UiData): TemplateResult {
  return html`${isWaiting ? html`<slot name="loading"></slot>` : nothing}${status === 'error' ? html`<slot name="error"></slot>` : nothing}`;
}
