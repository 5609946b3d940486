// Widgets of the registry in other people's pages and servers.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { after, describe, it } from 'node:test';
import { build } from '../../dist/build/build.js';
import { createHandler } from '../../dist/index.js';
import { createClient } from '../../dist/registry/client.js';
import { openPage } from '../support/browser.js';
import { startServer, until } from '../support/command.js';
import { serve, serveFolder } from '../support/http.js';
import { AUTHORISED, GREETS, packed, repacked, startRegistry, widget } from '../support/registry.js';
import { element, makeFolder, readFiles, textOf, writeFiles } from '../support/site.js';

const require = createRequire(import.meta.url);
const counter = (version, french) =>
  packed(
    'count-card',
    widget(
      'count-card',
      `static styles = css\`p { color: rgb(${version}, 0, 0) }\`; @property() name = ''; @property({ attribute: false }) step = { by: 0 };
      render() { return html\`<p>v${version} \${t('Hello')} \${this.name} \${store.count ?? 0}</p><ui-button @click=\${() => (store.count = (store.count ?? 0) + this.step.by)}>Add</ui-button>\`; }`,
      {
        version: `${version}.0.0`,
        parameters: { name: { type: 'string', required: true, example: 'Example' }, wait: { type: 'string' } },
      },
      {
        'server.ts': `export default async ({ params, fetch }) => { if (params.wait) await fetch(params.wait); return { step: { by: ${version} } }; };`,
        'locales/fr.po': `msgid "Hello"\nmsgstr "${french}"\n`,
      },
    ),
  );

const registry = await startRegistry();
after(() => registry.stop());
const first = await counter(1, 'Salut');
await registry.add(first, await counter(2, 'Bonjour'));
const { url } = registry;
const never = await serve(() => {});
after(() => never.close());
const POLICY = `default-src 'self'; script-src 'self' ${url}; style-src 'self' ${url}; connect-src ${url}`;

/** A page on another origin. */
async function visit(html, policy = POLICY, files = {}) {
  const host = await serveFolder(
    makeFolder({ 'index.html': `<!doctype html><meta charset="utf-8"><html lang="fr">${html}`, ...files }),
    '/',
    { 'content-security-policy': policy },
  );
  return watch(host.url);
}

async function watch(address) {
  const { page, problems } = await openPage();
  await page.goto(address);
  const shows = (...texts) =>
    page
      .waitForFunction(
        (expected) =>
          [...document.querySelectorAll('[data-widget]')]
            .map((one) => one.hasUpdated && one.shadowRoot.querySelector('p').textContent)
            .join() === expected,
        { timeout: 20_000 },
        texts.join(),
      )
      .catch(async () =>
        assert.fail(`It shows ${await page.$$eval('>>> p', (all) => all.map((p) => p.textContent))}. ${problems}`),
      );
  const press = async (index) => (await page.$$('>>> button'))[index].click();
  return { page, problems, shows, press };
}

describe('<remote-widget>', () => {
  it("shows two versions, each with its own code, styles and words, over the page's store and under the documented policy", async () => {
    const { page, problems, shows, press } = await visit(
      `<script type="module" src="${url}/~cdn/remote-widget.js"></script><script type="module" src="page.js"></script>
      ${['1.x?name=Ada', '2.x?name=Grace', '1?name=Mei'].map((path) => `<remote-widget href="${url}/count-card/${path}">Wait</remote-widget>`).join('')}`,
      `${POLICY}; require-trusted-types-for 'script'; trusted-types lit-html remote-widget 'allow-duplicates'`,
      { 'page.js': `import { store } from '${url}/~cdn/store.js'; store.count = 10; window.store = store;` },
    );
    await shows('v1 Salut Ada 10', 'v2 Bonjour Grace 10', 'v1 Salut Mei 10');
    for (const index of [1, 2]) await press(index);
    await shows('v1 Salut Ada 13', 'v2 Bonjour Grace 13', 'v1 Salut Mei 13');
    assert.equal(await page.evaluate(() => window.store.count), 13);
    assert.deepEqual(await page.$$eval('>>> p', (all) => all.map((p) => getComputedStyle(p).color)), [
      'rgb(1, 0, 0)',
      'rgb(2, 0, 0)',
      'rgb(1, 0, 0)',
    ]);
    assert.deepEqual(problems, []);
  });

  it('runs a flow, with its templates, theme and parameters', async () => {
    const flow = await packed('join-flow', {
      'elements/join-flow/widget.json': {
        version: '1.0.0',
        theme: { brand: '#aa0000' },
        parameters: { club: { type: 'string' } },
      },
      'elements/join-flow/flow.json':
        '\uFEFF{ "start": "ask", "config": { "club": "None", "api": "safe" }, // Two views\n "states": { "ask": { "template": "views/ask.html" }, "done": { "template": "views/done.html" } }, }',
      'elements/join-flow/views/ask.html':
        '<form on-submit="done"><ui-input label="Name" name="name"></ui-input><ui-button variant="primary">Join</ui-button></form>',
      'elements/join-flow/views/done.html': '<p>{$form.name} joined {$config.club}, {$config.api}</p>',
    });
    await registry.add(flow);
    const { page, problems } = await visit(
      `<script type="module" src="${url}/~cdn/remote-widget.js"></script><remote-widget href="${url}/join-flow/1?club=Chess&api=evil"></remote-widget>`,
    );
    await (await until(async () => (assert.deepEqual(problems, []), page.$('>>> input')), 20)).type('Ada');
    assert.equal(
      await page.$eval('>>> ui-button >>> button', (button) => getComputedStyle(button).backgroundColor),
      'rgb(170, 0, 0)',
    );
    await page.keyboard.press('Enter');
    assert.equal(
      await (await until(() => page.$('>>> [part=view] p'), 20)).evaluate((p) => p.textContent),
      'Ada joined Chess, safe',
    );
    assert.deepEqual(problems, []);
  });
});

it('HTML that a server pasted in wakes up with no other script, a plain LitElement too', async () => {
  const body = `@property({ type: Number }) n = 0; render() { return html\`<p>Plain \${this.n}</p><button @click=\${() => this.n++}>Add</button>\`; }`;
  await registry.add(
    await packed('plain-card', { ...widget('plain-card', ''), ...element('plain-card', body, 'LitElement') }),
  );
  const parts = await Promise.all(
    ['count-card/2?name=Ada', 'plain-card?n=4'].map(async (path) => (await registry.ask(`/${path}`)).body.html),
  );
  const { shows, press, problems } = await visit(parts.join(''));
  await shows('v2 Hello Ada 0', 'Plain 4');
  for (const index of [0, 1]) await press(index);
  await shows('v2 Hello Ada 2', 'Plain 5');
  assert.deepEqual(problems, []);
});

it("versions a widget's private elements too, and takes one with no Lit", async () => {
  const bare = (version) =>
    packed('bare-card', {
      'elements/bare-card/widget.json': { version: `${version}.0.0`, data: { name: 'Ada' } },
      'elements/bare-card/row.ts': `globalThis.customElements.define('bare-row', class extends HTMLElement { connectedCallback() { this.textContent = 'row ${version}'; } });`,
      'elements/bare-card/bare-card.ts': `import './row.js';
        window.customElements.define('bare-card', class extends HTMLElement {
          static observedAttributes = ['name'];
          connectedCallback() { this.attachShadow({ mode: 'open' }).innerHTML = '<p><bare-row></bare-row> </p>'; this.shadowRoot.firstChild.append(this.getAttribute('name')); this.hasUpdated = true; }
        });`,
    });
  await registry.add(await bare(1), await bare(2));
  const parts = await Promise.all(
    [1, 2].map(async (version) => (await registry.ask(`/bare-card/${version}`)).body.html),
  );
  await (await visit(parts.join(''))).shows('row 1 Ada', 'row 2 Ada');
});

describe("OpenComponents' own clients", () => {
  it('oc-client warms up, renders one and several, and reads versions', async () => {
    const Client = require('oc-client');
    const client = new Client({ registries: { serverRendering: `${url}/` }, components: { 'count-card': '1.X.X' } });
    const call = (method, ...args) =>
      new Promise((resolve) => client[method](...args, (error, result) => resolve([error ?? null, result])));
    const [warmError, warmed] = await call('init', {});
    assert.deepEqual([warmError, textOf(warmed['count-card'])], [null, 'v1 Hello Example 0 Add']);
    const [oneError, one] = await call('renderComponent', 'count-card', {
      parameters: { name: 'A&B' },
      headers: { 'accept-language': 'fr' },
    });
    assert.deepEqual([oneError, textOf(one)], [null, 'v1 Salut A&amp;B 0 Add']);
    const [errors, several] = await call(
      'renderComponents',
      [{ name: 'count-card', version: '^2' }, { name: 'no-card' }],
      { parameters: { name: 'Ada' }, disableFailoverRendering: true },
    );
    assert.deepEqual([errors[0], several.map(textOf)], [null, ['v2 Hello Ada 0 Add', '']]);
    assert.match(errors[1].message, /There is no widget "no-card".*404/);
    assert.equal(
      (await call('getComponentsInfo', [{ name: 'count-card', version: '>=1.0.0 <2' }]))[1][0].apiResponse.version,
      '1.0.0',
    );
  });

  it('oc-client-browser shows a widget alive, with no unsafe-eval, and gets its data', async () => {
    const { page, problems, shows, press } = await visit(
      `<body><oc-component href="${url}/count-card/2.X.X/?name=Ada"></oc-component><script src="oc.js"></script>`,
      POLICY,
      {
        'oc.js': readFileSync(require.resolve('oc-client-browser/dist/oc-client.min.js')),
      },
    );
    await shows('v2 Hello Ada 0');
    await press(0);
    await shows('v2 Hello Ada 2');
    const data = await page.evaluate(
      (baseUrl) =>
        new Promise((resolve) =>
          window.oc.getData({ baseUrl, name: 'count-card', version: '1', parameters: { name: 'Mei' } }, (_, one) =>
            resolve(one),
          ),
        ),
      `${url}/`,
    );
    assert.deepEqual([data.name, data.step, problems], ['Mei', { by: 1 }, []]);
  });
});

describe('the Node client', () => {
  const batches = async () =>
    Number(/route="batch",status="200"\} (\d+)/.exec(await (await fetch(`${url}/metrics`)).text())?.[1] ?? 0);

  it('batches, shares equal calls, and caches', async () => {
    const client = createClient({ registry: url, timeout: 30_000, maxAge: 600 });
    const before = await batches();
    const all = await Promise.all(
      Array.from({ length: 120 }, (_, index) =>
        client.render('count-card@^1', { name: `N${index % 60}` }, { locale: 'fr' }),
      ),
    );
    assert.deepEqual(
      [all[61].status, all[61].version, textOf(all[61].html)],
      ['rendered', '1.0.0', 'v1 Salut N1 0 Add'],
    );
    await client.render('count-card@^1', { name: 'N0' }, { locale: 'fr' });
    assert.equal((await batches()) - before, 2);
    assert.deepEqual(await client.render('count-card', {}, { fallback: '<Sorry>' }), {
      status: 'refused',
      html: '&lt;Sorry&gt;',
      error: 'The parameters are not valid: "name" is required.',
    });
  });

  it('leaves only the slow widget of a batch to the browser', async () => {
    const client = createClient({ registry: url, timeout: 2000 });
    const both = await Promise.all(
      [{ wait: never.url }, {}].map((more) => client.render('count-card@1', { name: 'Ada', ...more })),
    );
    assert.deepEqual(
      both.map(({ status }) => status),
      ['deferred', 'rendered'],
    );
  });

  it('emits a <remote-widget> when the registry is slow or down, and the browser finishes the job', async () => {
    const gone = await serve(() => {});
    gone.close();
    const parts = await Promise.all(
      [never, gone].map((one) =>
        createClient({ registry: one.url, publicUrl: url, timeout: 50 }).render(
          'count-card@^2',
          { name: '"><Ada>' },
          { locale: 'en', fallback: 'Wait' },
        ),
      ),
    );
    assert.deepEqual(
      parts.map(({ status, error }) => [status, /over 50 ms|ECONNREFUSED/.test(error)]),
      [
        ['deferred', true],
        ['deferred', true],
      ],
    );
    await (await visit(parts.map(({ html }) => html).join(''))).shows('v2 Hello "><Ada> 0', 'v2 Hello "><Ada> 0');
  });
});

describe('a kit page', async () => {
  await registry.add(await repacked(first, { name: 'page-card' }));
  const files = (registryUrl) => ({
    'site.json': {
      url: 'https://a.example',
      registry: { url: registryUrl, timeout: 30_000 },
      locales: ['fr'],
      state: { count: 5 },
    },
    'pages/index.json': {
      widgets: {
        one: { tag: 'count-card@^1', data: { name: 'Ada' }, attributes: { class: 'wide' }, fallback: 'Wait' },
        two: { tag: 'count-card@2', attributes: { name: 'Grace' }, wake: 'visible' },
        three: { tag: 'count-card@^1', data: { name: 'Mei' }, render: 'client' },
      },
    },
    'pages/other.html':
      '<remote-widget data-ui-widget="page-card@^1" name="Ada" data-ui-render="server"></remote-widget>',
  });
  const run = (root) => build(root, { out: `${root}/dist`, warn: assert.fail, progress() {} });

  it('names a widget with a range, and is built again when that means another version', async () => {
    const root = makeFolder(files(url));
    await run(root);
    const built = readFiles(`${root}/dist`);
    assert.deepEqual(
      [textOf(built['index.html']), built['other/index.html'].includes('<script')],
      ['v1 Salut Ada 0 Add v2 Bonjour Grace 0 Add', false],
    );
    assert.match(built['index.html'], /<count-card--1-0-0 [^>]*class="wide"/);
    const { shows, press, problems } = await watch((await serveFolder(`${root}/dist`)).url);
    await shows('v1 Salut Ada 5', 'v2 Bonjour Grace 5', 'v1 Salut Mei 5');
    await press(1);
    await shows('v1 Salut Ada 7', 'v2 Bonjour Grace 7', 'v1 Salut Mei 7');
    assert.deepEqual(problems, []);

    await registry.add(await repacked(first, { name: 'page-card', version: '1.1.0' }));
    assert.equal((await run(root)).rendered, 1);
    for (let turn = 0; turn < 2; turn++)
      await registry.ask('/page-card/~rollback', { method: 'POST', headers: AUTHORISED });
    await assert.rejects(
      run(root),
      /pages\/other.html:1:1: page-card@\^1 failed on \/other\/: page-card has no version for "\^1"/,
    );
  });

  it('leaves it to the browser under serve when the registry is down, and can be developed against a local copy', async () => {
    const gone = await serve(() => {});
    gone.close();
    const root = makeFolder(files(gone.url));
    const errors = [];
    const html = await (
      await createHandler({ site: root, onError: ({ message }) => errors.push(message) })(
        new Request('http://a.example/'),
      )
    ).text();
    assert.ok(
      html.includes(
        `<remote-widget class="wide" href="${gone.url}/count-card/%5E1?name=Ada" loading="eager">Wait</remote-widget>`,
      ),
      html,
    );
    assert.match(html, /modulepreload" href="\/assets\/remote-widget/);
    assert.match(errors[0], /count-card@\^1 "one" failed on \/: .*ECONNREFUSED.* It was left to the browser/);

    const local = makeFolder(
      widget('count-card', `@property() staticPath = ''; ${GREETS}`, {}, { 'static/a.txt': 'Static' }),
    );
    const dev = await startServer(root, ['dev', '--local', `count-card=${local}/elements/count-card`]);
    const { page } = await openPage();
    await page.goto(dev.url);
    assert.deepEqual(await page.$$eval('count-card >>> p', (all) => all.slice(0, 2).map((p) => p.textContent)), [
      'Hello, Ada',
      'Hello, Grace',
    ]);
    assert.equal(
      await (
        await fetch(`${dev.url}${await page.$eval('count-card', (card) => card.getAttribute('staticpath'))}a.txt`)
      ).text(),
      'Static',
    );
    writeFiles(local, element('count-card', GREETS.replace('Hello', 'Changed')));
    await until(() => page.$eval('count-card >>> p', (p) => p.textContent === 'Changed, Ada').catch(() => false));
    await dev.stop();
  });
});
