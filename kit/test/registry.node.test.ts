import assert from 'node:assert/strict';
import { request } from 'node:http';
import { after, describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { packTar } from 'modern-tar';
import { queryOf } from '../dist/registry/address.js';
import { start, until } from './support/command.js';
import { ask, serve } from './support/http.js';
import { AUTHORISED, GREETS, packed, repacked, startRegistry, TOKEN, widget } from './support/registry.js';
import { makeFolder, readFiles, textOf, writeFiles } from './support/site.js';

const storage = makeFolder();
const registry = await startRegistry(storage, [], { WIDGETS_TOKENS: 'search:other-secret' });
after(() => registry.stop());
const post = (path, body, headers) =>
  registry.ask(path, { method: 'POST', body: typeof body === 'string' ? body : JSON.stringify(body), headers });
const versionOf = async (path) => (await registry.ask(path)).body.version;

const PARAMETERS = {
  name: { type: 'string', default: 'world', description: 'Whom to greet.' },
  count: { type: 'integer', minimum: 0 },
  loud: { type: 'boolean' },
  tags: { type: 'array', items: { type: 'string' } },
  place: { type: 'object' },
  href: { type: 'string' },
};
const hello = await packed(
  'hello-card',
  widget(
    'hello-card',
    `@property() href = ''; @property({ attribute: 'static-path' }) staticPath = ''; static styles = css\`p { color: red }\`; ${GREETS}`,
    { description: 'Greets.', parameters: PARAMETERS },
    {
      'server.ts': `export default ({ params, locale }) => ({ seen: params, locale });`,
      'locales/fr.po': 'msgid "Hello"\nmsgstr "Salut"\n',
      'locales/ar.po': 'msgid "Hello"\nmsgstr "مرحبا"\n',
      'static/logo é.svg': '<svg/>',
    },
  ),
);
await registry.add(hello);

describe('consuming', () => {
  it('gives rendered HTML in the OpenComponents envelope', async () => {
    const {
      status,
      body: { html, ...rest },
    } = await registry.ask('/hello-card/1.x?name=Ada&__oc_Retry=1');
    const { url } = registry;
    assert.deepEqual([status, textOf(html)], [200, 'Hello, Ada']);
    assert.deepEqual(rest, {
      type: 'oc-component',
      name: 'hello-card',
      version: '1.0.0',
      requestVersion: '1.x',
      href: `${url}/hello-card/1.x?name=Ada&__oc_Retry=1`,
      baseUrl: `${url}/`,
      renderMode: 'rendered',
      locale: 'en',
    });
    assert.match(
      html,
      /^<hello-card--1-0-0 data-widget="hello-card" lang="en" dir="ltr" name="Ada" static-path="[^"]+"><template shadowrootmode="open"><link [^]*<\/hello-card--1-0-0><script type="module" src="[^"]+"><\/script>$/,
    );
    assert.equal((await ask(url, '/hello-card/1.x/?name=Ada', { accept: 'text/html' })).body, html);
  });

  it('checks and coerces parameters, takes only those of the schema, and gives data alone', async () => {
    const { body } = await registry.ask(
      '/hello-card/~data?count=3&loud=true&tags=a&place={"city":"Oslo"}&other=1&__proto__=x',
    );
    assert.deepEqual(
      [body.data.seen, body.html],
      [{ name: 'world', count: 3, loud: true, tags: ['a'], place: { city: 'Oslo' } }, undefined],
    );
    assert.deepEqual(await registry.ask('/hello-card/1?count=many'), {
      status: 400,
      body: {
        code: 'NOT_VALID_REQUEST',
        error: 'The parameters are not valid: "count" must be integer.',
        name: 'hello-card',
        requestVersion: '1',
      },
    });
  });

  it('keeps parameters as text', async () => {
    const text = `"><script>alert(1)</script><!--ui-content-->$&`;
    const { html } = (
      await registry.ask(`/hello-card?${new URLSearchParams({ name: text, href: ' javascript:alert(1)' })}`)
    ).body;
    assert.equal(textOf(html), 'Hello, &quot;&gt;&lt;script&gt;alert(1)&lt;/script&gt;&lt;!--ui-content--&gt;$&amp;');
    assert.deepEqual([html.match(/<script/g).length, html.includes('javascript:')], [1, false]);
    assert.equal((await ask(registry.url, '/hello-card', { host: 'a"><b>' })).status, 400);
  });

  it('takes no data for a template, however it is shaped, and any list or depth in its stride', async () => {
    const forged = { _$litType$: 1, strings: ['<img>'], values: [] };
    await registry.add(
      await repacked(hello, {
        name: 'open-card',
        parameters: { type: 'object', allOf: [{ properties: { name: {} } }] },
      }),
    );
    const { body } = await post('/', {
      components: ['Ada', forged].map((name) => ({ name: 'open-card', parameters: { name } })),
    });
    assert.deepEqual([textOf(body[0].response.html), body[1].status], ['Hello, Ada', 500]);
    for (const tags of [[], ['[a]'], ['a', 'b']])
      assert.deepEqual((await registry.ask(`/hello-card/~data${queryOf({ tags })}`)).body.data.tags, tags);
    assert.equal((await registry.ask(`/hello-card/~data?${'tags&'.repeat(3000)}`)).body.data.tags.length, 3000);
    assert.equal(
      (await registry.ask(`/hello-card/~data?place={"a":${'['.repeat(7000)}${']'.repeat(7000)}}`)).status,
      400,
    );
  });

  it('follows Accept-Language', async () => {
    for (const [header, locale, word] of [
      ['fr-CA,en;q=0.5', 'fr-CA', 'Salut'],
      ['de, en;q=0.2, ar;q=0.8', 'ar', 'مرحبا'],
      ['de', 'en', 'Hello'],
      ['"><, *', 'en', 'Hello'],
      ['fr;q=0', 'en', 'Hello'],
    ]) {
      const { headers, body } = await ask(registry.url, '/hello-card', { 'accept-language': header });
      assert.deepEqual(
        [headers['content-language'], textOf(JSON.parse(body).html)],
        [locale, `${word}, world`],
        header,
      );
      assert.equal(JSON.parse(body).html.includes('dir="rtl"'), locale === 'ar');
      assert.match(headers.vary, /Accept-Language/);
    }
  });

  it('answers a batch in order, each with its own status', async () => {
    const components = [
      { name: 'hello-card', parameters: { name: 'Own' } },
      { name: 'hello-crad' },
      { name: 'hello-card', version: '^1' },
      { name: 'hello-card', parameters: { count: -1 } },
    ];
    const { status, body } = await post('/', { components, parameters: { name: 'Shared' } });
    assert.equal(status, 200);
    assert.deepEqual(
      body.map(({ status, response }) => [status, response.error ?? textOf(response.html)]),
      [
        [200, 'Hello, Own'],
        [404, 'There is no widget "hello-crad"; did you mean "hello-card"?'],
        [200, 'Hello, Shared'],
        [400, 'The parameters are not valid: "count" must be >= 0.'],
      ],
    );
    const dataOnly = await post(
      '/',
      { components: components.slice(0, 1) },
      { accept: 'application/vnd.widgets.data+json' },
    );
    assert.deepEqual([dataOnly.body[0].response.data.name, dataOnly.body[0].response.html], ['Own', undefined]);
    for (const wrong of [
      '{',
      '[]',
      {},
      { components: [null] },
      { components: [{ name: 'a', parameters: 1 }] },
      `{"components":[{"name":"hello-card","parameters":{"place":${'['.repeat(99_999)}${']'.repeat(99_999)}}}]}`,
    ]) {
      assert.deepEqual(await post('/', wrong).then((one) => [one.status, one.body.code]), [400, 'POST_BODY_NOT_VALID']);
    }
  });

  it('describes a widget', async () => {
    const { body } = await registry.ask('/hello-card/~1.0.0/~info');
    assert.deepEqual([body.name, body.version, body.locales], ['hello-card', '1.0.0', ['en', 'ar', 'fr']]);
    assert.deepEqual(body.oc.parameters.name, {
      type: 'string',
      mandatory: false,
      description: 'Whom to greet.',
      default: 'world',
      example: 'world',
    });
    const brief = await registry.ask('/hello-card?count=many', { headers: { accept: 'application/vnd.oc.info+json' } });
    assert.deepEqual([brief.body.version, brief.body.html], ['1.0.0', undefined]);
  });

  it('has ETags and CORS, and caches its files for good', async () => {
    const first = await ask(registry.url, '/hello-card');
    assert.deepEqual([first.headers['access-control-allow-origin'], first.headers['cache-control']], ['*', 'no-cache']);
    assert.equal((await ask(registry.url, '/hello-card', { 'if-none-match': first.headers.etag })).status, 304);
    assert.equal((await ask(registry.url, '/hello-card?name=B', { 'if-none-match': first.headers.etag })).status, 200);
    const preflight = await fetch(registry.url, {
      method: 'OPTIONS',
      headers: { 'access-control-request-headers': 'content-type' },
    });
    assert.deepEqual([preflight.status, preflight.headers.get('access-control-allow-headers')], [204, 'content-type']);
    const [folder, sheet, script] = JSON.parse(first.body).html.match(/http:[^"]+/g);
    for (const [address, type] of [
      [`${folder}logo é.svg`, 'image/svg+xml'],
      [sheet, 'text/css'],
      [`${script}?retry=1`, 'text/javascript'],
    ]) {
      const { status, headers } = await fetch(address);
      assert.deepEqual(
        [status, headers.get('content-type').split(';')[0], headers.get('cache-control')],
        [200, type, 'public, max-age=31536000, immutable'],
      );
    }
  });

  it("never serves server code, the storage's files or the machine's", async () => {
    const paths = [
      'server/loader.mjs',
      'static/../server/loader.mjs',
      'static/..%2Fserver%2Floader.mjs',
      'manifest.json',
      'static/constructor',
    ].map((path) => `/hello-card/1.0.0/${path}`);
    for (const path of [
      ...paths,
      '/../widgets-registry.json',
      '/~cdn/../../package.json',
      '/~cdn/..%2F..%2Fpackage.json',
      '/constructor',
      '/__proto__/~versions',
    ]) {
      assert.equal((await ask(registry.url, path)).status, 404, path);
    }
  });
});

describe('versions', async () => {
  const as = (version) => repacked(hello, { name: 'ranged-card', version });
  await registry.add(...(await Promise.all(['1.2.0', '1.10.0', '1.0.0', '2.0.0', '3.0.0-beta.1'].map(as))));
  const run = (...args) =>
    start(storage, [...args, '--registry', registry.url], { WIDGETS_TOKEN: TOKEN, WIDGETS_USER: 'Zoë' }).ended;

  it('resolve by npm ranges, and pre-releases only when asked for', async () => {
    const expected = {
      '': '2.0.0',
      latest: '2.0.0',
      '1.X.X': '1.10.0',
      '~1.2.0': '1.2.0',
      '>=1.0.0 <1.5': '1.2.0',
      '>=2': '2.0.0',
      '^3.0.0-beta': '3.0.0-beta.1',
      '3.0.0-beta.1': '3.0.0-beta.1',
      '3': undefined,
    };
    for (const [range, version] of Object.entries(expected))
      assert.equal(await versionOf(`/ranged-card/${encodeURIComponent(range)}`), version, range);
    assert.deepEqual(
      [(await registry.ask('/ranged-card/4')).body.code, (await registry.ask('/ranged-card/one')).status],
      ['NOT_FOUND', 400],
    );
  });

  it('never change, and of racing publishes exactly one wins', async () => {
    const other = await startRegistry(storage);
    const rivals = await Promise.all(
      [0, 1, 2, 3].map((index) => repacked(hello, { name: 'raced-card', data: { name: `Rival ${index}` } })),
    );
    const answers = await Promise.all(rivals.map((one, index) => [registry, other][index % 2].put(one)));
    assert.deepEqual(answers.map(({ status }) => status).sort(), [200, 403, 403, 403]);
    const winner = answers.findIndex(({ status }) => status === 200);
    for (const one of [registry, other])
      assert.equal(textOf((await one.ask('/raced-card')).body.html), `Hello, Rival ${winner}`);
    await registry.add(await as('1.11.0'));
    await until(async () => (await other.ask('/ranged-card/1')).body.version === '1.11.0');
    await other.stop();
  });

  it('are withdrawn at once, stay for exact pins, come back, and are on record', async () => {
    assert.match(
      (await run('rollback', 'ranged-card')).output,
      /^Withdrew ranged-card@2.0.0. The newest is now 1.11.0\./,
    );
    await run('rollback', 'ranged-card@1.11.0');
    assert.deepEqual(await Promise.all(['', '^1', '2.x', '2.0.0'].map((range) => versionOf(`/ranged-card/${range}`))), [
      '1.10.0',
      '1.10.0',
      undefined,
      '2.0.0',
    ]);
    assert.deepEqual(await run('rollback', 'ranged-card', '2.0.0'), {
      code: 1,
      output: 'ranged-card@2.0.0 is withdrawn already.\n',
    });
    assert.equal((await run('rollback', 'ranged-card', '')).code, 1);
    assert.equal((await registry.put(await as('2.0.0'))).status, 403);
    assert.match((await run('rollback', 'ranged-card', '--undo')).output, /^Restored ranged-card@1.11.0/);
    await post('/ranged-card/2.0.0/~restore', '', { authorization: 'Bearer other-secret' });
    assert.equal(await versionOf('/ranged-card'), '2.0.0');
    const { history } = (await registry.ask('/ranged-card/~versions')).body;
    assert.deepEqual(
      history.slice(0, 4).map(({ action, version, by, token }) => [action, version, by, token].join()),
      [
        'restore,2.0.0,search,search',
        'restore,1.11.0,Zoë,default',
        'rollback,1.11.0,Zoë,default',
        'rollback,2.0.0,Zoë,default',
      ],
    );
    assert.ok(Math.abs(Date.now() - Date.parse(history[0].at)) < 60_000);
  });
});

describe('writing', () => {
  it('needs the token, which is never logged or stored', async () => {
    for (const authorization of [undefined, 'Bearer ', 'Bearer wrong-secret', TOKEN, `Bearer ${TOKEN}x`]) {
      const headers = authorization ? { authorization } : {};
      assert.equal((await registry.ask('/hello-card/2.0.0', { method: 'PUT', body: 'a', headers })).status, 401);
      assert.equal((await post('/hello-card/~rollback', '', headers)).status, 401);
    }
    const closed = await startRegistry(storage, [], { WIDGETS_TOKEN: '' });
    assert.equal(
      (await closed.ask('/hello-card/~rollback', { method: 'POST', headers: { authorization: 'Bearer ' } })).status,
      403,
    );
    await closed.stop();
    assert.doesNotMatch(
      registry.output() + Object.values(readFiles(storage)).join(),
      /correct-horse|wrong-secret|other-secret/,
    );
  });

  it('refuses names, versions and archives that are not plain, and stores nothing of them', async () => {
    const before = Object.keys(readFiles(storage));
    const put = (path, body) =>
      registry.ask(path, { method: 'PUT', body, headers: AUTHORISED }).then((one) => `${one.status} ${one.body.error}`);
    const tar = async (...headers) =>
      gzipSync(await packTar(headers.map((header) => ({ header: { size: 0, ...header } }))));
    for (const path of [
      '/..%2Fout/1.0.0',
      '/Hello-card/1.0.0',
      '/oc-client/1.0.0',
      '/a-b/..%2F1',
      '/a-b/1.0',
      '/a-b/1.0.0+build',
      '/a-b',
    ])
      assert.match(await put(path, hello.archive), /^409 /, path);
    for (const [body, cause] of [
      [hello.archive, /it is hello-card@1.0.0/],
      [hello.archive.subarray(0, 2000), /no whole .tar.gz/],
      [await tar({ name: 'static/../../out' }), /not a plain path/],
      [await tar({ name: '/static/out' }), /not a plain path/],
      [await tar({ name: 'static/a', type: 'symlink', linkname: '../x' }), /is a symlink/],
      [await tar({ name: 'static/a' }), /it has no "format"/],
      [(await repacked(hello, { name: 'a-b', format: 2 })).archive, /the only format that this registry knows/],
      [
        (await repacked(hello, { name: 'a-b' }, { 'server/elements.cjs': Buffer.from('throw new Error("Broken.")') }))
          .archive,
        /Broken\./,
      ],
    ]) {
      assert.match(await put('/a-b/1.0.0', body), new RegExp(`^400 .*${cause.source}`));
    }
    assert.match(
      await put('/a-b/1.0.0', Buffer.concat(Array(201).fill(gzipSync(Buffer.alloc(2 ** 20))))),
      /^413 .* 200 MB once it is unpacked/,
    );
    assert.match(
      await put('/a-b/1.0.0', await tar(...Array.from({ length: 5001 }, (_, index) => ({ name: `static/${index}` })))),
      /^413 .* 5000 files/,
    );
    assert.deepEqual(Object.keys(readFiles(storage)), before);
  });

  it('refuses what is too large before it has arrived', async () => {
    const announce = (method, path, bytes) =>
      new Promise((resolve) => {
        const sending = request(
          registry.url + path,
          { method, headers: { ...AUTHORISED, 'content-length': bytes } },
          ({ statusCode }) => resolve(statusCode, sending.destroy()),
        );
        sending.on('error', () => {}).flushHeaders();
      });
    assert.deepEqual(
      [await announce('PUT', '/a-b/1.0.0', 50 * 2 ** 20 + 1), await announce('POST', '/', 2 ** 20 + 1)],
      [413, 413],
    );
    const unannounced = await registry.ask('/', {
      method: 'POST',
      body: new Blob([' '.repeat(2 ** 20 + 1)]).stream(),
      duplex: 'half',
    });
    assert.deepEqual(unannounced.body, { code: 'TOO_LARGE', error: 'The body is over the limit of 1 MB.' });
    assert.equal(
      (await post('/', { components: Array(51).fill({ name: 'hello-card' }) })).body.error,
      'The batch is over the limit of 50 widgets.',
    );
  });
});

describe('widgets publish', () => {
  const publish = (root, ...args) =>
    start(root, ['publish', ...args, '--registry', registry.url], { WIDGETS_TOKEN: TOKEN }).ended;

  it("bundles a site's widget with its dependencies, neighbours, theme and translations", async () => {
    const api = await serve((_, response) => response.end('{ "name": "live" }'));
    const root = makeFolder({
      'site.json': { theme: { gap: '7px' } },
      'locales/fr.po': 'msgid "Hello"\nmsgstr "Salut"\n\nmsgid "Of a page"\nmsgstr "Secret"\n',
      'mocks/stock.json': { name: 'mock' },
      'node_modules/shout/index.js': `const { format } = require('node:util'); module.exports = (text) => format('%s!', text);`,
      ...widget('name-tag', GREETS),
      ...widget(
        'stock-card',
        '',
        {},
        {
          'server.ts': `import shout from 'shout'; export default async ({ fetch }) => ({ name: shout((await (await fetch('/stock')).json()).name) });`,
          'stock-card.scss': 'name-tag, .name-tag { margin: $gap }',
        },
      ),
      'elements/stock-card/stock-card.ts': `import { html } from 'lit'; import { define, WidgetElement } from '@org/widgets/element'; import { styles } from './stock-card.styles.js';
        define('stock-card', class extends WidgetElement { static styles = styles; static properties = { name: {} }; render() { return html\`<name-tag name=\${this.name}></name-tag><ui-badge>name-tag</ui-badge>\`; } });`,
    });
    assert.match((await publish(root, 'elements/stock-card')).output, /it asks for \/stock, which only mocks answer/);
    const { code, output } = await publish(root, 'elements/stock-card', '--api', api.url);
    assert.deepEqual([code, api.asked], [0, []], output);
    writeFiles(root, { node_modules: null });
    const { html } = (await registry.ask('/stock-card', { headers: { 'accept-language': 'fr' } })).body;
    assert.equal(textOf(html), 'Salut, live! name-tag');
    const [inner] = /name-tag--1-0-0-\w+/.exec(html);
    assert.equal(
      await (await fetch(/http:[^"]+stock-card[^"]+css/.exec(html)[0])).text(),
      `${inner},.name-tag{margin:7px}`,
    );
    assert.doesNotMatch(Object.values(readFiles(storage)).join(), /Secret/);
    assert.match((await publish(root, 'elements/name-tag')).output, /^Published name-tag@1.0.0 /);
    assert.deepEqual(await publish(root, 'elements/name-tag'), {
      code: 1,
      output: 'name-tag@1.0.0 is published already, and versions never change. Raise "version" in widget.json.\n',
    });
  });

  for (const [files, message] of [
    [
      widget('bad-card', `render() {\n  throw new Error('No.'); }`),
      'elements/bad-card: its test render failed, so it was not published: elements/bad-card/bad-card.ts:5:9: No.',
    ],
    [widget('bad-card', 'render() { for (;;); }', { timeout: 200 }), /test render failed.*timed out/],
    [
      widget('bad-card', '', { version: '1.0' }),
      'elements/bad-card/widget.json:2:3: "1.0" is not a version such as 1.2.0 or 2.0.0-beta.1.',
    ],
    [widget('bad-card', '', {}, { 'server.ts': `import 'gone';` }), /server.ts:1:8: Could not resolve "gone"/],
    [
      {
        'elements/bad-card/widget.json': { version: '1.0.0' },
        'elements/bad-card/flow.json': { start: 'a', states: { a: { template: '../a.html' } } },
      },
      /flow.json:5:7: "..\/a.html" is not a file in the flow's folder/,
    ],
    [
      {
        'elements/bad-card/widget.json': { version: '1.0.0' },
        'elements/bad-card/flow.json': { start: 'b', states: { a: {} } },
      },
      /flow.json[^]*no state "b"/,
    ],
  ]) {
    it(`stops before uploading: ${message}`, () => assert.rejects(packed('bad-card', files), { message }));
  }
});

it('reports its health and metrics, and logs lines of JSON with no query in them', async () => {
  assert.deepEqual((await registry.ask('/health')).body, { status: 'ok', readOnly: false, conditionalWrites: true });
  const metrics = await (await fetch(`${registry.url}/metrics`)).text();
  for (const line of metrics.trim().split('\n'))
    assert.match(line, /^(# (HELP|TYPE) \w+ .+|\w+(\{(\w+="[^"]*",?)+\})? [\d.e+-]+)$/);
  assert.match(metrics, /^widgets_registry_renders_total\{widget="hello-card",outcome="rendered"\} [1-9]/m);
  assert.match(metrics, /^widgets_registry_requests_total\{route="publish",status="200"\} [1-9]/m);
  const lines = registry
    .output()
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  assert.ok(
    lines.some(({ event, path, status }) => event === 'request' && path === '/hello-card/1.x' && status === 200),
  );
  assert.ok(lines.some(({ event, by }) => event === 'rollback' && by === 'Zoë'));
  assert.doesNotMatch(registry.output(), /Ada/);
});
