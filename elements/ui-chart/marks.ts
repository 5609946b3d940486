import { area, line } from 'd3-shape';
import type { Layer } from './layers.js';
import { extremes, reduce } from './reduce.js';

/** The side of the square that paths are drawn in, before it is stretched over the plot. */
export const SIDE = 1000;
const WIDEST_BAR = 56;
const SLIVER = 0.002;

export interface Grid {
  width: number;
  count: number;
  x(index: number): number;
  y(value: number): number;
}

export interface Trace {
  look: number;
  line: string;
  area: string;
  /** The points that have a gap on both sides. */
  dots: string;
  markers: { x: number; y: number }[];
  /** Points lie far enough apart for dashes to show. */
  isDashed: boolean;
  /** There are more points than pixels. */
  isDense: boolean;
}

export interface Bars {
  look: number;
  boxes: { x: number; y: number; width: number; height: number }[];
  /** Too thin for a pattern or an outline. */
  isDense: boolean;
}

export function traces(layers: Layer[], grid: Grid, isFilled: boolean): Trace[] {
  const columns = new Int32Array(grid.count).map((_, index) => grid.x(index) * grid.width);
  const x = (index: number): number => grid.x(index) * SIDE;
  return layers.map(({ look, starts, ends }, order) => {
    const runs = starts && isFilled ? reduce(columns, ends, starts) : reduce(columns, ends);
    const y = (index: number): number => grid.y(ends[index]!) * SIDE;
    const stroke = line(x, y).digits(2);
    const fill = area(x, (index: number) => grid.y(starts?.[index] ?? 0) * SIDE, y).digits(2);
    const [long, lone] = [runs.filter((run) => run.length > 1), runs.filter((run) => run.length === 1)];
    const kept = runs.flat();
    const isRoomy = grid.count <= grid.width / 16;
    // Where there is no room to mark every point, a few markers still tell the series apart.
    const stride = Math.ceil(kept.length / Math.max(2, grid.width / 120));
    const offset = Math.floor((stride * (order + 0.5)) / layers.length);
    const marked = isRoomy ? kept : kept.filter((_, at) => layers.length > 1 && at % stride === offset);
    return {
      look,
      line: long.map((run) => stroke(run)).join(''),
      area: isFilled ? long.map((run) => fill(run)).join('') : '',
      dots: isRoomy ? '' : lone.map(([index]) => stroke([index!, index!])).join(''),
      markers: marked.map((index) => ({ x: grid.x(index), y: grid.y(ends[index]!) })),
      isDashed: grid.count <= grid.width / 3,
      isDense: grid.count > grid.width,
    };
  });
}

export function bars(layers: Layer[], grid: Grid): Bars[] {
  const abreast = layers[0]?.starts ? 1 : layers.length;
  // Bars that would be under two pixels wide are merged into one that reaches as far as any of them.
  const bands = Math.max(1, Math.min(grid.count, Math.floor(grid.width / (2 * abreast))));
  const pixels = grid.width / bands / abreast;
  const isDense = pixels < 6;
  const width = Math.min(pixels * (isDense ? 1 : 0.72), WIDEST_BAR) / grid.width;
  return layers.map(({ look, starts, ends }, order) => {
    const boxes: Bars['boxes'] = [];
    for (let band = 0; band < bands; band++) {
      const [from, to] = [band, band + 1].map((edge) => Math.floor((edge * grid.count) / bands));
      const reach = (edge: Float64Array): number[] => extremes(edge, from, to).map((index) => edge[index]!);
      const reached = reach(ends);
      if (!reached.length) continue;
      const ys = [...reached, ...(starts ? reach(starts) : [0])].map(grid.y);
      const x = (band + 0.5) / bands + ((order % abreast) - abreast / 2) * width;
      // A zero keeps a sliver, which tells it from a gap. In a pile it would only cover its neighbour's edge.
      const height = Math.max(Math.max(...ys) - Math.min(...ys), starts ? 0 : SLIVER);
      boxes.push({ x, width, y: Math.min(...ys), height });
    }
    return { look, boxes, isDense };
  });
}
