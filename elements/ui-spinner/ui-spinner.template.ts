import { html, type TemplateResult } from 'lit';
import { t } from '../../src/i18n/translate.js';
import type { UiSpinner } from './ui-spinner.js';

export function template({ label }: UiSpinner): TemplateResult {
  return html`<span part="ring" role="progressbar" aria-label=${label || t('Loading')}></span>`;
}
