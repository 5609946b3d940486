import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { glyph } from '../icons/glyph.template.js';
import { check } from '../icons/glyphs.js';
import type { FormCard } from './form-card.js';

export interface FormParts {
  heading: string;
  fields: TemplateResult;
  /** The label of the button. */
  submit: string;
  /** A branch of the store for the fields' values. */
  bind?: string;
  /** What to say in place of the form. */
  news?: string;
}

/** The box and its form. The element that uses it imports `ui-alert`, `ui-button` and `ui-form`. */
export function formCard(host: FormCard, parts: FormParts): TemplateResult {
  return html`<div part="card">
    ${parts.news ? sent(parts.news) : form(host, parts)}
    <span class="unseen" role="status">${parts.news ?? nothing}</span>
  </div>`;
}

// `live`, because ui-form sets the button's `loading` too.
function form(host: FormCard, { heading, fields, submit, bind }: FormParts): TemplateResult {
  return html`
    <div part="heading" role="heading" aria-level=${host.headingLevel}><bdi>${host.label || heading}</bdi></div>
    ${host.error && !host.isBusy ? html`<ui-alert part="error" variant="danger"><bdi>${host.error}</bdi></ui-alert>` : nothing}
    <ui-form
      json
      no-summary
      exportparts="summary: error"
      bind=${bind || nothing}
      @ui-submit=${host.onSubmit}
      @ui-complete=${host.onComplete}
      @ui-error=${host.onError}
    >
      <form method="post" action=${host.action ?? nothing}>
        ${fields}
        <ui-button part="submit" variant="primary" .loading=${live(host.isBusy)}>${submit}</ui-button>
      </form>
    </ui-form>
    <slot name="footer"></slot>
  `;
}

// The status region reads the news out.
function sent(news: string): TemplateResult {
  return html`<div class="sent">
    <span class="symbol">${glyph(check)}</span>
    <div part="heading" aria-hidden="true">${news}</div>
    <slot name="success"></slot>
  </div>`;
}
