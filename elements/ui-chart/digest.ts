import type { Dataset } from './dataset.js';
import { extremes } from './reduce.js';
import type { Wording } from './wording.js';

const MOST_ROWS = 100;

/** The data as text. Each row starts with its heading. */
export interface Digest {
  headings: string[];
  rows: string[][];
  /** How many rows the whole has. */
  count: number;
}

/** Every row, or of many an even sample with the first, the last, and each series' lowest and highest. */
export function digest({ count, columns }: Dataset, words: Wording): Digest {
  const peaks = count > MOST_ROWS ? columns.flatMap(({ values }) => extremes(values)).slice(0, MOST_ROWS / 2) : [];
  const length = Math.min(count, MOST_ROWS - peaks.length);
  const even = Array.from({ length }, (_, at) => at && Math.round((at * (count - 1)) / (length - 1)));
  const indexes = [...new Set([...even, ...peaks])].sort((a, b) => a - b);
  return {
    headings: [words.xName, ...words.names],
    rows: indexes.map((index) => [words.x(index), ...columns.map(({ values }) => words.value(values[index]!))]),
    count,
  };
}
