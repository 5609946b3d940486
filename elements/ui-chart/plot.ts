import { scaleLinear } from 'd3-scale';
import type { Brief, Figure } from './figure.js';
import { stack, type Layer } from './layers.js';
import { bars, traces, type Bars, type Trace } from './marks.js';
import { extremes, nearest } from './reduce.js';
import { valueTicks } from './value-axis.js';
import { xAxis, type Tick } from './x-axis.js';

/** A line, area or bar chart. */
export interface Plot extends Figure {
  /** From the top down. */
  levels: { y: number; text: string; isZero: boolean }[];
  ticks: Tick[];
  traces: Trace[];
  bars: Bars[];
}

export function plot(brief: Brief, type: 'line' | 'area' | 'bar', isStacked: boolean): Plot {
  const { data, words, space, hidden } = brief;
  const { count, columns } = data;
  const all: Layer[] = columns.map(({ key, values }, look) => ({
    id: key,
    name: words.names[look]!,
    look,
    // A lone series has no button that could bring it back.
    isShown: columns.length < 2 || !hidden.has(key),
    values,
    ends: values,
  }));
  const shown = all.filter((layer) => layer.isShown);
  const layers = isStacked ? stack(shown, count) : shown;

  const reach = layers.flatMap(({ ends }) => extremes(ends).map((index) => ends[index]!));
  if (type !== 'line' || isStacked || !reach.length) reach.push(0);
  const isWhole = layers.every(({ values }) => values.every((value) => !(value % 1)));
  const wanted = Math.max(2, Math.min(8, Math.floor(space.height / (space.fontSize * 5))));
  const levels = valueTicks(Math.min(...reach), Math.max(...reach), wanted, isWhole);
  const texts = words.valueTicks(levels);
  const scale = scaleLinear([levels[0]!, levels.at(-1)!], [1, 0]);
  const { placeOf, ticks } = xAxis(brief, type === 'bar');
  const grid = { width: space.width, count, x: placeOf, y: (value: number): number => scale(value) };

  return {
    legend: all.length > 1 ? all : [],
    count: layers.length ? count : 0,
    levels: levels.map((level, index) => ({ y: scale(level), text: texts[index]!, isZero: !level })).reverse(),
    ticks,
    traces: type === 'bar' ? [] : traces(layers, grid, type === 'area'),
    bars: type === 'bar' ? bars(layers, grid) : [],
    nearest: (x) => nearest(count, placeOf, x),
    read(index) {
      const rows = layers.map(({ look, name, values, ends }) => ({
        look,
        name,
        text: words.value(values[index]!),
        y: Number.isNaN(ends[index]) ? undefined : scale(ends[index]!),
      }));
      const ys = rows.flatMap(({ y }) => y ?? []);
      return { title: words.x(index), x: placeOf(index), y: ys.length ? Math.min(...ys) : 0.5, rows };
    },
  };
}
