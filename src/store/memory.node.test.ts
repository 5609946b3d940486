import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { batch, computed, createStore, snapshot, store, watch } from './index.js';
import { kernel } from './kernel.js';
import { Cell } from './signals.js';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');
const ignore = () => {};

/** Whether what `make` returns is freed once nothing of the test's refers to it. */
async function isFreed(make) {
  const reference = new WeakRef(make());
  // A WeakRef keeps its target until the task ends.
  await setImmediate();
  collectGarbage();
  return !reference.deref();
}

describe('signals', () => {
  it('exist only for what is being watched, and only meanwhile', (t) => {
    const [read, write] = ['read', 'write'].map((name) => t.mock.method(Cell.prototype, name).mock);
    const state = createStore({ rows: Array.from({ length: 100 }, () => ({ n: 0 })) });
    const writeAll = () => state.rows.forEach((row) => row.n++);
    writeAll();
    assert.deepEqual([read.callCount(), write.callCount()], [0, 0]);
    const stop = watch(() => state.rows[7].n, ignore);
    assert.equal(read.callCount(), 3);
    writeAll();
    stop();
    writeAll();
    assert.equal(write.callCount(), 1);
  });

  it('number one for a deep watcher, however large its branch', (t) => {
    const read = t.mock.method(Cell.prototype, 'read').mock;
    const state = createStore({ rows: Array.from({ length: 100 }, () => ({ n: 0 })) });
    watch(() => state, ignore, { deep: true });
    assert.equal(read.callCount(), 1);
  });
});

describe('the garbage collector', () => {
  const watcher = (stopped) => () => {
    const onChange = () => {};
    const stop = watch(() => store.count, onChange);
    store.count = (store.count ?? 0) + 1;
    if (stopped) stop();
    return onChange;
  };

  it('leaves a running watcher', async () => assert.equal(await isFreed(watcher(false)), false));

  it('frees a stopped watcher', async () => assert.ok(await isFreed(watcher(true))));

  // Out here, so that the running watcher's closure does not itself hold the branch.
  const city = () => store.member?.address?.city;
  const garbage = {
    'a computed value whose last watcher stopped'() {
      const derive = () => store.count;
      const count = computed(derive);
      watch(() => count.value, ignore)();
      return derive;
    },
    'a removed branch that was watched'() {
      store.member = { address: { city: 'London' } };
      const { address } = store.member;
      watch(city, ignore);
      batch(() => (address.city = 'Paris'));
      delete store.member;
      return address;
    },
    'a replaced list whose items live on'() {
      store.list = [{ n: 1 }, { n: 2 }];
      const { list } = store;
      store.list = list.filter(({ n }) => n > 1);
      return list;
    },
    'a separate store that was the last to be written'() {
      const local = createStore({ list: [] });
      local.list.push(1);
      return local;
    },
    "a render's store that a long-lived computed value read"() {
      const local = createStore({ member: { name: 'Ada' } });
      kernel.withStore(local, () => snapshot(greeting.value));
      return local.member;
    },
  };
  const settings = createStore({ word: 'Hello' });
  const greeting = computed(() => [settings.word, store.member]);

  for (const [name, make] of Object.entries(garbage)) it(`frees ${name}`, async () => assert.ok(await isFreed(make)));
});

it('gives a computed value as a plain object, which a framework may wrap in a proxy', () => {
  const one = computed(() => 1);
  assert.deepEqual([new Proxy(one, {}).value, { ...one }], [1, { value: 1 }]);
});
