// A year of made-up orders. The same seed gives the same orders, so a link shows everyone the same rows.
export const STATUSES = ['Pending', 'Paid', 'Shipped', 'Delivered', 'Refunded'] as const;
export const COUNTRIES = ['Germany', 'France', 'Netherlands', 'Spain', 'Italy', 'Portugal'];
const CHANNELS = ['Web', 'Shops', 'Trade'];

export interface Order {
  id: number;
  placed: string;
  customer: string;
  country: string;
  channel: string;
  status: (typeof STATUSES)[number];
  total: number;
}

export const FIRST_ID = 100_001;

/** 52 weeks from a Monday, as ISO dates. */
export const DAYS = Array.from({ length: 364 }, (_, day) =>
  new Date(Date.UTC(2025, 11, 1 + day)).toISOString().slice(0, 10),
);

const GIVEN = 'Amara Tomás Mei Noor Jonas Inès Luca Sanne Idris Elif Mateo Greta Ravi Chloé Piet Zofia'.split(' ');
const FAMILY = 'Okafor Ribeiro Tanaka Haddad Müller Moreau Conti Visser Diallo Kaya Núñez Lind Nair Novak'.split(' ');

/** Newest first. An order's place in the list follows from its id. */
export function makeOrders(count: number, seed: number): Order[] {
  const random = (): number => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  // A skew above 1 favours the start of the list.
  const pick = <T>(list: readonly T[], skew = 1): T => list[Math.floor(random() ** skew * list.length)]!;
  return Array.from({ length: count }, (_, index) => {
    // Trade grows through the year, in waves.
    const share = 1 - (index + 1) / count;
    const day = Math.floor((share ** 0.85 + 0.008 * Math.sin(share * 6 * Math.PI)) * DAYS.length);
    const age = DAYS.length - day + random() * 16;
    const channel = pick(CHANNELS, 2.2);
    return {
      id: FIRST_ID + count - 1 - index,
      placed: DAYS[day]!,
      customer: `${pick(GIVEN)} ${pick(FAMILY)}`,
      country: pick(COUNTRIES, 1.6),
      channel,
      status: random() < 0.03 ? 'Refunded' : (STATUSES[[5, 10, 18].filter((days) => age > days).length] ?? 'Paid'),
      total: Math.round((18 + random() ** 3 * 320) * (channel === 'Trade' ? 300 : 100)) / 100,
    };
  });
}
