import { html, type TemplateResult } from 'lit';
import type { UiFormatNumber } from './ui-format-number.js';

export function template({ shown }: UiFormatNumber): TemplateResult {
  return shown === undefined ? html`<slot></slot>` : html`${shown}`;
}
