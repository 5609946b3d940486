import { html, nothing, type TemplateResult } from 'lit';
import { t } from '../../src/i18n/translate.js';
import { glyph } from '../../src/icons/glyph.template.js';
import { alert, search } from '../../src/icons/glyphs.js';
import { grid } from './grid.template.js';
import type { UiTable } from './ui-table.js';

const TABLE = 'M6 5h12a2 2 0 0 1 2 2v10a2 2 0 0 1-2 2H6a2 2 0 0 1-2-2V7a2 2 0 0 1 2-2M4 10h16M10 10v9';

export function template(host: UiTable): TemplateResult {
  const { listing, viewport } = host;
  const state = { ready: undefined, loading, empty, error }[listing.phase];
  const hasFailed = host.error || listing.paged?.hasFailed;
  return html`
    <div class="scroller" tabindex="-1" @scroll=${viewport.onScroll} @scrollend=${viewport.onScrollEnd}>
      ${listing.fields.length ? grid(host) : nothing}${state?.(host) ?? nothing}
    </div>
    ${!state && hasFailed ? html`<div class="notice">${glyph(alert)}${failure(host)}</div>` : nothing}
    <span class="unseen" role="status">${status(host)}</span>
  `;
}

function status({ listing, widths }: UiTable): string {
  if (widths.nudged) return t('Width: {width}', { width: widths.nudged });
  if (listing.phase === 'loading') return t('Loading rows');
  const isCounted = listing.filter && listing.paged?.isAnswered !== false;
  return isCounted ? t('Matching rows: {count}', { count: listing.rows.count }) : '';
}

function loading({ listing, leading }: UiTable): TemplateResult {
  const aligns = listing.fields.length ? listing.fields.map(({ align }) => align) : ['start', 'start', 'end'];
  const line = html`<div class="pending">
    ${leading && listing.fields.length ? html`<i class="marks"></i>` : nothing}
    ${aligns.map((align) => html`<i class=${align}></i>`)}
  </div>`;
  return html`<div class="placeholder">${Array.from({ length: 5 }, () => line)}</div>`;
}

function empty({ listing }: UiTable): TemplateResult {
  return html`<slot name="empty" class="state">
    <span class="symbol">${glyph(listing.filter ? search : TABLE)}</span>
    <p part="message">${listing.filter ? t('No rows match') : t('No rows yet')}</p>
  </slot>`;
}

function error(host: UiTable): TemplateResult {
  return html`<div class="state error"><span class="symbol">${glyph(alert)}</span>${failure(host)}</div>`;
}

function failure(host: UiTable): TemplateResult {
  return html`
    <p part="message" role="alert"><bdi>${host.error || t('These rows could not be loaded.')}</bdi></p>
    <button part="retry" @click=${host.onRetry}>${t('Try again')}</button>
  `;
}
