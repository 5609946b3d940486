import { t } from '@org/widgets/i18n';
import { html, type TemplateResult } from 'lit';
import type { CustomerReview } from './customer-review.js';

export function template({ score, quote, author }: CustomerReview): TemplateResult {
  return html`
    <ui-rating aria-label=${t('Score')} value=${score} size="small" readonly></ui-rating>
    <blockquote>${quote}</blockquote>
    <p>${author}</p>
  `;
}
