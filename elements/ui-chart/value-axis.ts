import { scaleLinear } from 'd3-scale';

/** Whether two numbers are too close for ticks to fall between them. */
export function isFlat(least: number, most: number): boolean {
  return most - least <= Math.max(1e-300, Math.abs(most) * 1e-12);
}

/** Round numbers at even steps, from at or below the least value to at or above the greatest. */
export function valueTicks(least: number, most: number, wanted: number, isWhole: boolean): number[] {
  if (isFlat(least, most)) [least, most] = [Math.min(0, least), Math.max(0, most)];
  if (!(most > least) || isFlat(least, most)) return [0, 1];
  const count = isWhole ? Math.min(wanted, most - least) : wanted;
  const ticks = scaleLinear([least, most], [0, 1]).nice(count).ticks(count);
  if (ticks.length < 2) return [least, most];
  // With very few ticks, `nice` may not settle.
  const step = ticks[1]! - ticks[0]!;
  if (ticks[0]! > least) ticks.unshift(ticks[0]! - step);
  if (ticks.at(-1)! < most) ticks.push(ticks.at(-1)! + step);
  return ticks;
}
