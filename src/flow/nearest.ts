function distance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (const letter of a.split('')) {
    const next = [row[0]! + 1];
    for (let index = 0; index < b.length; index++) {
      next.push(Math.min(next[index]! + 1, row[index + 1]! + 1, row[index]! + Number(letter !== b[index])));
    }
    row = next;
  }
  return row.at(-1)!;
}

/** Says that there is no such name, and which one was probably meant. */
export function unknown(what: string, name: unknown, known: string[]): string {
  const gap = (other: string): number => distance(String(name).toLowerCase().slice(0, 100), other.toLowerCase());
  const [nearest] = known.toSorted((a, b) => gap(a) - gap(b));
  const isClose = nearest && gap(nearest) <= Math.max(2, nearest.length / 2);
  const advice = isClose ? `; did you mean "${nearest}"?` : known.length ? `; use one of ${known.join(', ')}.` : '.';
  return `no ${what} ${JSON.stringify(name)}${advice}`;
}
