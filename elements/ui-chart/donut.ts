import { arc, pie, type PieArcDatum } from 'd3-shape';
import { t } from '../../src/i18n/translate.js';
import type { Brief, Entry, Figure } from './figure.js';

/** The ring's radii, in a square from -100 to 100. */
export const [INNER, OUTER] = [62, 96];
/** As many as there are colours. */
const MOST_SLICES = 8;
const MOST_NAMED = 3;

type Slice = Entry & { value: number };

export interface Donut extends Figure {
  slices: { look: number; path: string }[];
  total: string;
  /** Names the records that can have no slice. */
  note: string;
}

/** The first series as shares of its total. The smallest of many slices become one. */
export function donut({ data, words, hidden }: Brief): Donut {
  const { values } = data.columns[0]!;
  const indexes = [...values.keys()];
  const positive = indexes.filter((index) => values[index]! > 0);
  const ranked = positive.length > MOST_SLICES ? positive.toSorted((a, b) => values[b]! - values[a]!) : positive;
  const own = ranked.length > MOST_SLICES ? ranked.slice(0, MOST_SLICES - 1) : ranked;
  const names = own.map(words.x);
  const parts = own.map((index, at) => ({
    // By name, so that a hidden slice stays hidden when the records move.
    id: `${names.slice(0, at).filter((name) => name === names[at]).length} ${names[at]}`,
    name: names[at]!,
    value: values[index]!,
  }));
  const rest = ranked.slice(own.length).reduce((sum, index) => sum + values[index]!, 0);
  if (rest) parts.push({ id: 'other', name: t('Other', {}, { context: 'slices' }), value: rest });

  const all: Slice[] = parts.map((part, look) => ({ ...part, look, isShown: !hidden.has(part.id) }));
  const shown = all.filter((slice) => slice.isShown);
  const total = shown.reduce((sum, { value }) => sum + value, 0);
  const angles = pie<Slice>()
    .sort(null)
    .value(({ value }) => value / total)(shown);
  const ring = arc<PieArcDatum<Slice>>().innerRadius(INNER).outerRadius(OUTER);
  const left = indexes.filter((index) => values[index]! <= 0);
  const named = left.slice(0, MOST_NAMED).map((index) => `${words.x(index)} (${words.value(values[index]!)})`);

  return {
    legend: all.map((slice) => ({ ...slice, detail: slice.isShown ? words.share(slice.value / total) : '' })),
    count: shown.length,
    slices: angles.map((angle) => ({ look: angle.data.look, path: ring(angle)! })),
    total: words.value(total),
    note: left.length ? t('Not drawn: {names}', { names: named.join(', ') + (left[MOST_NAMED] ? '…' : '') }) : '',
    nearest(x, y) {
      const radius = Math.hypot(x - 0.5, y - 0.5) * 200;
      const turn = Math.PI - Math.atan2(x - 0.5, y - 0.5);
      const index = angles.findIndex(({ endAngle }) => turn <= endAngle);
      return index < 0 || radius < INNER - 8 || radius > OUTER + 8 ? undefined : index;
    },
    read(index) {
      const { look, name, value } = shown[index]!;
      const [x, y] = ring.centroid(angles[index]!);
      const rows = [{ look, name: words.share(value / total), text: words.value(value) }];
      return { title: name, x: x / 200 + 0.5, y: y / 200 + 0.5, rows };
    },
  };
}
