import { textOf } from '../../src/card/data-card.js';
import { toDate } from '../../src/i18n/moment.js';
import { isObject } from '../../src/store/json.js';

/** What a card shows. Only `points` is required, and other fields are ignored. */
export interface Loyalty {
  points: number;
  /** The programme's name. */
  label?: string;
  tier?: string;
  /** The points at which the present tier began, where the bar starts. The default is 0. */
  tierAt?: number;
  nextTier?: string;
  /** The points that the next tier takes. */
  nextTierAt?: number;
  /** In the order to show. Points that were spent are negative. */
  history?: { label: string; points: number; date?: string | number }[];
}

export interface Entry {
  label: string;
  points: number;
  date: string;
}

/** An account that is safe to draw, whatever shape the data had. */
export interface Shown {
  points: number;
  label: string;
  tier: string;
  next?: { tier: string; missing: number; share: number };
  history: Entry[];
}

function numberOf(value: unknown): number | undefined {
  const text = textOf(value);
  return text && Number.isFinite(+text) ? +text : undefined;
}

function nextOf(source: Record<string, unknown>, points: number): Shown['next'] {
  const [tier, from = 0, to] = [textOf(source.nextTier), numberOf(source.tierAt), numberOf(source.nextTierAt)];
  if (!tier || to === undefined) return undefined;
  const missing = Math.max(0, to - points);
  return { tier, missing, share: missing ? (points > from ? (points - from) / (to - from) : 0) : 1 };
}

function historyOf(list: unknown): Entry[] {
  return (Array.isArray(list) ? (list as unknown[]) : []).filter(isObject).flatMap((entry) => {
    const points = numberOf(entry.points);
    const date = toDate(textOf(entry.date)) ? textOf(entry.date) : '';
    return points === undefined ? [] : { label: textOf(entry.label), points, date };
  });
}

/** Returns nothing when there are no points to show. A balance of 0 is one. */
export function toShown(data: unknown): Shown | undefined {
  const source = isObject(data) ? data : {};
  const points = numberOf(source.points);
  if (points === undefined) return undefined;
  const [label, tier] = [textOf(source.label), textOf(source.tier)];
  return { points, label, tier, next: nextOf(source, points), history: historyOf(source.history) };
}
