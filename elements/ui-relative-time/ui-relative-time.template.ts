import { html, type TemplateResult } from 'lit';
import { intl } from '../../src/i18n/formats.js';
import type { UiRelativeTime } from './ui-relative-time.js';

export function template({ shown, format }: UiRelativeTime): TemplateResult {
  if (!shown) return html`<slot></slot>`;
  const { date, isDay, amount, unit } = shown;
  const exact = intl(Intl.DateTimeFormat, { dateStyle: 'long', timeStyle: isDay ? undefined : 'short' }).format(date);
  const words = intl(Intl.RelativeTimeFormat, { numeric: 'auto', style: format }).format(amount, unit);
  return html`<time part="time" datetime=${date.toISOString()} title=${exact}>${words}</time>`;
}
