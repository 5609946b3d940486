/**
 * The indexes of the points that pixels can show, as runs between gaps. Each column of pixels keeps its first, last,
 * lowest and highest points, so the line covers the same pixels as the whole one would, spikes included. A gap
 * that leaves no column empty is closed. `edges` are the line, and for a stacked area the one below it.
 */
export function reduce(columns: Int32Array, ...edges: [Float64Array, ...Float64Array[]]): number[][] {
  const [values] = edges;
  const runs: number[][] = [];
  let previous = -1;
  for (let start = 0, end = 0; start < columns.length; start = end) {
    let [first, last] = [-1, -1];
    for (; end < columns.length && columns[end] === columns[start]; end++) {
      if (Number.isNaN(values[end])) continue;
      if (first < 0) first = end;
      last = end;
    }
    if (first < 0) continue;
    if (previous < 0 || (first > previous + 1 && columns[first]! > columns[previous]! + 1)) runs.push([]);
    const kept = [first, last, ...edges.flatMap((edge) => extremes(edge, first, last + 1))];
    runs.at(-1)!.push(...new Set(kept.sort((a, b) => a - b)));
    previous = last;
  }
  return runs;
}

/** The indexes of the lowest and the highest value in a stretch. None, if it is all gaps. */
export function extremes(values: Float64Array, start: number = 0, end: number = values.length): number[] {
  let [low, high, least, most] = [-1, -1, Infinity, -Infinity];
  for (let index = start; index < end; index++) {
    const value = values[index]!;
    if (value < least) least = values[(low = index)]!;
    if (value > most) most = values[(high = index)]!;
  }
  return low < 0 ? [] : [low, high];
}

/** The index whose place is nearest to `target`, by bisection. Places never fall as indexes rise. */
export function nearest(count: number, placeOf: (index: number) => number, target: number): number {
  let [low, high] = [0, count - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (placeOf(middle) < target) low = middle;
    else high = middle;
  }
  return target - placeOf(low) <= placeOf(high) - target ? low : high;
}
