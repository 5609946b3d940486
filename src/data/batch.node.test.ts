import { build } from 'esbuild';
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { root } from '../../scripts/build/project.js';
import { asked, server, withDataServer } from '../../test/support/data-server.js';
import { gate, loopback, until } from '../../test/support/loopback.js';
import { snapshot, store } from '../store/index.js';
import { fixtures } from './fixtures.js';
import { configure, request, resource } from './index.js';

withDataServer();
const outcomes = (...urls) =>
  Promise.all(
    urls.map((url) =>
      resource(url)
        .load()
        .then(snapshot, ({ kind, status }) => `${kind} ${status}`),
    ),
  );

function batching(hooks, responses = { '/a': { body: 'A' }, '/b': { status: 403 }, '/c': { status: 204 } }) {
  configure({ batch: { url: '/batch', ...hooks } });
  server.answer = () => ({ body: { responses } });
}

describe('a batch', () => {
  it('sends what one tick asks for as one request, and fails each address alone', async () => {
    batching();
    assert.deepEqual(await outcomes('/a', '/b', '/a', '/c', '/d'), ['A', 'status 403', 'A', null, 'format 0']);
    assert.deepEqual(asked(), ['POST /batch']);
    assert.deepEqual(JSON.parse(server.requests[0].text), { requests: ['/a', '/b', '/c', '/d'] });
  });

  it('is retried, fails everyone when it fails, and then works again', async () => {
    batching();
    server.answer = () => ({ status: 503 });
    assert.deepEqual([await outcomes('/a', '/c'), asked().length], [['status 503', 'status 503'], 3]);
    batching();
    assert.deepEqual(await outcomes('/a'), ['A']);
  });

  it('leaves out addresses on another origin', async (test) => {
    const other = await loopback(() => ({ body: 'other' }));
    test.after(other.close);
    batching();
    assert.deepEqual(await outcomes('/a', other.url), ['A', 'other']);
  });

  it('runs one hook before the hand-out and one after it, however slow a schema is', async () => {
    const seen = [];
    batching({
      before: async (replies) => void (seen.push(store.a), (replies['/a'].body += '!')),
      after: () => seen.push(store.a),
    });
    await resource('/a', {
      into: 'a',
      schema: { '~standard': { validate: (value) => setTimeout(20, { value }) } },
    }).load();
    await until(() => seen.length === 2);
    assert.deepEqual(seen, [undefined, 'A!']);
  });

  it('fails its loads when the first hook throws, and only logs when the second does', async (test) => {
    const logged = test.mock.method(console, 'error', () => undefined).mock;
    batching({ before: () => assert.fail('Too early') });
    await assert.rejects(resource('/a').load(), /Too early/);
    assert.match(resource('/a').error.message, /Too early/);
    batching({ after: () => assert.fail('Too late') });
    assert.deepEqual(await outcomes('/a'), ['A']);
    await until(() => logged.callCount());
    assert.equal(logged.calls[0].arguments[0].message, 'Too late');
  });
});

describe('fixtures', () => {
  for (const batch of [undefined, { url: '/batch' }]) {
    it(`answer chosen routes and let the rest through, ${batch ? 'with' : 'without'} a batch`, async () => {
      configure({ batch });
      server.answer = () => ({ body: 'real' });
      const stop = fixtures({
        'GET /members/:id': ({ params, query }) => ({ ...params, ...query }),
        '/gone': new Response(null, { status: 410 }),
        '/empty': () => undefined,
        '/down': () => assert.fail(),
        'POST /members': ({ body }) => ({ id: 1, ...body }),
      });
      assert.deepEqual(await outcomes('/members/7?q=a', '/gone', '/empty', '/down', '/other'), [
        { id: '7', q: 'a' },
        'status 410',
        null,
        batch ? 'status 502' : 'network 0',
        'real',
      ]);
      assert.deepEqual(await request('/members', { method: 'POST', body: { a: 2 } }), { id: 1, a: 2 });
      assert.deepEqual(asked(), ['GET /other']);
      stop();
      assert.equal(await request('/gone'), 'real');
    });
  }

  it('time out as a server would', async () => {
    fixtures({ '/slow': gate });
    await assert.rejects(request('/slow', { timeout: 5 }), { kind: 'timeout' });
  });

  it('are in no bundle of the elements or of the data layer', async () => {
    const entryPoints = ['elements/index.generated.ts', 'src/data/index.ts'];
    const { metafile } = await build({
      absWorkingDir: root,
      entryPoints,
      bundle: true,
      format: 'esm',
      outdir: 'unused',
      write: false,
      metafile: true,
    });
    const included = Object.keys(metafile.inputs).filter((file) => /^src\/data\/(fixtures|request)\.ts/.test(file));
    assert.deepEqual(included, ['src/data/request.ts']);
  });
});
