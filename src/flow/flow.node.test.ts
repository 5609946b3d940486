import Ajv from 'ajv';
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { after, describe, it } from 'node:test';
import { gate } from '../../test/support/loopback.js';
import { snapshot, store } from '../store/index.js';
import { Flow, loadFlow, registerAction } from './index.js';

/** A real server. `answer` gives JSON, or `[status, body]`, or the bytes of a file. */
async function serve(answer) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const seen = { method: request.method, url: request.url, headers: request.headers, body: await text(request) };
    requests.push(seen);
    const reply = await answer(seen);
    const [status, body] = Array.isArray(reply) ? reply : [200, reply];
    response.writeHead(status).end(Buffer.isBuffer(body) ? body : JSON.stringify(body));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  after(() => server.close().closeAllConnections());
  return { api: `http://127.0.0.1:${server.address().port}`, requests };
}

async function start(actions, { states = {}, api, form = {} } = {}) {
  const log = [];
  const definition = await loadFlow({
    start: 'a',
    config: { api },
    states: { a: {}, b: {}, c: {}, ...states },
    actions,
  });
  const flow = new Flow(definition, {
    emit: (...event) => log.push(event),
    failed: ({ message }) => log.push(message),
    traced: ({ path }) => log.push(path),
  });
  flow.now.form = form;
  await flow.go({ state: 'a' });
  return { flow, log };
}

const mistakes = (source) =>
  loadFlow(source).then(
    () => [],
    ({ problems }) => problems,
  );

describe('an action', () => {
  it('sends any method, query, headers and JSON, keeping the types of whole placeholders', async () => {
    const { api, requests } = await serve(() => ({}));
    const request = {
      method: 'patch',
      url: '{$config.api}/members/{$form.id}',
      query: { q: '{$form.name}' },
      headers: { 'X-Id': 'no. {$form.id}', Authorization: '{$store.none}' },
      body: { all: '{$form}', id: '{$form.id}', list: ['{$form.id}!', 1] },
    };
    await (await start({ save: { request } }, { api, form: { id: 7, name: 'A&B' } })).flow.run('save');
    const [{ method, url, headers, body }] = requests;
    assert.deepEqual(
      [method, url, headers['x-id'], headers.authorization],
      ['PATCH', '/members/7?q=A%26B', 'no. 7', undefined],
    );
    assert.deepEqual(JSON.parse(body), { all: { id: 7, name: 'A&B' }, id: 7, list: ['7!', 1] });
  });

  it('sends a form body', async () => {
    const { api, requests } = await serve(() => ({}));
    const { flow } = await start(
      { save: { request: { url: '{$config.api}/', form: '{$form}' } } },
      { api, form: { a: { b: 'x y' }, days: [1, 2] } },
    );
    await flow.run('save');
    assert.deepEqual([requests[0].method, decodeURIComponent(requests[0].body)], ['POST', 'a[b]=x+y&days=1&days=2']);
  });

  it('chains like a pipe, and the first rule that matches wins', async () => {
    const { api } = await serve(({ url }) => (url === '/1' ? [201, { id: 2 }] : { points: 40 }));
    registerAction('double', ({ of }) => ({ points: of * 2 }));
    const { flow, log } = await start(
      {
        one: {
          request: { url: '{$config.api}/1' },
          next: [{ if: '$status == 200', state: 'c' }, { if: '$status == 201', action: 'two' }, { state: 'c' }],
        },
        two: { request: { url: '{$config.api}/{$response.id}' }, next: 'three' },
        three: {
          emit: 'earned',
          set: { 'club.points': '{$response.points}', '$form.note': 'done' },
          double: { of: '{$response.points}' },
          next: [{ state: 'b', params: { n: '{$response.points}' } }],
        },
      },
      { api },
    );
    await flow.run('one');
    assert.deepEqual(
      [flow.now.state, snapshot(flow.now.params), store.club.points, flow.now.form.note],
      ['b', { n: 80 }, 80, 'done'],
    );
    assert.deepEqual(log, [
      'actions.one.next[1]',
      'actions.two.next[0]',
      ['earned', { points: 80 }],
      'actions.three.next[0]',
    ]);
  });

  it('chooses an error rule by $status and $error, and with none can be tried again', async () => {
    const replies = [[401, { code: 'expired' }], [500, {}], {}];
    const { api } = await serve(() => replies.shift());
    const error = [{ if: "$status == 401 && $error.body.code == 'expired'", state: 'c' }];
    const { flow } = await start({ save: { request: { url: '{$config.api}', body: 1 }, next: 'b', error } }, { api });
    await flow.run('save');
    assert.deepEqual([flow.now.state, flow.now.hasFailed], ['c', false]);
    await flow.run('save');
    assert.deepEqual([flow.now.state, flow.now.hasFailed, flow.now.busy], ['c', true, false]);
    await flow.retry();
    assert.deepEqual([flow.now.state, flow.now.hasFailed, flow.now.error], ['b', false, undefined]);
  });

  it('keeps $error for the state that its rule leads to, through a load, and drops it when the user moves on', async () => {
    const { api } = await serve(({ url }) => (url === '/bad' ? [403, {}] : {}));
    const actions = {
      save: { request: { url: '{$config.api}/bad' }, error: 'c' },
      get: { request: { url: '{$config.api}/good' } },
      skip: { next: 'b' },
    };
    const { flow } = await start(actions, { api, states: { c: { load: 'get' } } });
    for (const moveOn of [() => flow.go({ state: 'a' }), () => flow.run('skip'), () => flow.run('b')]) {
      await flow.run('save');
      assert.deepEqual([flow.now.state, flow.scope.$error.status], ['c', 403]);
      await moveOn();
      assert.equal(flow.scope.$error, undefined);
    }
  });

  it("follows a rule's url only to a declared state", async () => {
    const actions = { back: { next: [{ url: '{$event.detail}' }, { state: 'b' }] } };
    const { flow } = await start(actions, { states: { c: { url: '/c/:id' } } });
    await flow.run('back', { detail: '/c/a%2Fb?tab=2' });
    assert.deepEqual([flow.now.state, flow.now.params.id, flow.scope.$url], ['c', 'a/b', '/c/a%2Fb?tab=2']);
    for (const detail of [undefined, '', 'c', 'back', '/c', '//c/1', 'https://example.org/c/1', ['/c/1']]) {
      await flow.run('back', { detail });
      assert.equal(flow.now.state, 'b');
    }
  });

  it('shows a state whose load leads to itself, with a number for its parameter', async () => {
    const actions = { get: { next: [{ state: 'c', params: { id: 7 } }] } };
    const { flow, log } = await start(actions, { states: { c: { url: '/c/:id', load: 'get' } } });
    await flow.go({ state: 'c', params: { id: '7' } });
    assert.deepEqual([flow.now.isReady, log], [true, ['actions.get.next[0]']]);
  });

  it('tries again from the step that failed, with the reply that it had', async () => {
    const replies = [{ id: 7 }, [500, { id: 9 }], {}];
    const { api, requests } = await serve(() => replies.shift());
    const two = { request: { url: '{$config.api}/two/{$response.id}' }, error: [{ if: '$status == 404', state: 'c' }] };
    const { flow } = await start({ one: { request: { url: '{$config.api}/one' }, next: 'two' }, two }, { api });
    await flow.run('one');
    await flow.retry();
    assert.deepEqual(
      requests.map(({ url }) => url),
      ['/one', '/two/7', '/two/7'],
    );
  });

  it('runs once at a time, and its reply is dropped once the user has left', async () => {
    const [arrived, reply] = [gate(), gate()];
    const { api, requests } = await serve(() => (arrived.open(), reply));
    const { flow, log } = await start(
      { save: { request: { url: '{$config.api}' }, set: { late: true }, next: 'b' }, other: { emit: 'other' } },
      { api },
    );
    const runs = [flow.run('save'), flow.run('save'), flow.run('other', { type: 'submit' })];
    await arrived;
    await flow.run('c');
    reply.open({});
    await Promise.all(runs);
    assert.deepEqual([requests.length, flow.now.state, flow.now.busy, store.late, log], [1, 'c', false, undefined, []]);
  });

  it('keeps a view hidden when the way out that its load chose is refused', async () => {
    const definition = await loadFlow({
      start: 'a',
      states: { a: { load: 'leave' }, b: {} },
      actions: { leave: { next: 'b' } },
    });
    const flow = new Flow(definition, { move: async () => undefined });
    await flow.go({ state: 'a' }, true);
    assert.deepEqual([flow.now.state, flow.now.isReady, flow.now.busy], ['a', false, false]);
  });

  it('is stopped in an endless chain, also one through states that load', async () => {
    const states = { b: { load: 'toC' }, c: { load: 'toB' } };
    const { flow, log } = await start(
      { ping: { next: 'pong' }, pong: { next: 'ping' }, toB: { next: 'b' }, toC: { next: 'c' } },
      { states },
    );
    for (const name of ['ping', 'toB']) {
      await flow.run(name);
      assert.match(log.at(-1), /^actions\.\w+: an endless chain was stopped after 50 steps/);
    }
  });

  it('never lets a reply choose another path, or be read as a placeholder', async () => {
    let value;
    const { api, requests } = await serve(() => ({ value }));
    const next = {
      request: { url: '{$config.api}/coupons/{$response.value}/redeem', body: 'for {$response.value}' },
      error: [{}],
    };
    const { flow } = await start(
      { first: { request: { url: '{$config.api}/first' }, next: 'second' }, second: next },
      { api },
    );
    const piece = fc.constantFrom('.', '..', '/', '\\', '?', '#', '%2e', '%', '{$config.api}', '\t', ' ', '@', 'a');
    await fc.assert(
      fc.asyncProperty(fc.array(piece, { maxLength: 4 }), async (pieces) => {
        value = pieces.join('');
        requests.length = 0;
        await flow.run('first');
        const [, sent] = requests;
        if (/^\.{0,2}$/.test(value)) return assert.equal(sent, undefined);
        assert.deepEqual(
          [sent.url.split('/').map(decodeURIComponent), JSON.parse(sent.body)],
          [['', 'coupons', value, 'redeem'], `for ${value}`],
        );
      }),
      { seed: 2, numRuns: 80 },
    );
  });
});

describe('loading', () => {
  const BASE = {
    start: 'a',
    config: { api: '/api', name: 'Base' },
    states: { a: { template: 'a.html' }, b: {}, old: {} },
    actions: {
      go: {
        next: [
          { if: '$status', state: 'a' },
          { id: 'done', state: 'b' },
        ],
      },
    },
  };

  it('merges an overlay deeply, down to one rule, with each address relative to its own file', async () => {
    const brand = {
      extends: '../base.json',
      config: { name: 'Brand' },
      states: { gift: { template: 'gift.html' }, old: null },
      actions: { give: {}, go: { next: { 0: { state: 'gift' }, done: { action: 'give' } } } },
    };
    const { api } = await serve(({ url }) => (url === '/base.json' ? BASE : brand));
    assert.deepEqual(JSON.parse(JSON.stringify(await loadFlow(`${api}/brand/flow.json`))), {
      start: 'a',
      config: { api: '/api', name: 'Brand' },
      states: { a: { template: `${api}/a.html` }, b: {}, gift: { template: `${api}/brand/gift.html` } },
      actions: {
        give: {},
        go: {
          next: [
            { if: '$status', state: 'gift' },
            { id: 'done', action: 'give' },
          ],
        },
      },
    });
  });

  it('lets an overlay add rules, and says what is wrong with one that has no place', async () => {
    const { api } = await serve(() => BASE);
    const overlay = (next) => ({ extends: api, actions: { go: { next } } });
    const { actions } = await loadFlow(
      overlay({ 0: null, gold: { before: 'done', state: 'a' }, last: { after: 'done' }, first: { before: '0' } }),
    );
    assert.deepEqual(
      actions.go.next.map(({ id }) => id),
      ['first', 'gold', 'done', 'last'],
    );
    const found = await mistakes(overlay({ a: { before: 'don' }, b: { state: 'a' }, done: { after: '0' } }));
    assert.match(found.join('\n'), /next\.a: .*"don"\.\n.*next\.b: .*"before" or "after"\.\n.*next\.done: a new rule/);
  });

  it('reads a file with a byte-order mark, CRLF or in UTF-16 as a clean one', async () => {
    const json = JSON.stringify({ ...BASE, config: { name: 'Café' } }, null, '\t');
    const files = [json, `\uFEFF${json.replaceAll('\n', '\r\n')}`]
      .map((one) => Buffer.from(one))
      .concat(Buffer.from(`\uFEFF${json}`, 'utf16le'));
    const { api } = await serve(({ url }) => files[url.slice(1)]);
    const [clean, ...others] = await Promise.all(files.map((_, index) => loadFlow(`${api}/${index}`)));
    assert.deepEqual(others, [clean, clean]);
  });

  it('says what is wrong with a file that is no flow', async () => {
    const files = {
      '/gone': [404, {}],
      '/page': Buffer.from('<!doctype html>'),
      '/cut': Buffer.from('{"start":'),
      '/legacy': Buffer.from('{"start":"Café"}', 'latin1'),
      '/list': [200, []],
      '/loop': { extends: 'loop' },
    };
    const { api } = await serve(({ url }) => files[url]);
    for (const [path, problem] of [
      ['/gone', /answered 404/],
      ['/page', /HTML page/],
      ['/cut', /not a flow in JSON/],
      ['/legacy', /not in UTF-8/],
      ['/list', /must be an object/],
      ['/loop', /extend each other/],
    ]) {
      await assert.rejects(
        loadFlow(api + path),
        (error) => error.message.startsWith(api + path) && problem.test(error.message),
      );
    }
  });

  it('finds every mistake at once, each with its path', async () => {
    const found = await mistakes({
      start: 'logn',
      states: { login: { url: 'login', load: 'signin', tempalte: 'a.html' }, 'my page': 7 },
      actions: {
        signIn: {
          requset: {},
          request: { body: { a: ['{$from}'] } },
          set: { 'a..b': 1 },
          next: [
            { if: '$status ==', state: 'constructor' },
            { state: 'login', action: 'signIn' },
          ],
          error: {},
        },
      },
    });
    const expected = [
      'start: no state "logn"; did you mean "login"?',
      'states.login.url: it must begin with "/".',
      'states.login.load: no action "signin"; did you mean "signIn"?',
      'states.login.tempalte: no key "tempalte"; did you mean "template"?',
      'states["my page"]: it must be an object.',
      'actions.signIn.requset: no kind of action "requset"; did you mean "request"?',
      'actions.signIn.request.url: it is missing.',
      'actions.signIn.request.body.a[0]: "$from": there is no "$from" here',
      'actions.signIn.set["a..b"]: it must be a path',
      'actions.signIn.next[0].if: "$status =="',
      'actions.signIn.next[0].state: no state "constructor"; use one of login, my page.',
      'actions.signIn.next[1]: a rule leads to a state or to an action, not to both.',
      'actions.signIn.error: it must be a list.',
    ];
    assert.deepEqual(
      found.map((problem, index) => problem.slice(0, expected[index]?.length)),
      expected,
    );
  });

  it('reports any JSON in any place as a mistake, and never crashes', async () => {
    const places = [
      (v) => ({ states: v }),
      (v) => ({ actions: v }),
      (v) => ({ states: { a: v } }),
      (v) => ({ actions: { go: v } }),
      (v) => ({ actions: { go: { next: [v], request: v, set: v, emit: v } } }),
      (v) => ({ styles: v, config: v }),
    ];
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...places), fc.jsonValue({ maxDepth: 2 }), async (place, value) => {
        const problems = await mistakes({ ...BASE, ...place(value) });
        assert.ok(problems.every((problem) => !/Cannot read|not a function|not iterable/.test(problem)));
      }),
      { seed: 4, numRuns: 400 },
    );
  });

  it('agrees with the JSON Schema', () => {
    const fits = new Ajv({ allowUnionTypes: true, allowMatchingProperties: true }).compile(
      JSON.parse(readFileSync(new URL('flow.schema.json', import.meta.url), 'utf8')),
    );
    const wrong = [
      {},
      { ...BASE, states: { a: { tempalte: 'a' } } },
      { ...BASE, actions: { go: { next: [{ stat: 'a' }] } } },
    ];
    assert.deepEqual(
      [BASE, { extends: 'a.json', actions: { go: { next: { done: null } } } }, ...wrong].map((flow) => fits(flow)),
      [true, true, false, false, false],
    );
  });
});
