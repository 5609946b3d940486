import { html, nothing, type TemplateResult } from 'lit';
import { dataCard } from '../../src/card/data-card.template.js';
import { t } from '../../src/i18n/translate.js';
import { glyph } from '../../src/icons/glyph.template.js';
import { calendar, check } from '../../src/icons/glyphs.js';
import type { CouponCard } from './coupon-card.js';
import type { Shown } from './coupon.js';

const TICKET = 'M4 6h16v4a2 2 0 0 0 0 4v4H4v-4a2 2 0 0 0 0-4zM14 9v.5M14 11.75v.5M14 14.5v.5';
const SHEETS =
  'M11 9h7a2 2 0 0 1 2 2v7a2 2 0 0 1-2 2h-7a2 2 0 0 1-2-2v-7a2 2 0 0 1 2-2M5.5 15A2 2 0 0 1 4 13V6a2 2 0 0 1 2-2h7a2 2 0 0 1 2 1.5';

export function template(host: CouponCard): TemplateResult {
  return dataCard(host, {
    ready: (shown) => coupon(host, shown),
    skeleton: html`<ui-skeleton lines="2"></ui-skeleton><ui-skeleton class="blank" shape="box"></ui-skeleton>`,
    symbol: TICKET,
    messages: { loading: t('Loading coupon'), empty: t('No coupon yet'), error: t('This coupon could not be loaded.') },
  });
}

function coupon(host: CouponCard, { code, label, description, expiry, status }: Shown): TemplateResult {
  const isValid = status === 'valid';
  return html`
    <div class="offer ${status}">
      <span class="symbol">${glyph(TICKET)}</span>
      <div>
        <div part="heading" role="heading" aria-level=${host.headingLevel}><bdi>${label || t('Coupon')}</bdi></div>
        ${description ? html`<p part="description"><bdi>${description}</bdi></p>` : nothing}
      </div>
    </div>
    <div class="stub ${status}">
      <div class="voucher">
        <code part="code" dir="ltr" translate="no">${code}</code>
        ${isValid ? copyButton(host) : badge(status)}
      </div>
      <p role="status" class=${host.outcome === 'selected' ? 'advice' : 'unseen'}>${news(host)}</p>
      ${expiry && status !== 'redeemed' ? ending(expiry, isValid) : nothing}
    </div>
    ${isValid ? html`<slot name="actions"></slot>` : nothing}
  `;
}

function copyButton(host: CouponCard): TemplateResult {
  const isCopied = host.outcome === 'copied';
  return html`<ui-button part="copy" variant="primary" @click=${host.onCopy} @blur=${host.onLeave}>
    ${glyph(isCopied ? check : SHEETS)} ${isCopied ? t('Copied') : t('Copy code')}
  </ui-button>`;
}

function news({ outcome }: CouponCard): string | typeof nothing {
  if (!outcome) return nothing;
  return outcome === 'copied' ? t('Copied') : t('The code is selected. Copy it with your keyboard or the menu.');
}

function badge(status: Shown['status']): TemplateResult {
  return status === 'redeemed'
    ? html`<ui-badge part="status" variant="success">${t('Redeemed')}</ui-badge>`
    : html`<ui-badge part="status" variant="danger">${t('Expired')}</ui-badge>`;
}

function ending({ date, isDay }: NonNullable<Shown['expiry']>, isValid: boolean): TemplateResult {
  return html`<p part="expiry">
    ${glyph(calendar)}
    <span>
      ${isValid ? t('Valid until') : t('Was valid until')}
      <ui-format-date date=${date} date-style="long" time-style=${isDay ? nothing : 'short'}></ui-format-date>
    </span>
  </p>`;
}
