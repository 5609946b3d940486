import assert from 'node:assert/strict';
import { afterEach, describe, it } from 'node:test';
import { runInNewContext } from 'node:vm';
import { createStore, snapshot, store, watch } from './index.js';
import { parsePath, readPath, writePath } from './path.js';

const refusal = (path, what) => ({
  name: 'TypeError',
  message: `${path}: cannot store ${what}. The store holds plain JSON data only.`,
});

describe('what JSON cannot hold', () => {
  const foreign = [
    ['a function', () => {}],
    ['a symbol', Symbol()],
    ['a bigint', 1n],
    ['NaN', NaN],
    ['Infinity', Infinity],
    ['an instance of Date', new Date()],
    ['an instance of Map', new Map()],
    ['an instance of Member', new (class Member {})()],
    ['an instance of Queue', new (class Queue extends Array {})()],
  ];
  for (const [what, value] of foreign) {
    it(`${what} is refused with its path, and nothing changes`, (t) => {
      const initial = { member: { tags: ['a', 'b'] } };
      const state = createStore(initial);
      const { tags } = state.member;
      const changed = t.mock.fn();
      watch(() => state, changed, { deep: true });
      assert.throws(() => (state.member.since = value), refusal('store.member.since', what));
      assert.throws(() => (state.member = { ok: 1, list: [{ value }] }), refusal('store.member.list.0.value', what));
      assert.throws(() => tags.push('c', value), refusal('store.member.tags.3', what));
      assert.throws(() => tags.unshift(value), refusal('store.member.tags.0', what));
      assert.throws(() => tags.splice(-1, 1, 'c', value), refusal('store.member.tags.2', what));
      assert.throws(() => tags.fill(value), refusal('store.member.tags.0', what));
      assert.throws(() => createStore({ a: { value } }), refusal('store.a.value', what));
      assert.deepEqual(snapshot(state), initial);
      assert.equal(changed.mock.callCount(), 0);
    });
  }

  it('a cycle is refused, however it is made', () => {
    const state = createStore({ a: { b: { list: [] } } });
    const { a } = state;
    const loop = { next: {} };
    loop.next.next = loop;
    assert.throws(() => (state.loop = loop), refusal('store.loop.next.next', 'a cycle'));
    assert.throws(() => (a.b.up = { to: a }), refusal('store.a.b.up.to', 'a cycle'));
    assert.throws(() => a.b.list.push(state), refusal('store.a.b.list.0', 'a cycle'));
    assert.throws(() => (store.self = store), refusal('store.self', 'a cycle'));
    delete state.a;
    assert.throws(() => (a.b.up = a), refusal('(a removed branch).up', 'a cycle'));
  });

  it('the same object twice is no cycle', () => {
    const address = { city: 'London' };
    assert.deepEqual(snapshot(createStore({ a: [address, address] })), { a: [address, address] });
  });

  it('symbol keys, accessors, locks and named keys on arrays are refused', () => {
    const state = createStore({ name: 'Ada', list: [] });
    const locked = refusal('store.name', 'an accessor or a locked property');
    assert.throws(() => (state[Symbol('id')] = 1), refusal('store.Symbol(id)', 'a symbol key'));
    for (const key of ['total', '-1', '01', '4294967295']) {
      assert.throws(() => (state.list[key] = 1), refusal(`store.list.${key}`, 'a named key on an array'));
    }
    for (const descriptor of [{ get: () => 1 }, { enumerable: false }, { value: 1, configurable: false }]) {
      assert.throws(() => Object.defineProperty(state, 'name', descriptor), locked);
    }
    assert.throws(() => (state.list.length = -1), /store\.list\.length: -1 is no length/);
    assert.throws(() => Object.freeze(state), TypeError);
    assert.throws(() => Object.setPrototypeOf(state, null), TypeError);
    assert.deepEqual(snapshot(state), { name: 'Ada', list: [] });
  });

  it('the named keys of an assigned array are left out, as in JSON', () => {
    assert.deepEqual(snapshot(createStore({ found: /b/.exec('abc') })), { found: ['b'] });
  });

  it('data from another frame, with no prototype, or frozen is plain enough', () => {
    const state = createStore({
      framed: runInNewContext('({ list: [1] })'),
      bare: Object.create(null),
      frozen: Object.freeze({ n: 1 }),
    });
    state.frozen.n++;
    assert.deepEqual(snapshot(state), { framed: { list: [1] }, bare: {}, frozen: { n: 2 } });
  });
});

describe('copies', () => {
  it('an assigned object is copied, and so is a branch of another store', () => {
    const member = { tags: [] };
    const one = createStore({ member });
    const other = createStore({ member: one.member });
    member.tags.push('plain');
    one.member.tags.push('one');
    assert.deepEqual([member.tags, snapshot(one.member.tags), snapshot(other.member.tags)], [['plain'], ['one'], []]);
  });

  it('createStore takes only a plain object, and is separate from the shared store', () => {
    for (const wrong of [[], null, 'open', new Map()]) assert.throws(() => createStore(wrong), /plain object/);
    createStore().open = true;
    assert.equal(store.open, undefined);
  });

  it('a snapshot is deep and inert', () => {
    const state = createStore({ member: { tags: ['admin'] } });
    const plain = snapshot(state);
    plain.member.tags.push('copy');
    state.member.tags.push('live');
    assert.deepEqual(plain, { member: { tags: ['admin', 'copy'] } });
    assert.deepEqual(snapshot(state.member.tags), ['admin', 'live']);
    assert.deepEqual([null, undefined, 'text'].map(snapshot), [null, undefined, 'text']);
  });

  it('structuredClone takes a snapshot, but not the live store', () => {
    const state = createStore({ list: [{ n: 1 }] });
    assert.throws(() => structuredClone(state), { name: 'DataCloneError' });
    assert.deepEqual(structuredClone(snapshot({ ...state })), { list: [{ n: 1 }] });
  });

  for (const [name, read] of Object.entries({ snapshot, 'JSON.stringify': (v) => JSON.parse(JSON.stringify(v)) })) {
    it(`${name} in a selector follows every depth`, () => {
      const state = createStore({ list: [{ n: 1 }] });
      const seen = [];
      watch(
        () => read(state),
        (now) => seen.push(now),
      );
      state.list[0].n++;
      assert.deepEqual(seen, [{ list: [{ n: 2 }] }]);
    });
  }
});

describe('paths', () => {
  it('are written with dots or brackets', () => {
    assert.deepEqual(parsePath(' items[0][1].name '), ['items', '0', '1', 'name']);
    assert.deepEqual(parsePath('items.0'), ['items', '0']);
    for (const wrong of ['', 'a..b', '.a', 'a.', 'a b', 'a[b]', 'a[0]b', '{$store.a}']) {
      assert.equal(parsePath(wrong), undefined, wrong);
    }
  });

  it('writing creates the missing branches in one change', (t) => {
    const state = createStore({ order: null });
    const changed = t.mock.fn();
    watch(() => state, changed, { deep: true });
    writePath(state, parsePath('order.items.0.title'), 'Tea');
    assert.deepEqual(snapshot(state), { order: { items: [{ title: 'Tea' }] } });
    assert.equal(changed.mock.callCount(), 1);
  });

  it('writing through a value that is no branch names both', () => {
    const write = () => writePath(createStore({ member: 'Ada' }), ['member', 'name'], 'Grace');
    assert.throws(write, /store\.member\.name: cannot write here, because store\.member is a string/);
  });

  it('reading follows the path, and no sibling', (t) => {
    const state = createStore({ member: {} });
    const select = t.mock.fn(() => readPath(state, ['member', 'name']));
    watch(select, () => {});
    state.member.age = 36;
    state.member.name = 'Ada';
    assert.deepEqual(
      select.mock.calls.map((call) => call.result),
      [undefined, 'Ada'],
    );
  });
});

describe('prototypes', () => {
  afterEach(() => assert.deepEqual([{}.admin, [].admin, Object.admin], [undefined, undefined, undefined]));

  for (const [kind, make] of Object.entries({ 'a store': createStore, 'plain data': (data) => data })) {
    for (const path of ['__proto__', '__proto__.admin', 'constructor.prototype.admin', 'a.__proto__.admin']) {
      it(`${path} in ${kind} is only a path of ordinary keys`, () => {
        const state = make({ a: {} });
        assert.equal(readPath(state, parsePath(path)), undefined);
        writePath(state, parsePath(path), { admin: true });
        assert.deepEqual(snapshot(readPath(state, parsePath(path))), { admin: true });
        assert.equal(state.admin, undefined);
      });
    }
  }

  it('a path cannot reach those of arrays', () => {
    const state = createStore({ list: [] });
    for (const path of ['list.__proto__.admin', 'list.constructor.prototype.admin', 'list.push']) {
      assert.equal(readPath(state, parsePath(path)), undefined);
      assert.throws(() => writePath(state, parsePath(path), true), /a named key on an array/);
    }
  });

  it('__proto__ in JSON stays a key', () => {
    const json = '{"__proto__":{"admin":true},"member":{"__proto__":{"admin":true}}}';
    const state = createStore(JSON.parse(json));
    assert.deepEqual([state.admin, state.member.admin, snapshot(state).admin], [undefined, undefined, undefined]);
    assert.equal(JSON.stringify(state), json);
    assert.equal(JSON.stringify(snapshot(state)), json);
  });
});
