import { html, type TemplateResult } from 'lit';
import { formCard } from '../../src/card/form-card.template.js';
import { t } from '../../src/i18n/translate.js';
import type { FeedbackForm } from './feedback-form.js';

export function template(host: FeedbackForm): TemplateResult {
  return formCard(host, {
    heading: t('How did we do?'),
    submit: t('Send feedback'),
    bind: host.bind,
    news: host.sent ? t('Thank you for your feedback.') : undefined,
    fields: html`
      <ui-rating
        part="rating"
        name="rating"
        size="large"
        required
        label=${t('Your rating')}
        data-value-missing=${t('Choose a rating.')}
      ></ui-rating>
      <ui-textarea part="comment" name="comment" rows="4" label=${t('Comment (optional)')}></ui-textarea>
    `,
  });
}
