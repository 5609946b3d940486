import { html, nothing, type TemplateResult } from 'lit';
import { intl } from '../../src/i18n/formats.js';
import { t } from '../../src/i18n/translate.js';
import type { UiProgress } from './ui-progress.js';

// The bar itself tells screen readers its name and value.
export function template(host: UiProgress): TemplateResult {
  const { label, done, max } = host;
  return html`${label ? html`<span part="label" aria-hidden="true">${label}</span>` : nothing}
    ${host.showValue && done !== undefined ? percentage(done / max) : nothing}
    <progress
      part="bar"
      max=${max}
      value=${done ?? nothing}
      aria-label=${host.getAttribute('aria-label') || label || t('Progress')}
    ></progress>`;
}

function percentage(share: number): TemplateResult {
  // Only a finished task says 100%.
  const shown = share < 1 ? Math.min(share, 0.99) : 1;
  return html`<span part="value" aria-hidden="true"
    >${intl(Intl.NumberFormat, { style: 'percent' }).format(shown)}</span
  >`;
}
