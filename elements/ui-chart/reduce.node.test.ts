import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { nearest, reduce } from './reduce.js';
import { valueTicks } from './value-axis.js';

const seeded = { seed: 1786, numRuns: 300 };

describe('reducing a line', () => {
  it('keeps the lowest and highest point of each column of pixels, at most four, in order, and no gap', () => {
    const values = fc.array(fc.oneof(fc.integer(), fc.constant(NaN)), { maxLength: 300, size: 'max' });
    const holds = (list, perColumn) => {
      const columns = Int32Array.from(list, (_, index) => index / perColumn);
      const kept = reduce(columns, Float64Array.from(list)).flat();
      assert.ok(kept.every((index, at) => !Number.isNaN(list[index]) && (!at || index > kept[at - 1])));
      for (const column of new Set(columns)) {
        const all = list.filter((value, index) => columns[index] === column && !Number.isNaN(value));
        const shown = kept.filter((index) => columns[index] === column).map((index) => list[index]);
        assert.ok(shown.length <= 4);
        assert.deepEqual([Math.min(...shown), Math.max(...shown)], [Math.min(...all), Math.max(...all)]);
      }
    };
    fc.assert(fc.property(values, fc.integer({ min: 1, max: 40 }), holds), seeded);
  });

  it('breaks at a gap that is wide enough to see', () => {
    const values = Float64Array.of(1, NaN, 2, NaN, 3);
    assert.deepEqual(reduce(Int32Array.of(0, 0, 1, 1, 9), values), [[0, 2], [4]]);
  });
});

it('bisection finds the nearest of 100,000 points in twenty looks', () => {
  for (const [target, expected] of [
    [-5, 0],
    [1234.4, 1234],
    [1234.6, 1235],
    [1e9, 99_999],
  ]) {
    let looks = 0;
    assert.equal(
      nearest(100_000, (index) => (looks++, index), target),
      expected,
    );
    assert.ok(looks <= 20);
  }
});

it('value ticks are few, distinct and evenly spaced, and cover any two numbers', () => {
  const number = fc.oneof(fc.double({ min: -1e300, max: 1e300, noNaN: true }), fc.integer({ min: -99, max: 99 }));
  const holds = (a, b, wanted) => {
    const [least, most] = [Math.min(a, b), Math.max(a, b)];
    const ticks = valueTicks(least, most, wanted, Number.isInteger(a) && Number.isInteger(b));
    const step = ticks[1] - ticks[0];
    assert.ok(step > 0 && ticks.length <= 20);
    assert.ok(ticks[0] <= least + step / 1000 && ticks.at(-1) >= most - step / 1000);
    assert.ok(ticks.slice(1).every((tick, index) => Math.abs((tick - ticks[index]) / step - 1) < 0.01));
  };
  fc.assert(fc.property(number, number, fc.integer({ min: 2, max: 8 }), holds), { ...seeded, numRuns: 3000 });
});
