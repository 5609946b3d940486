import assert from 'node:assert/strict';
import { readFileSync, symlinkSync } from 'node:fs';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { build } from '../dist/build/build.js';
import { until } from './support/command.js';
import { serve } from './support/http.js';
import { openSite } from './support/open.js';
import { element, makeFolder, readFiles, textOf } from './support/site.js';

const SHOWS = `@property() name = ''; @property({ type: Number, attribute: 'max-items' }) maxItems = 0; @property({ attribute: false }) more: unknown;
render() { return html\`\${this.name} \${this.maxItems + 1} \${JSON.stringify(this.more)}\`; }`;
const shown = async (site, name, where) => textOf(await site.html(name, where)).replaceAll('&quot;', '');
const page = (...widgets) => ({ widgets: Object.fromEntries(widgets.map((widget, index) => [`w${index}`, widget])) });

describe("a widget's data", () => {
  const site = openSite({
    ...element('my-card', SHOWS),
    'elements/my-card/widget.json': {
      data: { name: 'Default', maxItems: 1, more: { a: 'default', b: 'default', c: 'default', d: 'default' } },
    },
    'elements/my-card/data-base.json': { more: { b: 'base', c: 'base' } },
    'elements/my-card/data-spring.json': { extends: 'base', more: { c: 'spring' } },
    ...element('my-loaded', SHOWS),
    'elements/my-loaded/widget.json': {
      parameters: { id: { type: 'integer', required: true }, size: { type: 'string', default: 'm' } },
      data: { id: 1, more: { kept: 1, gone: 1 } },
    },
    'elements/my-loaded/server.ts': `export default ({ params: { id, size }, locale, brand }) => ({ name: 'Loaded', secret: 'hunter2', innerHTML: '<b>', more: { gone: null, id, size, locale, brand } });`,
    'pages/layers.json': page(
      { tag: 'my-card', data: { extends: 'spring', more: { d: 'page', a: null } } },
      { tag: 'my-card', data: 'base', attributes: { 'max-items': 4 } },
    ),
    'pages/in-html.html': `<my-card name="Ada"></my-card> <my-card data-ui-data="spring"></my-card> <my-card data-ui-data='{"more": [1]}'></my-card>`,
    'pages/loaded/[id].json': page(
      { tag: 'my-loaded', attributes: { name: 'Page' } },
      { tag: 'my-loaded', data: { id: 9 } },
    ),
    'pages/item.json': {
      data: { dog: { name: 'Dog', extends: 'Animal' } },
      ...page({ tag: 'my-card', data: '{{ data.dog }}' }),
    },
    'brands/c/elements/my-card/data-base.json': { more: { a: null, b: null } },
    'pages/whole.json': page({
      tag: 'profile-card',
      data: { name: 'Ada', links: [{ label: 'Notes', url: '/notes' }] },
    }),
    'pages/unused.json': page({ tag: 'my-card', data: { nmae: 'Ada' } }),
    'brands/b/elements/my-card/widget.json': { data: { name: 'Brand' } },
  });

  it("is its defaults, under its data sets, under the page's", async () => {
    assert.equal(
      await shown(site, 'layers'),
      'Default 2 {b:base,c:spring,d:page} Default 5 {a:default,b:base,c:base,d:default}',
    );
    assert.match(await shown(site, 'layers', { brand: 'b' }), /^Brand 2 \{b:base/);
    assert.match(
      await shown(site, 'in-html'),
      /^Ada 2 \{a:default,b:default.*? Default 2 \{a:default,b:base,c:spring.*? Default 2 \[1\]$/,
    );
  });

  it("is under its loader's result, which gets the route and coerced parameters", async () => {
    const more = (id) => `Loaded 1 {kept:1,id:${id},size:m,locale:en,brand:b}`;
    assert.equal(await shown(site, 'loaded/7', { brand: 'b' }), `${more(7)} ${more(9)}`);
    assert.match(
      await site.fault('loaded/x'),
      /<my-loaded> "w0" failed on \/loaded\/x\/: its parameters do not fit widget.json: "id" must be integer/,
    );
  });

  it('leaves on the server what the element does not declare', async () => {
    assert.doesNotMatch(await site.html('loaded/7'), /hunter2|innerHTML/);
    await site.html('unused');
    assert.deepEqual(site.warnings, [
      'pages/unused.json:6:9: <my-card> has no property "nmae", so that data is not used.',
    ]);
  });

  it("can be one whole entry, whose fields are only data, and a brand's null removes a default", async () => {
    assert.match(await shown(site, 'item'), /^Dog 2 /);
    assert.match(await shown(site, 'layers', { brand: 'c' }), / 5 \{c:base,d:default\}$/);
  });

  it('goes whole to a "data" property', async () => {
    assert.match(await shown(site, 'whole'), /Ada Notes$/);
  });
});

describe('loaders', async () => {
  const held = [];
  const api = await serve((request, response) => {
    const answer = () => response.end(JSON.stringify({ name: request.url }));
    if (request.url.startsWith('/v1/meet')) {
      if (held.push(answer) === 3) for (const one of held) one();
    } else if (request.url !== '/v1/never') answer();
    else response.on('close', () => api.asked.push('closed'));
  });
  const loading = (tag, code, json = {}) => ({
    ...element(tag, SHOWS),
    [`elements/${tag}/server.ts`]: code,
    [`elements/${tag}/widget.json`]: json,
  });
  const FETCHES = `export default async ({ params, fetch }) => (await fetch(params.path)).json();`;
  const site = openSite({
    'site.json': { api: `${api.url}/v1` },
    ...loading('my-a', FETCHES),
    ...loading('my-b', FETCHES),
    ...loading('my-slow', FETCHES, { timeout: 1000, fallback: 'Back <soon>' }),
    ...loading('my-throws', `export default () => {\n  throw new Error('No stock.');\n};`),
    ...loading('my-spins', `export default () => { for (;;); };`, { timeout: 100 }),
    ...loading('my-wrong', `export default () => ({ name: 1 });`, { result: { name: 'string' } }),
    ...loading('my-list', `export default () => [];`),
    ...element('my-broken', `render() {\n  return this.nothing.here; }`),
    'elements/my-early/my-early.ts': `\nthrow new Error('At import.');`,
    'pages/together.json': page(...[1, 2, 3].map((n) => ({ tag: 'my-a', data: { path: `/meet${n}` } }))),
    'pages/same.json': page(...['my-a', 'my-a', 'my-b'].map((tag) => ({ tag, data: { path: '/same' } }))),
    'pages/host.json': page({ tag: 'my-a', data: { path: '//elsewhere.invalid/x' } }),
    'pages/slow.html': `Before <my-slow path="/never" slot="s"><my-a path="/inner"></my-a></my-slow> after`,
    ...Object.fromEntries(
      ['throws', 'spins', 'wrong', 'list', 'broken', 'early'].map((name) => [
        `pages/${name}.html`,
        `<ui-badge>Fine</ui-badge>\n<my-${name}></my-${name}>`,
      ]),
    ),
  });

  it('run together', async () => assert.equal(await shown(site, 'together'), '/v1/meet1 1 /v1/meet2 1 /v1/meet3 1'));

  it('share equal calls and equal requests, and keep the result', async () => {
    assert.equal(await shown(site, 'same'), '/v1/same 1 /v1/same 1 /v1/same 1');
    await site.html('same');
    assert.deepEqual(
      api.asked.filter((path) => path === '/v1/same'),
      ['/v1/same'],
    );
  });

  it('cannot be led from the API to another host by a path', async () => {
    assert.equal(await shown(site, 'host'), '/v1/elsewhere.invalid/x 1');
  });

  it('time out, leaving the fallback and the rest of the page', async () => {
    const { html, failures } = await site.render('slow');
    assert.equal(textOf(html), 'Before Back &lt;soon&gt; /v1/inner 1 after');
    assert.match(html, /<span data-ui-failed="my-slow" slot="s">/);
    assert.deepEqual(
      failures.map(({ message }) => message),
      ['pages/slow.html:1:8: <my-slow> failed on /slow/: elements/my-slow/server.ts: it timed out after 1000 ms.'],
    );
    await until(() => api.asked.includes('closed'));
  });

  for (const [name, cause] of Object.entries({
    throws: 'elements/my-throws/server.ts:2:9: No stock.',
    spins: 'elements/my-spins/server.ts: it timed out after 100 ms.',
    wrong: 'elements/my-wrong/server.ts: the result does not fit "result" in widget.json: "name" must be string.',
    list: 'elements/my-list/server.ts: a loader must give an object, not a list.',
    broken: "elements/my-broken/my-broken.ts:5:23: Cannot read properties of undefined (reading 'here')",
    early: 'elements/my-early/my-early.ts:2:7: At import.',
  })) {
    it(`fail alone, and say where: ${name}`, async () => {
      const { html, failures } = await site.render(name);
      assert.equal(textOf(html), 'Fine This part of the page could not be loaded.');
      assert.deepEqual(
        failures.map(({ message }) => message),
        [`pages/${name}.html:2:1: <my-${name}> failed on /${name}/: ${cause}`],
      );
    });
  }

  it('are answered by mocks where there is no API', async () => {
    const mocked = openSite({
      ...loading('my-a', FETCHES),
      'mocks/members.json': { name: 'All' },
      'mocks/members/[id].ts': `export const GET = ({ params, query }) => ({ name: params.id + query.x });`,
      'pages/index.html': '<my-a path="/api/members"></my-a><my-a path="/members/7?x=y"></my-a>',
      'pages/none.html': '<my-a path="/api/none"></my-a>',
    });
    assert.equal(await shown(mocked, 'index'), 'All 1 7y 1');
    assert.match(await mocked.fault('none'), /nothing answers \/api\/none\. Add a file to mocks\//);
  });
});

describe('widgets.config.ts', () => {
  it('wraps each widget in its interceptors, and adds filters', async () => {
    const site = openSite({
      'widgets.config.ts': `const cache = new Map();
        export default {
          interceptors: [
            async ({ id, page, locale }, next) => \`<div title="\${id} \${page} \${locale}">\${await next().catch((error) => 'Caught ' + error.message)}</div>\`,
            async (context, next) => cache.get(context.tag) ?? cache.set(context.tag, await next()).get(context.tag),
            (context, next) => { context.data.name = 'Changed'; return next(); },
          ],
          filters: { wrap: (text, mark) => mark + text + mark },
        };`,
      ...element(
        'my-card',
        `@property() name = ''; render() { return html\`\${this.name}<ui-badge>\${Math.random()}</ui-badge><slot></slot>\`; }`,
      ),
      ...element('my-broken', `render() { throw new Error('it'); }`),
      'pages/index.html': `<my-card id="one">{{ 'a' | wrap: '<' }}</my-card><my-broken>Lost</my-broken>`,
      'pages/again.html': `<my-card>b</my-card>`,
    });
    const [first, second] = [await site.html('index'), await site.html('again')];
    const [, random] = /^Changed (\S+) &lt;a&lt; Caught it$/.exec(textOf(first));
    assert.match(first, /<div title="one index en"><my-card/);
    assert.equal(textOf(second), `Changed ${random} b`);
    assert.match(second, /modulepreload" href="\/assets\/ui-badge/);
  });

  it("inlines what an element's styles refer to, and warns of a misspelt tag in its markup", async () => {
    const root = makeFolder({
      'site.json': { url: 'https://a.example/shop/' },
      'pages/index.html': '<my-card></my-card>',
      'elements/my-card/my-card.ts': `import { html } from 'lit'; import { define, WidgetElement } from '@org/widgets/element'; import { styles } from './my-card.styles.js';
define('my-card', class extends WidgetElement { static styles = styles; render() { return html\`<ui-buton></ui-buton>\`; } });`,
      'elements/my-card/my-card.scss': 'a { background: url(./a.svg), url("/b.svg") }',
      'elements/my-card/a.svg': 'A',
    });
    const warnings = new Set();
    await build(root, { out: `${root}/dist`, warn: (text) => warnings.add(text), progress() {} });
    assert.ok(
      Object.values(readFiles(`${root}/dist`)).includes(
        'a{background:url("data:image/svg+xml;base64,QQ=="),url("/shop/b.svg")}',
      ),
    );
    assert.deepEqual(
      [...warnings],
      ['elements/my-card/my-card.ts:2:96: no element "ui-buton"; did you mean "ui-button"?'],
    );
  });

  it('runs the example in the docs, with Less and Pug', async () => {
    const docs = readFileSync(new URL('../../docs/widgets.md', import.meta.url), 'utf8');
    const root = makeFolder({
      'widgets.config.ts': /## widgets.config.ts\s+```ts\n([^]*?)```/.exec(docs)[1],
      'site.json': { url: 'https://a.example', theme: { brand: '#123456' }, stylesheets: ['styles/site.less'] },
      'styles/site.less': '.a { .b { color: @brand } }',
      'layouts/page.pug': 'main.page {{ content }}',
      'pages/index.pug': `---\nlayout: page\n---\nh1 {{ 'hello' | shout }}\nmy-card`,
      'elements/my-card/my-card.ts': `import { define, WidgetElement } from '@org/widgets/element'; import { styles } from './my-card.styles.js';
        define('my-card', class extends WidgetElement { static styles = styles; });`,
      'elements/my-card/my-card.less': '@w: 2px; :host { margin: @w * 2 }',
    });
    symlinkSync(fileURLToPath(new URL('../../node_modules', import.meta.url)), `${root}/node_modules`);
    await build(root, { out: `${root}/dist`, warn: assert.fail, progress() {} });
    const files = readFiles(`${root}/dist`);
    assert.match(files['index.html'], /<main class="page"><h1>HELLO<\/h1><my-card>/);
    const css = Object.entries(files)
      .filter(([file]) => /(site|my-card)-.*css/.test(file))
      .map(([, text]) => text.replace(/\s/g, ''));
    assert.deepEqual(css, [':host{margin:4px;}', '.a.b{color:#123456}']);
  });
});
