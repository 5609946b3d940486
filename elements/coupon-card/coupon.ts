import { textOf } from '../../src/card/data-card.js';
import { toDate, type Moment } from '../../src/i18n/moment.js';
import { isObject } from '../../src/store/json.js';

/** What a card shows. Only `code` is required, and other fields are ignored. */
export interface Coupon {
  code: string;
  /** The offer, in a few words. */
  label?: string;
  description?: string;
  /** A date with no time lasts to the end of that day, in the user's time zone. */
  expires?: Moment;
  /** `true`, or the date on which it was used. */
  redeemed?: boolean | string;
}

/** A coupon that is safe to draw, whatever shape the data had. */
export interface Shown {
  code: string;
  label: string;
  description: string;
  /** `end` is the first millisecond at which it is no longer valid. */
  expiry?: { date: string; isDay: boolean; end: number };
  status: 'valid' | 'expired' | 'redeemed';
}

function expiryOf(value: unknown): Shown['expiry'] {
  const { date, isDay = false } = toDate(value) ?? {};
  if (!date) return undefined;
  if (!isDay) return { date: date.toISOString(), isDay, end: +date };
  // By the calendar, since not every day has 24 hours.
  return { date: textOf(value), isDay, end: new Date(date).setHours(24, 0, 0, 0) };
}

/** Lays the card's own attributes over its data. Returns nothing when there is no code. */
export function toShown(data: unknown, own: Partial<Coupon>): Shown | undefined {
  const source = isObject(data) ? data : {};
  const text = (key: 'code' | 'label' | 'description'): string => textOf(own[key]) || textOf(source[key]);
  if (!text('code')) return undefined;
  const expiry = expiryOf(own.expires ?? source.expires);
  const isRedeemed = own.redeemed || (source.redeemed && source.redeemed !== 'false');
  const status = isRedeemed ? 'redeemed' : expiry && Date.now() >= expiry.end ? 'expired' : 'valid';
  return { code: text('code'), label: text('label'), description: text('description'), expiry, status };
}
