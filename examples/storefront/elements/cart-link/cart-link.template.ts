import { t } from '@org/widgets/i18n';
import { html, nothing, type TemplateResult } from 'lit';
import type { CartLink } from './cart-link.js';

export function template({ href, count }: CartLink): TemplateResult {
  return html`<a href=${href}>
    <svg viewBox="0 0 24 24" width="20" height="20" aria-hidden="true">
      <path d="M5 8h14l1 13H4ZM9 11V6a3 3 0 0 1 6 0v5" />
    </svg>
    <span class="label">${t('Cart')}</span>
    ${count ? html`<ui-badge variant="primary" solid><ui-format-number value=${count}></ui-format-number></ui-badge>` : nothing}
  </a>`;
}
