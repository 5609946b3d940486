import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { openPage } from '../support/browser.js';
import { widgets } from '../support/command.js';
import { serveFolder } from '../support/http.js';
import { element, makeFolder, readFiles } from '../support/site.js';

const COUNTER = `static styles = css\`button { color: rgb(1, 2, 3) } /* own-styles */\`;
@property({ attribute: false }) stock = { count: 0 }; @property({ type: Boolean }) loud = true;
render() { return html\`<button @click=\${() => (this.stock = { count: this.stock.count + 1 })}>\${t('Stock')} \${this.stock.count} \${this.loud} \${store.member?.name}</button>\`; }`;
const far = (markup) => `<div class="far"></div>${markup}`;

describe('a built site in a browser', () => {
  const root = makeFolder({
    'site.json': { locales: ['en', 'fr'], state: { member: { name: 'Ada' } }, stylesheets: ['site.css'] },
    'site.css': '.far { height: 4000px }',
    'locales/fr.po': 'msgid "Stock"\nmsgstr "Réserve"\n',
    ...element('my-counter', COUNTER),
    ...element('my-plain', COUNTER, 'LitElement'),
    'elements/my-counter/server.ts': `export default () => ({ stock: { count: 41 }, loud: false });`,
    'scripts/main.ts': `import { store } from '@org/widgets/store'; import '@org/widgets/ui-badge'; addEventListener('keydown', () => (store.member.name = 'Grace'));`,
    'pages/index.html':
      '---\nscripts: [scripts/main.ts]\n---\n<my-counter></my-counter><my-counter data-ui-render="server"></my-counter><ui-badge>New</ui-badge>',
    'pages/many.html': '{% for i in (1..20) %}<my-counter data-ui-render="server"></my-counter>{% endfor %}',
    'pages/client.json': { widgets: { a: { tag: 'my-counter', render: 'client' } } },
    'pages/visible.html': far('<my-counter data-ui-wake="visible"></my-counter>'),
    'pages/idle.html': far('<my-counter data-ui-wake="idle"></my-counter>'),
    'pages/plain.html': `<my-plain data-ui-data='{"stock": {"count": 5}}'></my-plain><my-counter></my-counter><ui-input label="Name" bind="member.name"></ui-input>`,
    'pages/app.html': `<ui-router base="/shop/app/"><a href="/shop/app/more">More</a><ui-route path="/"><template>Start of {$store.member.name}</template></ui-route><ui-route path="/more"><template><ui-tag>Later</ui-tag><my-counter></my-counter></template></ui-route></ui-router>`,
  });
  let host;
  before(async () => {
    const { code, output } = await widgets(root, 'build', '--base', '/shop');
    assert.equal(code, 0, output);
    host = await serveFolder(`${root}/dist`, '/shop/', { 'content-security-policy': "default-src 'self'" });
  });

  async function visit(path, withScripts = true) {
    const { page, problems } = await openPage();
    const asked = [];
    page.on('request', (request) => asked.push(request.url().replace(/^.*\/|-[\da-f]{12}/g, '')));
    await page.setJavaScriptEnabled(withScripts);
    await page.goto(`${host.url}/shop/${path}`);
    const texts = () => page.$$eval('>>> button', (buttons) => buttons.map((button) => button.textContent));
    const awake = (tag) => page.waitForFunction((name) => document.querySelector(name).hasUpdated, {}, tag);
    return { page, problems, asked, texts, awake };
  }

  it('is readable and styled with no scripts', async () => {
    const { page, texts } = await visit('fr/', false);
    assert.deepEqual(await texts(), ['Réserve 41 false Ada', 'Réserve 41 false Ada']);
    assert.equal(await page.$eval('>>> button', (button) => getComputedStyle(button).color), 'rgb(1, 2, 3)');
  });

  it('wakes with its data, language and store, and leaves a server widget still', async () => {
    const { page, problems, asked, texts, awake } = await visit('fr/');
    await awake('my-counter');
    for (const button of await page.$$('>>> button')) await button.click();
    await page.keyboard.press('a');
    assert.deepEqual(await texts(), ['Réserve 42 false Grace', 'Réserve 41 false Ada']);
    assert.deepEqual(asked.filter((file) => /^(my|ui)-.*js/.test(file)).sort(), ['my-counter.js', 'ui-badge.js']);
    assert.deepEqual(problems, []);
  });

  it('ships no script for server widgets, and their styles once', () => {
    const files = readFiles(`${root}/dist`);
    assert.doesNotMatch(files['many/index.html'], /<script|modulepreload|own-styles|data-ui-props/);
    const manifest = JSON.parse(files['assets/manifest.json']);
    assert.deepEqual(manifest.pages['/shop/fr/'], ['my-counter', 'ui-badge']);
    const { script, imports, stylesheet } = manifest.elements['my-counter'];
    assert.match(files[stylesheet.slice('/shop/'.length)], /own-styles/);
    for (const file of [script, ...imports])
      assert.ok(files['index.html'].includes(`<link rel="modulepreload" href="${file}">`), file);
  });

  it('renders a client widget only in the browser', async () => {
    assert.doesNotMatch(readFiles(`${root}/dist`)['client/index.html'], /<template/);
    const { texts, awake, problems } = await visit('client/');
    await awake('my-counter');
    assert.deepEqual([await texts(), problems], [['Stock 41 false Ada'], []]);
  });

  it('loads a widget when it comes into view, and keeps its nodes', async () => {
    const { page, asked, awake, texts, problems } = await visit('visible/');
    await page.waitForNetworkIdle({ idleTime: 200 });
    assert.deepEqual(
      asked.filter((file) => file.endsWith('.js')),
      ['wake.js'],
    );
    const button = await page.$('>>> button');
    await button.scrollIntoView();
    await awake('my-counter');
    await button.click();
    assert.deepEqual([await texts(), problems], [['Stock 42 false Ada'], []]);
  });

  it('loads a widget when the page is idle, though it is out of view', async () => {
    const { page, awake } = await visit('idle/');
    await awake('my-counter');
    assert.equal(await page.evaluate(() => scrollY), 0);
  });

  it("hydrates a plain LitElement beside the library's", async () => {
    const { page, awake, texts, problems } = await visit('plain/');
    await Promise.all(['my-plain', 'my-counter', 'ui-input'].map(awake));
    await page.click('my-plain >>> button');
    await page.click('ui-input >>> input');
    await page.keyboard.type('!');
    assert.deepEqual([await texts(), problems], [['Stock 6 true Ada', 'Stock 41 false Ada!'], []]);
  });

  it("shows a router's route, and has the code and the data for its other views", async () => {
    assert.match(readFiles(`${root}/dist`)['app/index.html'], /-->Start of Ada<!--/);
    const { page, awake, problems, texts } = await visit('app/');
    await awake('ui-router');
    await page.click('a');
    await page.waitForFunction(() => ['ui-tag', 'my-counter'].every((tag) => document.querySelector(tag)?.hasUpdated));
    assert.deepEqual([await texts(), problems], [['Stock 41 false Ada'], []]);
  });
});
