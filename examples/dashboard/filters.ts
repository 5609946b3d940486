import { COUNTRIES, STATUSES, type Order } from './orders.js';

/** What the address's query holds. An empty text filters nothing. */
export interface Filters {
  q: string;
  status: string;
  country: string;
  /** A range of days, as `ui-date-picker` writes it. */
  placed: string;
}

/** Anyone can edit an address, so a value that no field could show is left out. */
export function readFilters(query: Record<string, unknown>): Filters {
  const text = (name: string): string => String([query[name]].flat()[0] ?? '');
  const [from = '', to = ''] = text('placed').split('/');
  const isDay = (day: string): boolean => new Date(day).toJSON()?.slice(0, 10) === day;
  return {
    q: text('q'),
    status: STATUSES.find((one) => one === text('status')) ?? '',
    country: COUNTRIES.find((one) => one === text('country')) ?? '',
    placed: isDay(from) && isDay(to) && from <= to ? `${from}/${to}` : '',
  };
}

const folded = new Map<string, string>();

/** "tomas" finds Tomás. Names repeat, so each is worked out once. */
function fold(text: string): string {
  if (!folded.has(text)) folded.set(text, text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase());
  return folded.get(text)!;
}

/** The one test that the table and the figures share. It holds plain values, and reads no store. */
export function matcher({ q, status, country, placed }: Filters, channel: string): (order: Order) => boolean {
  const words = fold(q).match(/[^\s#]+/g) ?? [];
  const [from = '', to = ''] = placed.split('/');
  return (order) =>
    (!status || order.status === status) &&
    (!country || order.country === country) &&
    (!channel || order.channel === channel) &&
    (!placed || (order.placed >= from && order.placed <= to)) &&
    words.every((word) => fold(order.customer).includes(word) || String(order.id).includes(word));
}
