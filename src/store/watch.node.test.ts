import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { batch, computed, createStore, snapshot, watch } from './index.js';
import { kernel } from './kernel.js';

function record(select, options?) {
  const calls = [];
  watch(select, (now, before) => calls.push([now, before]), options);
  return calls;
}

describe('watch', () => {
  it('runs before the write returns, with the new and old value, and not on subscribing', () => {
    const state = createStore({ member: { name: 'Ada' } });
    const calls = record(() => state.member.name);
    assert.deepEqual(calls, []);
    state.member.name = 'Grace';
    assert.deepEqual(calls, [['Grace', 'Ada']]);
  });

  it('does not even select after an equal value or a write elsewhere', (t) => {
    const state = createStore({ member: { name: 'Ada', age: 36 } });
    const select = t.mock.fn(() => state.member.name);
    record(select);
    state.member.name = 'Ada';
    state.member.age++;
    state.member.city = 'London';
    delete state.absent;
    assert.equal(select.mock.callCount(), 1);
  });

  it('follows a path that comes, is replaced and goes', () => {
    const state = createStore();
    const calls = record(() => state.member?.name);
    state.member = { name: 'Ada' };
    const first = state.member;
    state.member = { name: 'Ada', age: 36 };
    first.name = 'Nobody';
    state.member = { name: 'Grace' };
    delete state.member;
    assert.deepEqual(calls, [
      ['Ada', undefined],
      ['Grace', 'Ada'],
      [undefined, 'Grace'],
    ]);
  });

  it('depends only on what it read last', (t) => {
    const state = createStore({ formal: true, title: 'Countess', name: 'Ada' });
    const select = t.mock.fn(() => (state.formal ? state.title : state.name));
    const calls = record(select);
    state.formal = false;
    state.title = 'Lady';
    assert.equal(select.mock.callCount(), 2);
    state.name = 'Augusta';
    assert.deepEqual(calls.at(-1), ['Augusta', 'Ada']);
  });

  it('does not depend on what its callback reads', (t) => {
    const state = createStore({ page: 1, size: 10 });
    const select = t.mock.fn(() => state.page);
    watch(select, () => state.size);
    state.page++;
    state.size++;
    assert.equal(select.mock.callCount(), 2);
  });

  it('compares the arrays that a selector makes by their items', () => {
    const state = createStore({ scores: [1, 8] });
    const calls = record(() => [NaN, ...state.scores.filter((score) => score > 5)]);
    state.scores.push(2);
    assert.equal(calls.length, 0);
    state.scores.push(9);
    assert.equal(calls.length, 1);
  });

  it('stops for good, even while it waits to run', () => {
    const state = createStore({ count: 0 });
    const calls = [];
    const stop = watch(
      () => state.count,
      (now) => calls.push(now),
    );
    state.count++;
    batch(() => {
      state.count++;
      stop();
    });
    stop();
    state.count++;
    assert.deepEqual(calls, [1]);
  });

  it('may be stopped by an earlier watcher of the same write', (t) => {
    const state = createStore({ count: 0 });
    const late = t.mock.fn();
    watch(
      () => state.count,
      () => stop(),
    );
    const stop = watch(() => state.count, late);
    state.count++;
    assert.equal(late.mock.callCount(), 0);
  });

  it('stays silent on subscribing when its selector fills in a default', () => {
    const state = createStore();
    const calls = record(() => (state.page ??= 1));
    state.page++;
    assert.deepEqual(calls, [[2, 1]]);
  });

  it('says what it takes when given something else', () => {
    assert.throws(() => watch('member.name', () => {}), /watch\(\) takes two functions/);
    assert.throws(() => watch(() => 1), /watch\(\) takes two functions/);
  });
});

describe('keys', () => {
  const readers = {
    'Object.keys': (object) => Object.keys(object),
    'for…in': (object) => {
      let names = '';
      for (const name in object) names += name;
      return names;
    },
    in: (object) => 'city' in object,
    'Object.hasOwn': (object) => Object.hasOwn(object, 'city'),
  };
  for (const [name, read] of Object.entries(readers)) {
    it(`${name} notices an added and a deleted key once each, and no changed value`, () => {
      const state = createStore({ name: 'Ada' });
      const calls = record(() => read(state));
      state.city = 'London';
      assert.equal(calls.length, 1);
      state.city = 'Paris';
      assert.equal(calls.length, 1);
      delete state.city;
      assert.equal(calls.length, 2);
    });
  }

  it('assigning undefined removes the key, and null is a value', () => {
    const state = createStore({ name: 'Ada', city: 'London', age: undefined });
    state.name = undefined;
    state.city = null;
    assert.deepEqual(Object.entries(state), [['city', null]]);
  });

  it('a key may be named like an inherited member', () => {
    const state = createStore();
    const calls = record(() => state.valueOf);
    state.valueOf = 3;
    delete state.valueOf;
    assert.deepEqual(
      calls.map(([now]) => now),
      [3, Object.prototype.valueOf],
    );
  });
});

describe('arrays', () => {
  const changes = {
    push: (list) => list.push(4, 5),
    pop: (list) => list.pop(),
    shift: (list) => list.shift(),
    unshift: (list) => list.unshift(4, 5),
    'splice in': (list) => list.splice(1, 1, 7, 8, 9),
    'splice out': (list) => list.splice(-3, 2),
    sort: (list) => list.sort((a, b) => a - b),
    reverse: (list) => list.reverse(),
    fill: (list) => list.fill(0, 1),
    copyWithin: (list) => list.copyWithin(0, 1),
    'a shorter length': (list) => (list.length = 1),
    'a longer length': (list) => (list.length = 5),
    'a write past the end': (list) => (list[5] = 1),
    'a deleted item': (list) => delete list[1],
  };
  for (const [name, change] of Object.entries(changes)) {
    it(`${name} acts as on a plain array, and notifies once`, () => {
      const plain = [3, 1, 2];
      const { list } = createStore({ list: plain });
      const calls = record(() => list.join());
      const deep = record(() => list, { deep: true });
      const lengths = record(() => list.length);
      const keys = record(() => Object.keys(list));
      assert.deepEqual(snapshot(change(list)), change(plain));
      assert.deepEqual(snapshot(list), plain);
      assert.deepEqual(calls, [[plain.join(), '3,1,2']]);
      assert.equal(deep.length, 1);
      assert.deepEqual(lengths, plain.length === 3 ? [] : [[plain.length, 3]]);
      assert.equal(keys.length, Object.keys(plain).join() === '0,1,2' ? 0 : 1);
    });
  }

  it('a change that changes nothing notifies nobody', () => {
    const { list } = createStore({ list: [1, 2] });
    const calls = record(() => list, { deep: true });
    list.sort();
    list.push();
    list.splice(0, 0);
    list.length = 2;
    assert.deepEqual(calls, []);
  });

  it('cutting the length tells those who read the lost items', () => {
    const { list } = createStore({ list: ['a', 'b'] });
    const [kept, lost] = [record(() => list[0]), record(() => list[1])];
    list.length = 1;
    assert.deepEqual([kept, lost], [[], [[undefined, 'b']]]);
  });

  it('items keep their identity and their watchers when they move', () => {
    const state = createStore({ list: [{ rank: 2 }, { rank: 1 }, { rank: 3 }] });
    const item = state.list[0];
    const calls = record(() => item, { deep: true });
    state.list.sort((a, b) => a.rank - b.rank).reverse();
    state.list = state.list.filter(({ rank }) => rank < 3);
    assert.equal(state.list.indexOf(item), 0);
    assert.equal(calls.length, 0);
    state.list[0].rank = 9;
    assert.equal(calls.length, 1);
  });

  it('pushing does not make the caller depend on the array', (t) => {
    const { log } = createStore({ log: [] });
    const select = t.mock.fn(() => log.push('selected'));
    record(select);
    log.push('other');
    assert.equal(select.mock.callCount(), 1);
  });
});

describe('batch', () => {
  it('runs each watcher once, when the outermost batch ends, and returns the result', () => {
    const state = createStore({ first: 'Ada', last: 'Byron' });
    const calls = record(() => `${state.first} ${state.last}`);
    const result = batch(() => {
      batch(() => (state.first = 'Grace'));
      state.last = 'Hopper';
      assert.deepEqual(calls, []);
      return state.first;
    });
    assert.equal(result, 'Grace');
    assert.deepEqual(calls, [['Grace Hopper', 'Ada Byron']]);
  });

  it('notifies nobody of a write that it undoes', () => {
    const state = createStore({ count: 0 });
    const calls = record(() => state.count);
    batch(() => {
      state.count++;
      state.count--;
    });
    assert.deepEqual(calls, []);
  });

  it('still notifies when its function throws', () => {
    const state = createStore({ count: 0 });
    const calls = record(() => state.count);
    const fail = () => {
      state.count++;
      throw new Error('half way');
    };
    assert.throws(() => batch(fail), /half way/);
    state.count++;
    assert.equal(calls.length, 2);
  });
});

describe('a deep watcher', () => {
  it('runs once for each change inside its branch, and for none outside', () => {
    const state = createStore({ member: { address: { city: 'London' }, tags: [] }, other: 0 });
    const [deep, shallow] = [record(() => state.member, { deep: true }), record(() => state.member)];
    state.member.address.city = 'Paris';
    state.member.tags.push({ name: 'admin' });
    state.member.tags[0].name = 'owner';
    const { address } = state.member;
    delete state.member.address;
    address.city = 'Rome';
    state.other++;
    assert.deepEqual([deep.length, shallow.length], [4, 0]);
  });

  it('sees a shared branch through each place that holds it', () => {
    const state = createStore({ list: [{ done: false }], view: {} });
    state.view.selected = state.list[0];
    const all = [state, state.list, state.view].map((branch) => record(() => branch, { deep: true }));
    state.view.selected.done = true;
    assert.deepEqual(
      all.map((calls) => calls.length),
      [1, 1, 1],
    );
  });

  it('takes several branches at once', () => {
    const state = createStore({ a: { n: 0 }, b: { n: 0 }, c: { n: 0 } });
    const calls = record(() => [state.a, state.b], { deep: true });
    for (const name of 'abc') state[name].n++;
    assert.equal(calls.length, 2);
  });

  it('sees what changed while its branch was being moved', () => {
    const state = createStore({ todo: [{ tags: [] }], done: [] });
    const card = state.todo[0];
    const calls = record(() => card, { deep: true });
    batch(() => {
      state.todo.pop();
      card.tags.push('finished');
      state.done.push(card);
    });
    assert.equal(calls.length, 1);
  });

  it('keeps following a branch that has left the store', () => {
    const state = createStore({ draft: { tags: [] } });
    const { draft } = state;
    const calls = record(() => draft, { deep: true });
    delete state.draft;
    assert.equal(calls.length, 0);
    draft.tags.push('kept');
    assert.equal(calls.length, 1);
  });
});

describe('a watcher that throws', () => {
  it('is reported, and stops neither the write, the others nor itself', (t) => {
    const report = t.mock.method(console, 'error', () => {});
    const state = createStore({ count: 0 });
    watch(
      () => state.count,
      (now) => assert.fail(`failed at ${now}`),
    );
    const calls = record(() => state.count);
    state.count++;
    state.count++;
    assert.equal(calls.length, 2);
    assert.deepEqual(
      report.mock.calls.map((call) => call.arguments[0].message),
      ['failed at 1', 'failed at 2'],
    );
  });

  it('in its selector recovers when the data does', (t) => {
    const report = t.mock.method(console, 'error', () => {});
    const state = createStore({ member: { name: 'Ada' } });
    const calls = record(() => state.member.name);
    state.member = null;
    state.member = { name: 'Grace' };
    assert.equal(report.mock.callCount(), 1);
    assert.deepEqual(calls, [['Grace', 'Ada']]);
  });

  it('on subscribing throws to the caller and leaves nothing behind', (t) => {
    const state = createStore();
    const select = t.mock.fn(() => state.member.name);
    assert.throws(() => record(select), TypeError);
    state.member = { name: 'Ada' };
    assert.equal(select.mock.callCount(), 1);
  });
});

describe('watchers that write', () => {
  const feed = (state, from, to, next = (now) => now + 1) =>
    watch(
      () => state[from],
      (now) => (state[to] = next(now)),
    );

  it('may correct their own value', () => {
    const state = createStore({ volume: 0 });
    feed(state, 'volume', 'volume', (now) => Math.min(now, 10));
    state.volume = 11;
    assert.equal(state.volume, 10);
  });

  it('may form a long chain', () => {
    const state = createStore();
    for (let step = 0; step < 1000; step++) feed(state, step, step + 1);
    state[0] = 0;
    assert.equal(state[1000], 1000);
  });

  it('end in an error that names the path when they feed each other, and the store works on', () => {
    const state = createStore({ game: { ping: 0, pong: 0 } });
    const doubled = computed(() => state.game.ping * 2);
    const stop = feed(state.game, 'ping', 'pong');
    feed(state.game, 'pong', 'ping');
    const bystander = record(() => doubled.value);
    for (const start of [1, -1000]) {
      assert.throws(() => (state.game.ping = start), /^Error: store\.game\.p[io]ng: watchers keep waking each other/);
      assert.equal(bystander.at(-1)[0], state.game.ping * 2);
    }
    stop();
    state.game.pong = 5;
    assert.deepEqual([state.game.ping, bystander.at(-1)[0]], [6, 12]);
  });

  it('cannot hide a loop by subscribing anew each time', () => {
    const state = createStore({ count: 0 });
    const once = () => {
      const stop = watch(
        () => state.count,
        (now) => {
          stop();
          once();
          if (now < 10_000) state.count++;
        },
      );
    };
    once();
    assert.throws(() => state.count++, /store\.count: watchers keep waking each other/);
  });
});

describe('computed', () => {
  it('is worked out when read, and again only after what it read has changed', (t) => {
    const state = createStore({ tags: ['admin'], other: 0 });
    const derive = t.mock.fn(() => state.tags.length);
    const count = computed(derive);
    assert.equal(derive.mock.callCount(), 0);
    assert.equal(count.value, 1);
    state.other++;
    assert.equal(count.value, 1);
    state.tags.push('owner');
    assert.equal(derive.mock.callCount(), 1);
    assert.equal(count.value, 2);
  });

  it('is fresh inside a batch, whose watchers still run', () => {
    const state = createStore({ price: 1 });
    const total = computed(() => state.price * 2);
    const calls = record(() => total.value);
    batch(() => {
      state.price = 2;
      assert.equal(total.value, 4);
    });
    assert.deepEqual(calls, [[4, 2]]);
  });

  it('never shows a watcher half of a change', () => {
    const state = createStore({ net: 100 });
    const tax = computed(() => state.net / 5);
    const gross = computed(() => state.net + tax.value);
    const calls = record(() => `${tax.value}/${gross.value}`);
    state.net = 200;
    assert.deepEqual(calls, [['40/240', '20/120']]);
  });

  it('shields its readers while its value stays the same', (t) => {
    const state = createStore({ count: 1 });
    const any = computed(() => state.count > 0);
    const select = t.mock.fn(() => any.value);
    record(select);
    state.count++;
    assert.equal(select.mock.callCount(), 1);
  });

  it('stays right after its last watcher has left', () => {
    const state = createStore({ count: 1 });
    const doubled = computed(() => state.count * 2);
    watch(() => doubled.value, assert.fail)();
    state.count = 4;
    assert.equal(doubled.value, 8);
  });

  it('throws to each reader, and recovers', () => {
    const state = createStore();
    const name = computed(() => state.member.name);
    assert.throws(() => name.value, TypeError);
    assert.throws(() => name.value, TypeError);
    state.member = { name: 'Ada' };
    assert.equal(name.value, 'Ada');
  });

  it('cannot be assigned', () => {
    assert.throws(() => (computed(() => 1).value = 2), TypeError);
  });

  it('refuses to read itself', () => {
    const one = computed(() => other.value);
    const other = computed(() => one.value);
    assert.throws(() => one.value, /reads itself/);
  });

  it('refuses to write, but may make a store', () => {
    const state = createStore({ scores: [2, 1] });
    assert.throws(() => computed(() => (state.cart ??= [])).value, /store\.cart: cannot write inside computed/);
    assert.throws(() => computed(() => state.scores.sort()).value, /store\.scores\.0: cannot write inside computed/);
    assert.deepEqual(snapshot(state), { scores: [2, 1] });
    assert.equal(computed(() => createStore({ open: true })).value.open, true);
  });
});

describe('the tracker that elements render in', () => {
  it('asks for a render when what was read changes, until stopped, and again once restarted', (t) => {
    const state = createStore({ name: 'Ada', age: 36 });
    const request = t.mock.fn();
    const tracker = kernel.tracker(request);
    tracker.track(() => state.name);
    state.age++;
    assert.equal(request.mock.callCount(), 0);
    state.name = 'Grace';
    tracker.stop();
    state.name = 'Hedy';
    assert.equal(request.mock.callCount(), 1);
    tracker.track(() => state.name);
    state.name = 'Mary';
    assert.equal(request.mock.callCount(), 2);
  });

  it('asks again when a render changes what it had already read', (t) => {
    const state = createStore({ unread: 3 });
    const request = t.mock.fn();
    kernel.tracker(request).track(() => state.unread && (state.unread = 0));
    assert.equal(request.mock.callCount(), 1);
  });
});
