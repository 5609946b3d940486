// The page at the registry's root, in a browser.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { createRequire } from 'node:module';
import { after, describe, it } from 'node:test';
import { promisify } from 'node:util';
import { createClient } from '../../dist/registry/client.js';
import { openPage } from '../support/browser.js';
import { until } from '../support/command.js';
import { serve, serveFolder } from '../support/http.js';
import { packed, repacked, startRegistry, TOKEN, widget } from '../support/registry.js';
import { makeFolder, textOf } from '../support/site.js';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const MARKUP = '<img src=x> {$store.route}';

const [registry, bare, first] = await Promise.all([
  startRegistry(),
  startRegistry(makeFolder(), [], { WIDGETS_TOKEN: undefined }),
  packed(
    'order-card',
    widget(
      'order-card',
      `@property() line = ''; render() { return html\`<p>\${t('Hello')} \${this.line}</p>\`; }`,
      {
        description: 'Sums up an order.',
        parameters: {
          name: { type: 'string', required: true, example: 'Ada', description: 'Who ordered.' },
          count: { type: 'integer', default: 1, maximum: 9 },
          gift: { type: 'boolean', default: false },
          size: { enum: ['small', 'large'], default: 'small' },
          tags: { type: 'array', items: { type: 'string' }, default: ['new'] },
          address: { type: 'object' },
        },
      },
      {
        'server.ts': `export default ({ params: { name, count, gift, size, tags, address } }) => {
          if (name === 'Nobody') throw new Error('No such customer');
          return { line: [name, count, gift, size, tags.length, address?.town ?? '-'].join(' ') }; };`,
        'locales/fr.po': 'msgid "Hello"\nmsgstr "Salut"\n',
      },
    ),
  ),
]);
after(() => Promise.all([registry.stop(), bare.stop()]));
await registry.add(
  first,
  await repacked(first, { version: '1.1.0' }),
  await repacked(first, { version: '2.0.0-beta.1' }),
  await repacked(first, { name: 'cafe-menu', description: `Crêpes of the day ${MARKUP}` }),
);

async function visit(address) {
  const { page, problems } = await openPage();
  page.setDefaultTimeout(15_000);
  await page.setViewport({ width: 1280, height: 900 });
  await page.goto(address);
  const texts = (selector) =>
    page.$$eval(selector, (all) => all.map((one) => one.textContent.replace(/\s+/g, ' ').trim()));
  const settles = async (read, expected) => {
    const test = (found) =>
      expected instanceof RegExp ? assert.match(String(found), expected) : assert.deepEqual(found, expected);
    await until(
      () =>
        read()
          .then(test)
          .then(
            () => true,
            () => false,
          ),
      15,
    ).catch(async () => test(await read()));
  };
  const shows = (selector, expected) => settles(() => texts(selector), expected);
  const previews = (expected) =>
    settles(
      async () => (await (await page.$('iframe:not([inert])'))?.contentFrame())?.$eval('>>> p', (p) => p.textContent),
      expected,
    );
  const press = async (selector, ...keys) => {
    await page.waitForFunction((one) => document.querySelector(one)?.matches('a, :defined'), {}, selector);
    await page.$eval(selector, async (one) => (await one.updateComplete, one.focus()));
    for (const key of keys) await page.keyboard.press(key);
  };
  const fill = async (selector, text) => {
    await press(selector);
    await page.keyboard.down('Control');
    await page.keyboard.press('a');
    await page.keyboard.up('Control');
    await (text ? page.keyboard.type(text) : page.keyboard.press('Backspace'));
  };
  const isAccessible = async () => {
    await page.waitForFunction(() => !document.querySelector(':not(:defined)'));
    await page.evaluate(AXE);
    const found = await page.evaluate(async () =>
      (await window.axe.run({ iframes: false })).violations.map(
        ({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target)}`,
      ),
    );
    assert.deepEqual(found, []);
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), 'It scrolls sideways.');
  };
  await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  return { page, problems, texts, shows, previews, press, fill, isAccessible };
}

describe("the registry's page", () => {
  it('has a strict policy', async () => {
    const policy = (await fetch(registry.url, { headers: { accept: 'text/html' } })).headers.get(
      'content-security-policy',
    );
    assert.match(policy, /default-src 'none'.*form-action 'none'; frame-ancestors 'none'/);
    assert.doesNotMatch(policy, /unsafe|\*/);
  });

  it('searches names and descriptions, shows them as text, and comes Back to the search', async () => {
    const { page, problems, shows, previews, press, fill, isAccessible } = await visit(registry.url);
    await shows('.tiles p', [`Crêpes of the day ${MARKUP}`, 'Sums up an order.']);
    await isAccessible();
    await fill('#search', 'zebra');
    await shows('.blank h2', ['Nothing matches “zebra”']);
    await fill('#search', 'CREPES menu');
    await shows('.tiles a, [role=status]', ['1 of 2 widgets', 'cafe-menu']);
    await press('.tiles a', 'Enter');
    await previews('Hello Ada 1 false small 1 -');
    assert.equal(await page.title(), 'cafe-menu · Widget registry');
    await fill('[name=name]', 'Mei');
    await previews(/Mei/);
    await page.evaluate(() => history.back());
    await shows('.tiles a', ['cafe-menu']);
    assert.deepEqual([new URL(page.url()).hash, problems], ['#/?q=CREPES+menu', []]);
  });

  it('previews each kind of parameter as it is typed, and gives snippets that do the same', async () => {
    const { page, problems, shows, previews, press, fill, isAccessible } = await visit(`${registry.url}/#/order-card`);
    await previews('Hello Ada 1 false small 1 -');
    assert.deepEqual(await page.$eval('[name=name]', ({ required, hint }) => [required, hint]), [true, 'Who ordered.']);
    assert.doesNotMatch(await page.$eval('iframe', (frame) => frame.getAttribute('sandbox')), /same-origin/);
    await isAccessible();
    const name = `O'N "&lt;" $0 \\<b>{{`;
    await fill('[name=name]', name);
    await fill('[name=count]', '3');
    await press('[name=gift]', 'Space');
    await press('[name=size]', 'l');
    await fill('[name=tags]', '[]');
    await fill('[name=address]', '{"town":"Évry"}');
    await press('#language', 'f');
    const expected = `Salut ${name} 3 true large 0 Évry`;
    await previews(expected);

    const [html, curl, node, kit] = await page.$$eval('#snippets pre', (all) => all.map((pre) => pre.textContent));
    const escaped = textOf(JSON.parse((await promisify(execFile)('sh', ['-c', curl])).stdout).html);
    assert.match(escaped, /^Salut O.* \$0 \\&lt;b&gt;\{\{ 3 true large 0 Évry$/);
    const patient = (options) => createClient({ ...options, timeout: 15_000 });
    const { default: run } = await import(
      `data:text/javascript,${encodeURIComponent(`export default async (createClient) => { ${node.replace(/^import .*/, '')} return html; }`)}`
    );
    assert.equal(textOf(await run(patient)), escaped);
    assert.deepEqual(JSON.parse(kit).widgets['order-card'], {
      tag: 'order-card@^1',
      data: {
        name: name.replace('{{', "{{ '{' }}{"),
        count: 3,
        gift: true,
        size: 'large',
        tags: [],
        address: { town: 'Évry' },
      },
    });

    await page.browserContext().overridePermissions(registry.url, ['clipboard-read', 'clipboard-sanitized-write']);
    await press('[data-action=copy]', 'Enter');
    await shows('ui-toast', /Copied/);
    assert.equal(await page.evaluate(() => navigator.clipboard.readText()), html);

    await press('#versions a[href$="1.0.0"]', 'Enter');
    await shows('#snippets pre', /order-card@1\.0\.0/);
    await previews(expected);
    await press('[data-action=reset]', 'Enter');
    await previews('Salut Ada 1 false small 1 -');
    assert.deepEqual(problems, []);

    await page.goto(
      (await serveFolder(makeFolder({ 'index.html': `<!doctype html><meta charset="utf-8">${html}` }))).url,
    );
    await shows('[data-widget] >>> p', [expected]);
  });

  it('says in words why there is no preview, and recovers', async () => {
    const { page, shows, previews, fill } = await visit(`${registry.url}/#/order-card/1.x`);
    await fill('[name=name]', '');
    await shows('.stage ui-alert', ['"name" is required.']);
    await fill('[name=name]', 'Nobody');
    await shows('.stage ui-alert', /order-card@1\.1\.0.*Try again/);
    assert.equal(await page.$('iframe'), null);
    await fill('[name=name]', 'Mei');
    await fill('[name=tags]', '["a"');
    await shows('.stage ui-alert', ['"tags" is not a JSON list yet.']);
    await page.keyboard.type(',"b"]');
    await previews('Hello Mei 1 false small 2 -');
    await page.goto(`${registry.url}/#/order-cart`);
    await shows('ui-alert', /did you mean "order-card"/);
    await page.goto(`${registry.url}/#/order-card/7.0.0`);
    await shows('ui-alert', /has no version for "7.0.0"/);
    await shows('#versions a', ['2.0.0-beta.1', '1.1.0', '1.0.0']);
  });

  it('rolls back and restores with a token that it keeps nowhere, on a phone in the dark', async () => {
    const { page, problems, shows, press, fill, isAccessible } = await visit(`${registry.url}/#/order-card`);
    await page.setViewport({ width: 360, height: 740 });
    await page.emulateMediaFeatures([
      { name: 'prefers-color-scheme', value: 'dark' },
      { name: 'prefers-reduced-motion', value: 'reduce' },
    ]);
    const newest = async () => (await registry.ask('/order-card/1.x/~info')).body.version;
    const marks = '#versions :is(a, ui-badge)';
    await shows(marks, ['2.0.0-beta.1', 'Pre-release', '1.1.0', 'Newest', '1.0.0']);
    await isAccessible();
    await press('[data-action=change][value="1.1.0"]', 'Enter');
    await shows('tbody td', ['latest', '1.1.0', '1.0.0', '1.x', '1.1.0', '1.0.0', '1.1.x', '1.1.0', 'nothing']);
    await page.waitForFunction(() => document.activeElement.matches('[name=user]'));
    await page.keyboard.type('Zoë <b>');
    await page.keyboard.press('Tab');
    await page.keyboard.type('wrong\n');
    await shows('[name=token] >>> [part=error]', /does not know this token/);
    assert.equal(await newest(), '1.1.0');
    await isAccessible();
    await page.keyboard.type(`${TOKEN}\n`);
    await shows(marks, ['2.0.0-beta.1', 'Pre-release', '1.1.0', 'Withdrawn', '1.0.0', 'Newest']);
    await shows('#history li:first-of-type', /^Zoë <b> rolled back 1\.1\.0/);
    assert.equal(await newest(), '1.0.0');
    await page.waitForFunction(() => document.activeElement.matches('[data-action=change][value="1.1.0"]'));
    const kept = await page.evaluate(`import('./~cdn/store.js').then(({ store }) => JSON.stringify(
      [store, localStorage, sessionStorage, document.cookie, location.href, history.state, document.querySelector('[name=token]').value]))`);
    assert.ok(kept.includes('order-card') && !kept.includes(TOKEN));

    await page.keyboard.press('Enter');
    await page.waitForFunction(() => document.activeElement.matches('[name=user]'));
    await fill('[name=token]', `${TOKEN}\n`);
    await shows('#history li:first-of-type', /^Zoë <b> restored 1\.1\.0/);
    assert.equal(await newest(), '1.1.0');
    assert.deepEqual(
      problems.filter((problem) => !problem.includes('401')),
      [],
    );
  });

  it('works under a path, and shows an empty, a failing and a read-only registry', async () => {
    let upstream;
    const strays = [];
    const proxy = await serve((asked, answer) => {
      const { url, headers } = asked;
      if (!url.startsWith('/team/')) strays.push(url);
      if (!upstream && headers.accept === 'application/json') return answer.writeHead(502).end('<h1>Bad gateway</h1>');
      const forward = async (reply) => {
        if (upstream !== registry || url !== '/team/')
          return reply.pipe(answer.writeHead(reply.statusCode, reply.headers));
        answer.end(JSON.stringify({ ...JSON.parse(Buffer.concat(await reply.toArray())), readOnly: true }));
      };
      request((upstream ?? bare).url + url.replace('/team', ''), { headers: { accept: headers.accept } }, forward)
        .on('error', () => answer.destroy())
        .end();
    });
    after(() => proxy.close());
    const { page, shows, texts, previews, press, isAccessible } = await visit(`${proxy.url}/team/`);
    await shows('ui-alert', ['The registry answered 502. Try again']);
    upstream = bare;
    await press('[data-action=reload]', 'Enter');
    await shows('.blank pre', [`npx widgets publish elements/hello-card --registry '${proxy.url}/team/'`]);
    await shows('#read-only:not([hidden])', ['Read-only']);
    await isAccessible();
    upstream = registry;
    await page.goto(`${proxy.url}/team/#/order-card`);
    await previews(/Hello Ada/);
    await shows('#versions [slot=footer]', /Nothing can be rolled back/);
    assert.deepEqual([await texts('[data-action=change]'), strays], [[], []]);
  });
});
