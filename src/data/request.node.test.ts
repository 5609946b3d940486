import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { asked, server, withDataServer } from '../../test/support/data-server.js';
import { gate, loopback, until } from '../../test/support/loopback.js';
import { configure, request, RequestError } from './index.js';

withDataServer();
const inTurn = (...replies) => (server.answer = () => replies.shift());
const schema = (validate) => ({ '~standard': { validate } });
const timers = () => process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length;

describe('replies', () => {
  for (const [name, reply, expected] of [
    ['JSON', { body: { a: 1 } }, { a: 1 }],
    ['JSON after a byte-order mark', { text: '\uFEFF[1]' }, [1]],
    ['false', { body: false }, false],
    ['a 204 as null', { status: 204 }, null],
    ['a blank body as null', { text: ' \n' }, null],
  ]) {
    it(`reads ${name}`, async () => {
      inTurn(reply);
      assert.deepEqual(await request('/x'), expected);
    });
  }

  for (const [name, reply, expected] of [
    ['an HTML page', { text: '\n<!doctype html>' }, { kind: 'format', status: 200, message: /GET \/x.*HTML page/ }],
    ['broken JSON', { text: '{"a":' }, { kind: 'format', message: /broken JSON/ }],
    ['an HTML error page', { status: 500, text: '<h1>Oops' }, { kind: 'status', status: 500, body: undefined }],
    ['a JSON error', { status: 422, body: { name: 'Taken' } }, { kind: 'status', body: { name: 'Taken' } }],
  ]) {
    it(`names ${name}, and does not ask again`, async () => {
      inTurn(reply);
      await assert.rejects(request('/x'), expected);
      assert.equal(asked().length, 1);
    });
  }

  for (const [kind, wrap] of [
    ['synchronous', (verdict) => verdict],
    ['asynchronous', async (verdict) => verdict],
  ]) {
    it(`takes the value or the issues of a ${kind} schema`, async () => {
      const issues = [{ message: 'Required', path: ['people', { key: 0 }, 'name'] }];
      const named = schema(({ name }) => wrap(name ? { value: name.trim() } : { issues }));
      inTurn({ body: { name: ' Ada ' } }, { body: {} });
      assert.equal(await request('/x', { schema: named }), 'Ada');
      await assert.rejects(request('/x', { schema: named }), { kind: 'invalid', message: /people\.0\.name: Required/ });
    });
  }

  it('does not take a schema that throws for a network failure', async () => {
    server.answer = () => ({ body: {} });
    await assert.rejects(request('/x', { schema: schema(({ a }) => a.b) }), TypeError);
    assert.equal(asked().length, 1);
  });
});

describe('retries', () => {
  for (const method of ['GET', 'PUT', 'DELETE']) {
    it(`repeats a ${method} after passing failures`, async () => {
      inTurn({ drop: true }, { status: 503 }, { body: 'fine' });
      assert.equal(await request('/x', { method }), 'fine');
    });
  }

  for (const method of ['POST', 'patch']) {
    it(`never repeats a ${method}`, async () => {
      inTurn({ drop: true }, { status: 503, headers: { 'retry-after': '0' } });
      await assert.rejects(request('/x', { method }), { kind: 'network' });
      await assert.rejects(request('/x', { method }), { status: 503 });
      assert.equal(asked().length, 2);
    });
  }

  it('gives up after the set number', async () => {
    server.answer = () => ({ status: 502 });
    await assert.rejects(request('/x'), RequestError);
    assert.equal(asked().length, 3);
  });

  for (const form of ['seconds', 'a date']) {
    it(`does not return before a Retry-After in ${form}`, async () => {
      const time = form === 'seconds' ? Date.now() + 1000 : Math.ceil(Date.now() / 1000 + 0.3) * 1000;
      const value = form === 'seconds' ? '1' : new Date(time).toUTCString();
      inTurn({ status: 429, headers: { 'retry-after': value } }, { body: 1 });
      await request('/x');
      assert.ok(server.requests[1].at >= time - 2);
    });
  }

  it('fails at once on a Retry-After of more than a minute, and ignores a senseless one', async () => {
    inTurn(...['soon', '3600'].map((value) => ({ status: 503, headers: { 'retry-after': value } })));
    await assert.rejects(request('/x'), { status: 503 });
    assert.equal(asked().length, 2);
  });
});

describe('giving up', () => {
  it('closes a request that takes too long', async () => {
    server.answer = gate;
    await assert.rejects(request('/x', { timeout: 200 }), { kind: 'timeout', message: /200 ms/ });
    await until(() => server.abandoned === asked().length);
  });

  it('takes an endless timeout as no limit', async () => {
    inTurn({ body: 1 });
    assert.equal(await request('/x', { timeout: Infinity }), 1);
  });

  for (const [when, answer] of [
    ['during a request', gate],
    ['between attempts', () => ({ status: 503, headers: { 'retry-after': '50' } })],
  ]) {
    it(`stops on abort ${when}, and leaves no timer`, async () => {
      const before = timers();
      const stopper = new AbortController();
      let replied = false;
      configure({ fetch: (...given) => fetch(...given).finally(() => (replied = true)) });
      server.answer = answer;
      const reply = request('/x', { signal: stopper.signal });
      await until(() => (answer === gate ? asked().length : replied));
      stopper.abort(new Error('Enough'));
      await assert.rejects(reply, /Enough/);
      assert.deepEqual([asked().length, timers()], [1, before]);
    });
  }
});

describe('settings', () => {
  it('adds the base URL, a sorted query, headers and a JSON body', async () => {
    configure({ baseUrl: `${server.url}/v1/`, headers: async () => ({ 'x-team': 'a', 'x-mode': 'usual' }) });
    inTurn({ status: 204 });
    const query = { z: [1, 2], a: 'é&', none: undefined };
    await request('/x#top', { method: 'POST', query, body: { a: 1 }, headers: { 'X-Mode': 'own' } });
    const [{ path, headers, text }] = server.requests;
    assert.deepEqual([path, text], ['/v1/x?a=%C3%A9%26&z=1&z=2', '{"a":1}']);
    assert.deepEqual([headers['x-team'], headers['x-mode'], headers['content-type']], ['a', 'own', 'application/json']);
  });

  it('keeps configured headers from another origin, also through a redirect', async (test) => {
    const other = await loopback(() => ({ body: 'other' }));
    test.after(other.close);
    server.answer = () => ({ status: 302, headers: { location: other.url } });
    configure({ headers: { authorization: 'sample', 'x-key': 'sample' } });
    await request(other.url);
    await assert.rejects(request('/moved'), { kind: 'network' });
    configure({ headers: { authorization: 'sample' } });
    assert.equal(await request('/moved'), 'other');
    assert.equal(other.requests.length, 2);
    assert.doesNotMatch(JSON.stringify(other.requests), /sample/);
  });

  it('refuses an unknown setting, and a number that is none', () => {
    assert.throws(() => configure({ baseURL: '/' }), /no setting "baseURL".*baseUrl/);
    for (const retries of [undefined, NaN, -1, '2']) assert.throws(() => configure({ retries }), /"retries" must be/);
  });
});
