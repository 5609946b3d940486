import { html, type TemplateResult } from 'lit';
import type { UiSkeleton } from './ui-skeleton.js';

export function template({ shape, lines }: UiSkeleton): TemplateResult {
  return html`${Array.from({ length: shape === 'text' ? lines : 1 }, () => html`<div part="shape"></div>`)}`;
}
