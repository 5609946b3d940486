import { html, nothing, type TemplateResult } from 'lit';
import { dataCard } from '../../src/card/data-card.template.js';
import { intl } from '../../src/i18n/formats.js';
import { t } from '../../src/i18n/translate.js';
import { glyph } from '../../src/icons/glyph.template.js';
import type { LoyaltyCard } from './loyalty-card.js';
import type { Entry, Shown } from './loyalty.js';

const STAR = 'M12 3.5l2.6 5.5 5.9.8-4.3 4.2 1.1 6-5.3-2.9L6.7 20l1.1-6-4.3-4.2L9.4 9z';

const figure = (value: number): string => intl(Intl.NumberFormat).format(value);

export function template(host: LoyaltyCard): TemplateResult {
  return dataCard(host, {
    ready: (shown) => account(shown, host.headingLevel),
    skeleton: html`<ui-skeleton class="face" shape="box"></ui-skeleton><ui-skeleton lines="3"></ui-skeleton>`,
    symbol: STAR,
    messages: { loading: t('Loading points'), empty: t('No points yet'), error: t('Your points could not be loaded.') },
  });
}

function account({ label, tier, points, next, history }: Shown, level: number): TemplateResult {
  return html`
    <div part="face">
      <div part="heading" role="heading" aria-level=${level}><bdi>${label || t('Rewards')}</bdi></div>
      ${tier ? html`<p part="tier">${glyph(STAR)}<bdi>${tier}</bdi></p>` : nothing}
      <dl>
        <dt>${t('Points')}</dt>
        <dd part="points">${figure(points)}</dd>
      </dl>
    </div>
    ${next ? progress(next) : nothing} ${history.length ? activity(history, level + 1) : nothing}
    <slot name="actions"></slot>
  `;
}

function progress({ tier, missing, share }: NonNullable<Shown['next']>): TemplateResult {
  const label = missing
    ? t('{amount} more to reach {tier}', { amount: figure(missing), tier })
    : t('You have reached {tier}', { tier });
  return html`<ui-progress part="progress" label=${label} value=${share * 100} show-value></ui-progress>`;
}

function activity(history: Entry[], level: number): TemplateResult {
  return html`<div class="activity">
    <div role="heading" aria-level=${level}>${t('Recent activity')}</div>
    <ul part="history">
      ${history.map(entry)}
    </ul>
  </div>`;
}

function entry({ label, points, date }: Entry): TemplateResult {
  return html`<li>
    <div>
      <bdi>${label}</bdi>
      ${date ? html`<ui-format-date date=${date} date-style="medium"></ui-format-date>` : nothing}
    </div>
    <bdi class=${points > 0 ? 'change earned' : 'change'}
      >${intl(Intl.NumberFormat, { signDisplay: 'exceptZero' }).format(points)}</bdi
    >
  </li>`;
}
