import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { asked, server, withDataServer } from '../../test/support/data-server.js';
import { gate, until } from '../../test/support/loopback.js';
import { snapshot, store, watch } from '../store/index.js';
import { configure, flush, live, model, resource } from './index.js';

withDataServer();
const counting = () => (server.answer = () => ({ body: asked().length }));
const echoing = () => (server.answer = ({ path }) => (path.includes('bad') ? { status: 404 } : { body: path }));

/** Starts a load whose reply is held back, and gives the function that lets it land. */
async function held(start, body) {
  const [reply, usual, count] = [gate(), server.answer, asked().length];
  server.answer = () => reply;
  const loading = start();
  await until(() => asked().length > count);
  server.answer = usual;
  return () => (reply.open({ body }), loading);
}

describe('a resource', () => {
  it('keeps data for its maximum age, then shows it while it refreshes', async () => {
    counting();
    const members = resource('/members', { into: 'members', maxAge: 60 });
    const seen = [];
    const stop = watch(
      () => `${members.status} ${members.data}`,
      (now) => seen.push(now),
    );
    await members.load();
    await members.load();
    store.timestamps.members -= 61_000;
    await members.load();
    stop();
    assert.deepEqual(seen, ['loading undefined', 'ready 1', 'refreshing 1', 'ready 2']);
  });

  it('keeps old data after a failure, which nobody has to catch', async () => {
    counting();
    const one = resource('/x');
    await one.load();
    server.answer = () => ({ status: 500 });
    void one.refresh();
    await until(() => one.status === 'error');
    assert.deepEqual([one.data, one.error.status], [1, 500]);
  });

  it('makes one request for fifty who ask, whatever their branches', async () => {
    counting();
    const all = Array.from({ length: 50 }, (_, n) => resource('/x', { into: n % 2 ? `copy${n}` : undefined }).load());
    assert.deepEqual(await Promise.all(all), Array(50).fill(1));
  });

  it('drops a reply that was on its way at a flush, and reloads what is kept', async () => {
    counting();
    const one = resource('/x');
    const release = one.keep();
    const land = await held(one.load, 'old');
    flush();
    await until(() => one.data === 2);
    await land();
    assert.equal(one.data, 2);
    release();
  });

  it('flushes a branch, or an address and what is under it', async () => {
    echoing();
    await Promise.all(['/a', '/a/1', '/a?q', '/ab'].map((url) => resource(url).load()));
    await resource('/c', { into: 'shop.items' }).load();
    flush('/a');
    flush('shop.items');
    assert.deepEqual(snapshot([store.cache, store.shop, Object.keys(store.timestamps)]), [
      { '/ab': '/ab' },
      {},
      ['/ab'],
    ]);
  });

  it('gives a branch to the latest address, however slow the one before', async () => {
    echoing();
    const [first, second] = ['/1', '/2'].map((url) => resource(url, { into: 'member', maxAge: 60 }));
    const land = await held(first.load, 'late');
    await second.load();
    assert.equal(await land(), 'late');
    first.flush();
    assert.deepEqual([store.member, first.data, first.status], ['/2', undefined, 'idle']);
  });

  it('does not join a request from before a flush, after its branch turned away and back', async () => {
    echoing();
    const [first, second] = ['/1', '/2'].map((url) => resource(url, { into: 'member' }));
    const land = await held(first.load, 'old');
    await second.load();
    flush('/1');
    await Promise.all([first.load(), land()]);
    assert.equal(store.member, '/1');
  });

  it('lets a watcher load again as the branch changes address', async () => {
    echoing();
    const [first, second] = ['/1', '/2'].map((url) => resource(url, { into: 'member' }));
    await first.load();
    const land = await held(first.refresh, 'old');
    let again;
    const stop = watch(
      () => store.member,
      () => (again ??= second.load()),
    );
    await Promise.all([second.load(), land()]);
    stop();
    assert.equal(await again, '/2');
  });

  it('starts a new request for a watcher that refreshes on a reply', async () => {
    counting();
    const one = resource('/x');
    const stop = watch(
      () => one.data,
      (count) => count < 3 && one.refresh(),
    );
    await one.load();
    await until(() => one.data === 3 && one.status === 'ready');
    stop();
  });

  it('tells the address "members" from the branch "members"', async () => {
    echoing();
    await Promise.all([resource('members').load(), resource('/team', { into: 'members' }).load()]);
    assert.deepEqual([store.cache.members, store.members], ['/members', '/team']);
  });

  it('reports what the store refuses', async () => {
    counting();
    const one = resource('/x', { schema: { '~standard': { validate: () => ({ value: new Date() }) } } });
    await assert.rejects(one.load(), /plain JSON/);
    assert.equal(one.error.kind, 'invalid');
  });
});

describe('the cache', () => {
  const keys = () => ['cache', 'timestamps', 'requests'].map((branch) => Object.keys(store[branch]).sort().join());

  it('is bounded, failures and timestamps included, but never drops what is kept or named', async () => {
    echoing();
    configure({ cacheSize: 2 });
    const release = resource('/kept').keep();
    await resource('/named', { into: 'named' }).load();
    for (const url of ['/kept', '/1', '/bad1', '/2', '/bad2', '/3', '/bad3']) await resource(url).load().catch(String);
    assert.deepEqual(keys(), ['/3,/kept', '/3,/kept,named', '/3,/bad3,/kept,named']);
    release();
    await until(() => !store.cache['/kept']);
  });

  it('bounds and flushes what was restored into it later', async () => {
    echoing();
    configure({ cacheSize: 2 });
    await resource('/1').load();
    Object.assign(store.cache, { '/old1': 1, '/old2': 2 });
    await resource('/2').load();
    assert.equal(keys()[0], '/1,/2');
    store.cache['/old3'] = 3;
    flush();
    assert.deepEqual(keys(), ['', '', '']);
  });
});

describe('a model', () => {
  const ada = { id: 1, name: 'Ada' };
  const members = model('/members', { maxAge: 60 });
  const rest = () =>
    (server.answer = ({ method, path, text }) => {
      if (method === 'GET') return { body: path.startsWith('/members/1') ? ada : [ada] };
      return method === 'POST' ? { status: 201, body: { id: 2, ...JSON.parse(text) } } : { status: 204 };
    });

  it('finds, saves and removes, and shows each change in lists at once', async () => {
    rest();
    assert.deepEqual(snapshot([await members.findAll({ q: 'a' }), await members.findOne(1)]), [[ada], ada]);
    await members.save({ id: 1, name: 'Augusta' });
    assert.deepEqual([members.all({ q: 'a' }).data[0].name, (await members.findOne(1)).name], ['Augusta', 'Augusta']);
    assert.deepEqual(await members.save({ name: 'Grace' }), { id: 2, name: 'Grace' });
    await members.remove(1);
    assert.deepEqual([members.all({ q: 'a' }).data.length, members.one(1).data], [0, undefined]);
    await members.findAll({ q: 'a' });
    const list = 'GET /members?q=a';
    assert.deepEqual(asked(), [list, 'GET /members/1', 'PUT /members/1', 'POST /members', 'DELETE /members/1', list]);
  });

  it('lets no reply from before a save undo it', async () => {
    rest();
    const land = await held(() => members.findOne(1), ada);
    await members.save({ id: 1, name: 'Augusta' });
    assert.deepEqual([(await land()).name, members.one(1).data.name], ['Augusta', 'Augusta']);
  });

  it('makes other views of a saved record stale, and leaves them on show', async () => {
    rest();
    const full = resource('/members/1?expand=all', { maxAge: 60 });
    await full.load();
    await members.save(ada);
    assert.equal(full.data.name, 'Ada');
    await full.load();
    assert.equal(asked().length, 3);
  });

  it('changes nothing when a save is refused, and forgets when its reply does not fit', async () => {
    rest();
    const validate = (value) => (value.name ? { value } : { issues: [{ message: 'No name' }] });
    const checked = model('/members', { schema: { '~standard': { validate } } });
    await checked.findAll();
    server.answer = () => ({ status: 409 });
    await assert.rejects(checked.save({ id: 1, name: 'X' }), { status: 409 });
    assert.deepEqual(snapshot(checked.all().data), [ada]);
    server.answer = () => ({ body: { ok: true } });
    await assert.rejects(checked.save({ id: 1, name: 'X' }), /No name/);
    assert.equal(checked.all().data, undefined);
  });

  it('escapes ids, and refuses those that would name another address', async () => {
    echoing();
    assert.equal(await members.findOne('a/b?c'), '/members/a%2Fb%3Fc');
    for (const id of ['', '..', undefined]) await assert.rejects(members.remove(id), /cannot be a record's id/);
  });
});

describe('polling', () => {
  it('carries on after a failure, and leaves no timer when stopped', async () => {
    const timers = () => process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length;
    const before = timers();
    server.answer = () => (asked().length === 2 ? { status: 500 } : { body: asked().length });
    const stop = live('/count', { into: 'count', every: 0.005 });
    await until(() => store.count > 2);
    stop();
    await until(() => store.requests.count.status === 'ready');
    assert.equal(timers(), before);
  });

  it('loads at once after a flush, however long the wait', async () => {
    counting();
    const stop = live('/count', { into: 'count', every: Infinity });
    await until(() => store.count === 1);
    flush('count');
    await until(() => store.count === 2);
    stop();
  });

  it('refuses wrong options', () => {
    for (const options of [{}, { into: 'a', via: 'post' }, { into: 'a', every: 0 }, { into: 'a b' }]) {
      assert.throws(() => live('/x', options), TypeError);
    }
  });
});
