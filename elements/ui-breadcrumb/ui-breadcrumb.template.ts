import { html, nothing, type TemplateResult } from 'lit';
import { t } from '../../src/i18n/translate.js';
import type { UiBreadcrumb } from './ui-breadcrumb.js';

export function template(host: UiBreadcrumb): TemplateResult {
  const steps = host.slots.map((name) => html`<li><slot name=${name}></slot></li>`);
  return html`<nav aria-label=${host.label || t('Breadcrumb')}>
    ${
      host.slots.length
        ? html`<ol>
            ${steps}
          </ol>`
        : nothing
    }<slot></slot>
  </nav>`;
}
