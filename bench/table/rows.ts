export type Person = Record<string, string | number | boolean>;

export const COLUMNS = ['id', 'name', 'email', 'city', 'company', 'amount', 'joined', 'active'];

const SYLLABLES = 'an be ca do él fi gu ha is jo ka lu mé no ös pa ri sa tu vi wa xe yo zu'.split(' ');
const CITIES = ['Lagos', 'Porto', 'Ōsaka', 'Zürich', 'Łódź', 'Lima', 'Århus', 'Cairo'];

/** The same rows each time. Nearly every name is different and many have accents, which is the hard case for collation. */
export function people(count: number): Person[] {
  let seed = 1;
  const below = (limit: number): number => (seed = (seed * 48271) % 2147483647) % limit;
  const word = (length: number): string => {
    let text = '';
    while (length--) text += SYLLABLES[below(SYLLABLES.length)];
    return text[0]!.toUpperCase() + text.slice(1);
  };
  const rows = Array.from({ length: count }, (_, id) => ({
    id,
    name: `${word(2)} ${word(3)}`,
    email: `member${id}@example.org`,
    city: CITIES[below(CITIES.length)],
    company: word(2),
    amount: below(1_000_000) / 100,
    joined: `20${10 + below(16)}-0${1 + below(9)}-${10 + below(18)}`,
    active: !below(2),
  }));
  // As from a server: joined strings are ropes, which the first contestant to read them would pay to flatten.
  return JSON.parse(JSON.stringify(rows)) as Person[];
}
