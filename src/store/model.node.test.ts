import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { batch, computed, createStore, snapshot, watch } from './index.js';

const KEYS = ['a', 'b', 'c'];
const isBranch = (value) => typeof value === 'object' && value !== null;
const keyIn = (branch, n) => (Array.isArray(branch) ? n % 4 : KEYS[n % 3]);
const small = fc.nat(11);
const route = fc.array(small, { maxLength: 3 });

const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(0, 1, 2, 'x', '', true, null),
    fc.array(tie('json'), { maxLength: 4 }),
    fc.dictionary(fc.constantFrom(...KEYS), tie('json'), { noNullPrototype: true }),
  ),
}));

/** The deepest branch along a route, so that every generated route leads somewhere. */
function branchAt(root, steps) {
  return steps.reduce((branch, n) => (isBranch(branch[keyIn(branch, n)]) ? branch[keyIn(branch, n)] : branch), root);
}

const holds = (branch, other) =>
  branch === other || (isBranch(branch) && Object.values(branch).some((v) => holds(v, other)));
const byText = (a, b) => JSON.stringify(a).localeCompare(JSON.stringify(b));

const anyChanges = {
  set: (branch, { n, value }) => (branch[keyIn(branch, n)] = value),
  delete: (branch, { n }) => delete branch[keyIn(branch, n)],
  share: (branch, { n, other }) => holds(other, branch) || (branch[keyIn(branch, n)] = other),
};
const listChanges = {
  push: (list, { value }) => list.push(value, 1),
  pop: (list) => list.pop(),
  shift: (list) => list.shift(),
  unshift: (list, { value }) => list.unshift(value),
  splice: (list, { n, value }) => list.splice((n % 5) - 2, n % 3, value),
  sort: (list) => list.sort(byText),
  reverse: (list) => list.reverse(),
  copyWithin: (list, { n }) => list.copyWithin(n % 2, n % 3),
  length: (list, { n }) => (list.length = n % 5),
};

const change = fc.record({
  kind: fc.constantFrom(...Object.keys(anyChanges), ...Object.keys(listChanges)),
  at: route,
  from: route,
  n: small,
  value: json,
  // Goes to a branch met earlier, which may have left the store since.
  held: fc.option(small, { freq: 2 }),
  heldOther: fc.option(small, { freq: 2 }),
});

const copyOf = (value) => JSON.parse(JSON.stringify(value));

function apply({ root, met }, { kind, at, from, n, value, held, heldOther }) {
  const pick = (index, steps) => branchAt(index === null ? root : met[index % met.length], steps);
  const branch = pick(held, at);
  const run = anyChanges[kind] ?? (Array.isArray(branch) ? listChanges[kind] : anyChanges.set);
  run(branch, { n, value: copyOf(value), other: pick(heldOther, from) });
  met.push(branch);
}

/** Each gives a primitive, so that "changed" means the same for the store and the model. */
const readers = {
  value: (branch, n) => (isBranch(branch[keyIn(branch, n)]) ? 'branch' : branch[keyIn(branch, n)]),
  keys: (branch) => Object.keys(branch).join(),
  has: (branch, n) => keyIn(branch, n) in branch,
  length: (branch) => branch.length,
  json: (branch) => JSON.stringify(branch),
  snapshot: (branch) => JSON.stringify(snapshot(branch)),
};

const scenario = fc.record({
  initial: fc.record({ a: json, b: fc.array(json, { maxLength: 4 }), c: json }, { noNullPrototype: true }),
  watchers: fc.array(
    fc.record({
      kind: fc.constantFrom(...Object.keys(readers)),
      at: route,
      n: small,
      layers: fc.nat(2),
      pinned: fc.boolean(),
    }),
    { minLength: 1, maxLength: 6 },
  ),
  batches: fc.array(fc.array(change, { minLength: 1, maxLength: 3 }), { minLength: 5, maxLength: 15 }),
});

function begin(initial) {
  return [createStore(initial), copyOf(initial)].map((root) => ({ root, met: [root] }));
}

function applyToBoth(live, model, changes, between = () => {}) {
  if (changes.length === 1) apply(live, changes[0]);
  else batch(() => changes.forEach((one) => between(batch(() => apply(live, one)))));
  for (const one of changes) apply(model, one);
}

const check = (property) => fc.assert(fc.property(scenario, property), { seed: 20_240_229, numRuns: 400 });

describe('beside a plain object that gets the same changes', () => {
  it('the store holds the same data', () => {
    check(({ initial, batches }) => {
      const [live, model] = begin(initial);
      for (const changes of batches) {
        applyToBoth(live, model, changes);
        assert.deepEqual(snapshot(live.root), model.root);
      }
    });
  });

  it('a watcher runs exactly when its value changed, once, also through computed values', () => {
    check(({ initial, watchers, batches }) => {
      const [live, model] = begin(initial);
      const probes = watchers.map(({ kind, at, n, layers, pinned }) => {
        const selectorFor = ({ root }) => {
          const first = branchAt(root, at);
          return () => readers[kind](pinned ? first : branchAt(root, at), n);
        };
        let select = selectorFor(live);
        for (let layer = 0; layer < layers; layer++) {
          const derived = computed(select);
          select = () => derived.value;
        }
        const calls = [];
        watch(select, (...call) => calls.push(call));
        return { calls, select, expect: selectorFor(model) };
      });
      for (const changes of batches) {
        const before = probes.map(({ expect }) => expect());
        applyToBoth(live, model, changes, probes[0].select);
        probes.forEach(({ calls, expect }, index) => {
          assert.deepEqual(calls.splice(0), expect() === before[index] ? [] : [[expect(), before[index]]]);
        });
      }
    });
  });

  it('a deep watcher misses no change, and never runs twice', () => {
    check(({ initial, watchers, batches }) => {
      const [live, model] = begin(initial);
      const probes = watchers.map(({ at }) => {
        const [branch, calls] = [branchAt(live.root, at), []];
        watch(
          () => branch,
          () => calls.push(1),
          { deep: true },
        );
        return { calls, plain: branchAt(model.root, at) };
      });
      for (const changes of batches) {
        const before = probes.map(({ plain }) => structuredClone(plain));
        applyToBoth(live, model, changes);
        probes.forEach(({ calls, plain }, index) => {
          const runs = calls.splice(0).length;
          assert.ok(isDeepStrictEqual(plain, before[index]) ? runs <= 1 : runs === 1, `ran ${runs} times`);
        });
      }
    });
  });
});
