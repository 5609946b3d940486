import { scaleLinear, scaleTime } from 'd3-scale';
import type { Brief } from './figure.js';
import type { Space } from './room.js';
import { isFlat } from './value-axis.js';

export interface Tick {
  x: number;
  lines: string[];
  /** Pixels that it moves by, to stay inside the plot. */
  shift: number;
}

export interface XAxis {
  placeOf(index: number): number;
  ticks: Tick[];
}

type Label = Omit<Tick, 'shift'>;

/** Pixels between labels. */
const GAP = 8;
/** Pixels between the plot's sides and the first and last points, which is room for their markers. */
const INSET = 6;
/** How many a label may wrap onto. */
export const LINES = 3;

/** The labels, moved inside the plot, or nothing if they would collide. */
function fit(labels: Label[], { width, measure }: Space, gap: number): Tick[] | undefined {
  const ticks: Tick[] = [];
  let free = -Infinity;
  for (const label of labels) {
    const half = Math.max(...label.lines.map(measure)) / 2;
    const middle = Math.max(half, Math.min(label.x * width, width - half));
    if (middle - half < free) return undefined;
    free = middle + half + gap;
    ticks.push({ ...label, shift: Math.round(middle - label.x * width) });
  }
  return ticks;
}

function wrap(text: string, room: number, { measure }: Space): string[] {
  const lines: string[] = [];
  for (const word of text.trim().split(/\s+/)) {
    const joined = `${lines.at(-1)} ${word}`;
    if (lines.length && (lines.length === LINES || measure(joined) <= room)) lines[lines.length - 1] = joined;
    else lines.push(word);
  }
  return lines;
}

function shorten(line: string, room: number, { measure }: Space): string {
  if (measure(line) <= room) return line;
  const letters = [...line].slice(0, Math.max(1, room / 2));
  while (letters.length > 1 && measure(`${letters.join('')}…`) > room) letters.pop();
  return `${letters.join('')}…`;
}

/** Every point has an equal band. Labels wrap first, and then only every so many is shown. */
function banded({ data, words, space }: Brief): XAxis {
  const { count, kind, xs } = data;
  const placeOf = (index: number): number => (index + 0.5) / count;
  const band = space.width / count;
  for (let stride = Math.ceil(20 / band); ; stride = Math.max(stride + 1, Math.floor(stride * 1.2))) {
    const indexes = Array.from({ length: Math.ceil(count / stride) }, (_, at) => at * stride);
    const isDate = kind === 'day' || kind === 'moment';
    const texts = isDate ? words.xTicks(indexes.map((index) => xs[index]!)) : indexes.map(words.x);
    const room = Math.min(stride * band, space.width) - GAP;
    // One endless name must not cost all the others their labels.
    const limit = Math.max(room, space.width / 2 - GAP);
    const labels = texts.map((text, at) => ({
      x: placeOf(indexes[at]!),
      lines: (kind === 'category' ? wrap(text, room, space) : [text]).map((line) => shorten(line, limit, space)),
    }));
    const ticks = fit(labels, space, stride > 1 ? GAP * 2 : GAP);
    if (ticks) return { placeOf, ticks };
  }
}

function continuous({ data: { kind, xs }, words, space }: Brief): XAxis {
  const domain = [xs[0]!, xs.at(-1)!];
  const scale = scaleLinear(domain, [INSET / space.width, 1 - INSET / space.width]);
  const isWhole = xs.every(Number.isInteger);
  const ticksOf = (count: number): number[] =>
    kind === 'number'
      ? scale.ticks(count).filter((tick) => !isWhole || Number.isInteger(tick))
      : scaleTime(domain, [0, 1])
          .ticks(count)
          .filter((date) => kind !== 'day' || !date.getHours())
          .map(Number);
  const label = (values: number[], texts: string[]): Tick[] | undefined =>
    fit(
      values.map((value, index) => ({ x: scale(value), lines: [shorten(texts[index]!, space.width, space)] })),
      space,
      GAP * 2,
    );
  let ticks: Tick[] | undefined;
  // More ticks than points would name places where nothing can be.
  for (let count = Math.min(Math.ceil(space.width / 80) + 1, xs.length); !ticks && count > 0; count--) {
    const values = ticksOf(count);
    if (values.length > 1) ticks = label(values, words.xTicks(values));
  }
  const ends = [words.x(0), words.x(xs.length - 1)];
  return { placeOf: (index) => scale(xs[index]!), ticks: ticks ?? label(domain, ends) ?? label([domain[0]!], ends)! };
}

export function xAxis(brief: Brief, hasBars: boolean): XAxis {
  const { kind, xs } = brief.data;
  return hasBars || kind === 'category' || isFlat(xs[0]!, xs.at(-1)!) ? banded(brief) : continuous(brief);
}
