import { html, nothing, type TemplateResult } from 'lit';
import { t } from '../../src/i18n/translate.js';
import { glyph } from '../../src/icons/glyph.template.js';
import { alert } from '../../src/icons/glyphs.js';
import type { UiFlow } from './ui-flow.js';

// The binder fills the view, so Lit leaves its children alone.
export function template(host: UiFlow): TemplateResult {
  return html`<div class="flow">
    ${host.definition?.styles?.map((url) => html`<link rel="stylesheet" href=${url} />`)}
    ${host.isBusy ? html`<div part="progress" role="progressbar" aria-label=${t('Loading')}></div>` : nothing}
    ${host.hasFailed ? problem(host) : nothing}
    <div part="view" tabindex="-1" aria-busy=${host.isBusy ? 'true' : nothing}></div>
  </div>`;
}

function problem({ mistake, onRetry }: UiFlow): TemplateResult {
  return html`<div part="problem">
    ${glyph(alert)}
    <p role="alert">
      ${mistake ? t('This could not be loaded.') : t('That did not work. Nothing you entered is lost.')}
    </p>
    <button part="retry" @click=${onRetry}>${t('Try again')}</button>
    ${mistake ? html`<pre dir="ltr">${mistake.message}</pre>` : nothing}
  </div>`;
}
