import { html, nothing, type TemplateResult } from 'lit';
import { t } from '../i18n/translate.js';
import { glyph } from '../icons/glyph.template.js';
import { alert } from '../icons/glyphs.js';
import type { DataCard } from './data-card.js';

export interface Phases<Shown> {
  ready(shown: Shown): TemplateResult;
  /** The placeholders that hold the card's shape. */
  skeleton: TemplateResult;
  /** The glyph of the empty phase. */
  symbol: string;
  messages: Record<'loading' | 'empty' | 'error', string>;
}

/** The box, with the present phase in it. The element that uses it imports `ui-button`. */
export function dataCard<Shown>(host: DataCard<Shown>, phases: Phases<Shown>): TemplateResult {
  const { messages } = phases;
  const view = {
    ready: () => phases.ready(host.shown!),
    loading: () => html`${phases.skeleton}<span class="unseen" role="status">${messages.loading}</span>`,
    empty: () =>
      html`<slot name="empty">
        <span class="symbol">${glyph(phases.symbol)}</span>
        <p part="message">${messages.empty}</p>
      </slot>`,
    error: () => html`
      <span class="symbol">${glyph(alert)}</span>
      <p part="message" role="alert">${messages.error}</p>
      <ui-button part="retry" size="small" @click=${host.onRetry}>${t('Try again')}</ui-button>
    `,
  }[host.phase];
  return html`<div part="card" class=${host.phase} aria-busy=${host.phase === 'loading' ? 'true' : nothing}>
    ${view()}
  </div>`;
}
