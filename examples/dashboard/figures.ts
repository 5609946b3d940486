import { COUNTRIES, DAYS, type Order } from './orders.js';

export interface Figures {
  count: number;
  revenue: number;
  average: number | null;
  toShip: number;
  byDay: { day: string; revenue: number }[];
  byCountry: { country: string; revenue: number }[];
}

/** Past a quarter, single days are noise, so each point is a week's average. */
function trend(days: string[], revenue: Map<string, number>): Figures['byDay'] {
  const step = days.length > 92 ? 7 : 1;
  return Array.from({ length: Math.ceil(days.length / step) }, (_, index) => {
    const stretch = days.slice(index * step, (index + 1) * step);
    const sum = stretch.reduce((sum, day) => sum + (revenue.get(day) ?? 0), 0);
    return { day: stretch[0]!, revenue: sum / stretch.length };
  });
}

/** Adds up the orders of a range of days. A refunded order counts as an order, and earns nothing. */
export function addUp(orders: Order[], range: string): Figures {
  const [byDay, byCountry] = [new Map<string, number>(), new Map<string, number>()];
  let [revenue, kept, toShip] = [0, 0, 0];
  for (const { status, total, placed, country } of orders) {
    if (status === 'Refunded') continue;
    if (status === 'Paid') toShip++;
    kept++;
    revenue += total;
    byDay.set(placed, (byDay.get(placed) ?? 0) + total);
    byCountry.set(country, (byCountry.get(country) ?? 0) + total);
  }
  const [from = '', to = ''] = range.split('/');
  const days = DAYS.filter((day) => !range || (day >= from && day <= to));
  return {
    count: orders.length,
    revenue,
    average: kept ? revenue / kept : null,
    toShip,
    byDay: kept ? trend(days, byDay) : [],
    byCountry: kept
      ? COUNTRIES.map((country) => ({ country, revenue: byCountry.get(country) ?? 0 })).filter((one) => one.revenue)
      : [],
  };
}
