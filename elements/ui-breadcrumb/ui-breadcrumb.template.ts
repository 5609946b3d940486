import { html, type TemplateResult } from 'lit';
import { t } from '../../src/i18n/translate.js';
import type { UiBreadcrumb } from './ui-breadcrumb.js';

export function template(host: UiBreadcrumb): TemplateResult {
  return html`<nav aria-label=${host.label || t('Breadcrumb')}><slot @slotchange=${host.markCurrent}></slot></nav>`;
}
