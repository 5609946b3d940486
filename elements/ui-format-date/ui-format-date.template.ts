import { html, type TemplateResult } from 'lit';
import type { UiFormatDate } from './ui-format-date.js';

export function template({ shown }: UiFormatDate): TemplateResult {
  return shown ? html`<time part="time" datetime=${shown.iso}>${shown.text}</time>` : html`<slot></slot>`;
}
