const PLACES = 7;

/** The pages to offer: both ends, and those around `page`. A gap, which stands for two pages or more, is not above 0. */
export function places(page: number, count: number): number[] {
  if (count <= PLACES) return Array.from({ length: count }, (_, at) => at + 1);
  const middle = Math.max(4, Math.min(page, count - 3));
  return [1, middle > 4 ? 0 : 2, middle - 1, middle, middle + 1, middle < count - 3 ? -1 : count - 1, count];
}
