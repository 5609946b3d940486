import type { Entry } from './figure.js';

/** A series that shows, with where each of its values ends and, if it is stacked, where it starts. */
export interface Layer extends Entry {
  values: Float64Array;
  ends: Float64Array;
  starts?: Float64Array;
}

/** Positive values pile up from zero and negative ones down, so that neither hides the other. */
export function stack(layers: Layer[], count: number): Layer[] {
  const [above, below] = [new Float64Array(count), new Float64Array(count)];
  return layers.map((layer) => {
    const [starts, ends] = [new Float64Array(count).fill(NaN), new Float64Array(count).fill(NaN)];
    // A zero stays on the side where its series lives, or the line would leap across the pile.
    let pile = layer.values.find((value) => value < 0 || value > 0)! < 0 ? below : above;
    layer.values.forEach((value, index) => {
      if (Number.isNaN(value)) return;
      if (value) pile = value < 0 ? below : above;
      starts[index] = pile[index]!;
      ends[index] = pile[index]! += value;
    });
    return { ...layer, starts, ends };
  });
}
