import assert from 'node:assert/strict';
import { once } from 'node:events';
import { symlinkSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { after, before, describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from 'puppeteer-core';
import { openPage } from '../support/browser.js';
import { startServer, until, widgets } from '../support/command.js';
import { ask, serve } from '../support/http.js';
import { element, makeFolder, textOf, writeFiles } from '../support/site.js';

const api = await serve((request, response) => {
  const { method, url, headers } = request;
  void text(request).then((body) => response.end(JSON.stringify({ method, url, body, cookie: headers.cookie })));
});

const SETTINGS = { locales: ['en', 'ar'], layout: 'base', scripts: ['main.ts'] };
const root = makeFolder({
  'site.json': SETTINGS,
  'main.ts': 'export const answer: number = 42; console.debug(answer);',
  '.env': 'SECRET=1',
  'brands/hill/site.json': { url: 'https://hill.example.com/shop/' },
  'brands/sea/site.json': { api: `${api.url}/v1` },
  'layouts/base.html': `<html><head><meta http-equiv="Content-Security-Policy" content="default-src 'self'"></head>
<body><main>{{ content }}</main></body></html>`,
  'pages/index.html': `<h1>Home of {{ brand }}</h1><a href="{{ 'offers' | url }}">Offers</a><offer-card></offer-card>`,
  'pages/offers.html': '<h1>Offers of {{ brand }}</h1>',
  'pages/broken.html': '<p><img src="/x" onerror="alert(1)"></p>\n{{ 1 | nonsense }}\n<p>After</p>',
  'pages/failing.html': '<h1>Still here</h1><offer-card data-ui-data="gone"></offer-card>',
  'locales/ar.po': 'msgid "Offer"\nmsgstr "عرض"\n',
  'public/hello.txt': 'Hello',
  'public/.secret': 'SECRET=1',
  ...element(
    'offer-card',
    "@property() label = ''; @property() price = ''; render() { return html`<p>${t('Offer')} ${this.label} ${this.price}</p>`; }",
  ),
  'elements/offer-card/widget.json': { data: { label: 'Plain' } },
  'elements/offer-card/data-spring.json': { label: 'Spring' },
  'elements/offer-card/data-gone.json': { label: 'Gone' },
  'elements/offer-card/server.ts': `export default async ({ params, fetch }) => {
  if (params.label === 'Gone') throw new Error('No <b>such</b> offer.');
  return (await fetch('/api/offers')).json();
};`,
  'mocks/offers.json': { price: 'twelve' },
  'mocks/echo/[id].ts': 'export default ({ request, params, body }) => ({ method: request.method, ...params, body });',
  'mocks/faulty.ts': "export default () => {\n  throw new Error('Out of order.');\n};",
});
symlinkSync(join(makeFolder({ 'outside.txt': 'SECRET=1' }), 'outside.txt'), join(root, 'public/outside.txt'));

const HTML = { accept: 'text/html' };
const tool = (selector: string): string => `widgets-dev-tools >>> ${selector}`;

/** Waits across reloads, which end whatever runs in the page. */
function shows(page: Page, pattern: RegExp): Promise<unknown> {
  const read = (): Promise<string> => page.evaluate(() => document.body.innerText).catch(() => '');
  return until(async () => pattern.test(await read()), 30);
}

async function navigating(page: Page, action: () => Promise<unknown>): Promise<void> {
  await Promise.all([page.waitForNavigation(), action()]);
}

describe('widgets dev', () => {
  let dev: Awaited<ReturnType<typeof startServer>>;
  before(async () => void (dev = await startServer(root, ['dev'])));
  after(() => (api.close(), dev.stop('SIGKILL')));

  it('renders a page with comments, timings and source maps', async () => {
    const { status, headers, body } = await ask(dev.url, '/');
    assert.equal(status, 200);
    assert.match(textOf(body), /Home of hill Offers Offer Plain twelve/);
    assert.match(body, /<!-- layouts\/base\.html -->[^]*<!-- pages\/index\.html -->[^]*from elements\/offer-card/);
    assert.match(String(headers['server-timing']), /^page;dur=[\d.]+, offer-card;dur=[\d.]+$/);
    const script = await ask(dev.url, /\/assets\/main-\w+\.js/.exec(body)![0]);
    assert.match(atob(/sourceMappingURL=\S+base64,(\S+)/.exec(script.body)![1]!), /answer: number/);
  });

  it('serves public files, and no source, dot file or file from outside', async () => {
    assert.equal((await ask(dev.url, '/hello.txt')).body, 'Hello');
    const sources = ['/site.json', '/main.ts', '/pages/index.html', '/elements/offer-card/server.ts'];
    const hidden = ['/.env', '/.secret', '/outside.txt', '/../.env', '/%2e%2e%2f.env', '/%E0', '/toolbar.js'];
    for (const path of [...sources, ...hidden, '/_widgets/_/../../site.json', '/__wds-outside-root__/1/server.js'])
      assert.equal((await ask(dev.url, path)).status, 404, path);
  });

  it("answers only to local host names and the site's own", async () => {
    const statusFor = async (host: string): Promise<number> => (await ask(dev.url, '/hello.txt', { host })).status;
    for (const host of ['localhost:8000', 'sea.localhost', '127.0.0.1', '[::1]:8000', 'hill.example.com'])
      assert.equal(await statusFor(host), 200, host);
    for (const host of ['example.org', 'hill.example.org', 'localhost.example.org', '127.0.0.1.example.org'])
      assert.equal(await statusFor(host), 403, host);
    const headers = {
      host: 'example.org',
      connection: 'upgrade',
      upgrade: 'websocket',
      'sec-websocket-version': '13',
      'sec-websocket-key': btoa('sixteen letters.'),
    };
    await assert.rejects(once(get(`${dev.url}/wds`, { headers }), 'upgrade'), { code: 'ECONNRESET' });
  });

  it("answers a missing page with the site's 404, in the language of its address", async () => {
    const { status, body } = await ask(dev.url, '/ar/nowhere/', HTML);
    assert.equal(status, 404);
    assert.match(body, /<html lang="ar" dir="rtl">[^]*Page not found[^]*<widgets-dev-tools/);
  });

  it('answers every method from mocks, and leaves a page its address', async () => {
    for (const method of ['POST', 'PUT', 'PATCH', 'DELETE']) {
      const init = { method, body: '{"a":1}', headers: { 'content-type': 'application/json' } };
      assert.deepEqual(await (await fetch(`${dev.url}/api/echo/7`, init)).json(), { method, id: '7', body: { a: 1 } });
    }
    assert.equal((await ask(dev.url, '/offers')).body, '{"price":"twelve"}');
    assert.equal((await ask(dev.url, '/offers', HTML)).headers.location, '/offers/');
    const faulty = await fetch(`${dev.url}/api/faulty`, { method: 'POST' });
    assert.equal(faulty.status, 500);
    assert.match(await faulty.text(), /^mocks\/faulty\.ts:2:\d+: Out of order\./);
  });

  it('passes other requests on only to a brand that has an api, and never a visit', async () => {
    const { port } = new URL(dev.url);
    const send = (brand: string): Promise<Response> =>
      fetch(`${dev.url}/orders?page=2`, {
        method: 'POST',
        body: 'tea',
        headers: { cookie: `widgets-dev-${port}=brand=${brand}; session=1` },
      });
    assert.equal((await send('hill')).status, 404);
    const passed = { method: 'POST', url: '/v1/orders?page=2', body: 'tea', cookie: 'session=1' };
    assert.deepEqual(await (await send('sea')).json(), passed);
    assert.equal((await ask(dev.url, '/orders', { ...HTML, host: 'sea.localhost' })).status, 404);
    assert.deepEqual(api.asked, [passed.url]);
  });

  it('shows an error with its file, line and source, as text', async () => {
    const { page } = await openPage();
    assert.equal((await page.goto(`${dev.url}/broken/`))!.status(), 500);
    await shows(page, /pages\/broken\.html:2:\d+\s+.*nonsense[^]*<img src="\/x"[^]*<p>After<\/p>/);
    assert.match(await page.$eval('mark', (mark) => mark.textContent), /^2 \{\{ 1 \| nonsense/);
    assert.equal(await page.$('img'), null);
    await page.close();
  });

  it('shows where a widget failed, over the rest of the page', async () => {
    const { page } = await openPage();
    await page.goto(`${dev.url}/failing/`);
    await shows(page, /Still here/);
    const panel = await page.$eval(tool('.failures'), (one) => (one as HTMLElement).innerText);
    assert.match(panel, /offer-card\/server\.ts:2:\d+\s+No <b>such<\/b> offer\.[^]*throw new Error/);
    await page.close();
  });

  it('lists pages and widgets, and shows a widget alone with each data set', async () => {
    const { page, problems } = await openPage();
    // In a short window the link would be under the toolbar.
    await page.setViewport({ width: 1000, height: 1000 });
    await page.goto(`${dev.url}/_widgets/?locale=ar`);
    await shows(page, /\/ar\/offers\/\s+pages\/offers\.html[^]*offer-card[^]*ui-tabs/);
    await navigating(page, () => page.click('[href="/_widgets/offer-card/spring/?locale=ar"]'));
    assert.equal(await page.$eval('offer-card >>> p', (one) => one.textContent), 'عرض Spring twelve');
    assert.deepEqual(problems, []);
    await page.close();
    const wrong = await ask(dev.url, '/_widgets/offer-card/sprung/');
    assert.equal(wrong.status, 404);
    assert.match(wrong.body, /did you mean &quot;spring/);
  });

  it('renders everything that the index links to', async () => {
    const { body } = await ask(dev.url, '/_widgets/');
    const links = new Set(body.match(/(?<=href=")\/_widgets\/[a-z][^"]*/g));
    assert.ok(links.has('/_widgets/ui-select/') && !links.has('/_widgets/ui-option/'));
    for (const link of links) {
      const { status, body } = await ask(dev.url, link);
      assert.deepEqual([status, body.includes('data-ui-failed')], [200, link.endsWith('/gone/')], link);
    }
  });

  it("keeps the toolbar's choices, made by keyboard, across pages and reloads", async () => {
    const { page, problems } = await openPage();
    const direction = (): Promise<string> => page.evaluate(() => `${document.documentElement.lang} ${document.dir}`);
    await page.goto(`${dev.url}/offers/`);
    for (let press = 0; press < 2; press++) await page.keyboard.press('Tab');
    await navigating(page, () => page.keyboard.press('ArrowDown'));
    await shows(page, /Offers of sea/);
    await page.keyboard.press('Tab');
    await navigating(page, () => page.keyboard.press('ArrowDown'));
    assert.deepEqual([page.url(), await direction()], [`${dev.url}/ar/offers/`, 'ar rtl']);
    await page.keyboard.press('Tab');
    await navigating(page, () => page.keyboard.press('ArrowDown'));
    await page.keyboard.press('Tab');
    await page.keyboard.press('Space');

    await page.goto(`${dev.url}/ar/`);
    await navigating(page, () => page.click('main a'));
    await page.reload();
    await shows(page, /Offers of sea/);
    assert.equal(await direction(), 'ar ltr');
    assert.equal(await page.$$eval(tool('.grid span'), (all) => all.filter((one) => one.clientWidth).length), 12);
    await page.click(tool('button'));
    await page.reload();
    assert.equal(await page.$eval(tool('.controls'), (one) => one.checkVisibility()), false);
    assert.deepEqual(problems, []);
    await page.close();
  });

  it('reloads as a file comes, changes, breaks and goes', async () => {
    const { page } = await openPage();
    await page.goto(`${dev.url}/news/today/`);
    const steps: [string | null, RegExp][] = [
      ['<h1>First</h1>', /First/],
      ['{% if %}', /pages\/news\/today\.html:1/],
      ['<h1>Mended</h1>', /Mended/],
      [null, /Page not found/],
    ];
    for (const [content, pattern] of steps) {
      writeFiles(root, { 'pages/news/today.html': content });
      await shows(page, pattern);
    }
    await page.close();
  });

  it("does not reload for the cache, packages, git or a build's output", async () => {
    const revision = async (): Promise<string> => /data-revision="(.+?)"/.exec((await ask(dev.url, '/')).body)![1]!;
    await sleep(300);
    const before = await revision();
    writeFiles(root, { 'out/.widgets-build.json': {}, 'out/a.html': '', '.cache/a': '', '.git/a': '' });
    writeFiles(root, { 'node_modules/a/index.js': '' });
    await sleep(500);
    assert.equal(await revision(), before);
  });

  it('recovers from a broken site.json and a broken widgets.config.ts', async () => {
    const { page } = await openPage();
    await page.goto(`${dev.url}/offers/`);
    const steps: [Record<string, unknown>, RegExp][] = [
      [{ 'site.json': '{\n  "layout": }' }, /site\.json:2/],
      [{ 'site.json': SETTINGS }, /Offers of hill/],
      [{ 'widgets.config.ts': 'export default {\n  filters: = }' }, /widgets\.config\.ts:2/],
      [{ 'widgets.config.ts': 'export default {};' }, /Offers of hill/],
    ];
    for (const [files, pattern] of steps) {
      writeFiles(root, files);
      await shows(page, pattern);
    }
    await page.close();
  });

  it('says what is wrong with a brand or a port', async () => {
    const [brand, port] = await Promise.all([
      widgets(root, 'dev', '--port', '0', '--brand', 'see'),
      widgets(root, 'dev', '--port', new URL(dev.url).port),
    ]);
    assert.deepEqual([brand.code, port.code], [1, 1]);
    assert.match(brand.output, /no brand "see"; did you mean "sea"\?/);
    assert.match(port.output, /127\.0\.0\.1:\d+: something else has that port/);
  });

  it('ends on Ctrl+C with a page open, and that page follows a restart', async () => {
    const { page } = await openPage();
    await page.goto(`${dev.url}/offers/`);
    const start = Date.now();
    assert.equal((await dev.stop('SIGINT')).code, 0);
    assert.ok(Date.now() - start < 5000);
    dev = await startServer(root, ['dev', '--port', new URL(dev.url).port, '--brand', 'sea']);
    await shows(page, /Offers of sea/);
    await page.close();
  });
});
