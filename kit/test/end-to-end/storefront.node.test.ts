import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import type { AxeResults } from 'axe-core';
import type { Page } from 'puppeteer-core';
import { openPage } from '../support/browser.js';
import { until, widgets } from '../support/command.js';
import { serveFolder, type Served } from '../support/http.js';
import { makeFolder } from '../support/site.js';

const EXAMPLE = fileURLToPath(new URL('../../../examples/storefront', import.meta.url));
const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const POLICY = { 'content-security-policy': "default-src 'self'" };

function textAt(page: Page, selector: string): Promise<string> {
  return page.$eval(selector, (one) => (one as HTMLElement).innerText.trim());
}

function styleAt(page: Page, selector: string, name: string): Promise<string> {
  return page.$eval(selector, (one, property) => getComputedStyle(one).getPropertyValue(property), name);
}

/** Waits for a price or a count, which stands in the shadow root of a `<ui-format-number>`. */
function numberIs(page: Page, selector: string, pattern: RegExp): Promise<unknown> {
  const read = (): Promise<string> =>
    page.$eval(`${selector} ui-format-number`, (one) => one.shadowRoot!.textContent.trim()).catch(() => '');
  return until(async () => pattern.test(await read()), 10);
}

function awake(page: Page, selector: string): Promise<unknown> {
  return until(() => page.$eval(selector, (one) => (one as { hasUpdated?: boolean }).hasUpdated), 10);
}

async function follow(page: Page, selector: string): Promise<void> {
  await Promise.all([page.waitForNavigation(), page.click(selector)]);
}

describe('the storefront example', () => {
  const root = makeFolder();
  let terra: Served;
  let harbour: Served;

  before(async () => {
    cpSync(EXAMPLE, root, { recursive: true, filter: (path) => !/^(\.cache|dist)$/.test(basename(path)) });
    const { code, output } = await widgets(root, 'build', '--out', 'out');
    assert.equal(code, 0, output);
    // A warning would stand among these lines.
    assert.match(output, /^(\d+\/78 pages\n)*Built 78 pages .*\n$/);
    terra = await serveFolder(join(root, 'out/terra'), '/', POLICY);
    harbour = await serveFolder(join(root, 'out/harbour'), '/', POLICY);
  });
  after(() => [terra, harbour].forEach((served) => served?.close()));

  it('gives each brand its own look, address, files and widgets', async () => {
    const { page } = await openPage();
    await page.setJavaScriptEnabled(false);
    const seen = [];
    for (const { url } of [terra, harbour]) {
      await page.goto(url);
      seen.push([
        await page.$eval('link[rel=canonical]', (link) => link.href),
        await styleAt(page, '.announcement', 'background-color'),
        await page.$eval('.announcement', (one) => one.parentElement!.localName),
        !!(await page.$('.promises')),
      ]);
    }
    assert.deepEqual(seen, [
      ['https://terra.example.com/', 'rgb(168, 69, 42)', 'header', true],
      ['https://harbour.example.com/', 'rgb(11, 106, 153)', 'footer', false],
    ]);
    const logoOf = (brand: string): string => readFileSync(join(root, 'out', brand, 'logo.svg'), 'utf8');
    assert.notEqual(logoOf('terra'), logoOf('harbour'));
    await page.close();
  });

  it('is readable and styled in three languages with JavaScript off, at 360 px', async () => {
    const { page, problems } = await openPage();
    await page.setJavaScriptEnabled(false);
    await page.setViewport({ width: 360, height: 740 });
    const languages = [
      ['fr', 'ltr', 'Tasse du matin', 'Boutique', '8 pièces'],
      ['ar', 'rtl', 'كوب الصباح', 'المتجر', '8 قطع'],
      ['en', 'ltr', 'Morning mug', 'Shop', '8 pieces'],
    ];
    for (const { url } of [terra, harbour]) {
      await page.goto(`${url}/products/`);
      for (const [tag, ...expected] of languages) {
        await page.click('.language');
        await follow(page, `.languages [lang=${tag}]`);
        const texts = await Promise.all(
          ['product-card >>> .name', 'nav a', '.heading p'].map((one) => textAt(page, one)),
        );
        assert.deepEqual([await page.$eval('html', ({ dir }) => dir), ...texts], expected);
        assert.ok(await page.$eval('product-card >>> .name', (one) => one.checkVisibility()));
        assert.equal(await styleAt(page, 'product-card >>> .name', 'font-size'), '20px');
        await numberIs(page, 'product-card >>> .price', /€/);
        assert.ok(await page.$eval('html', (html) => html.scrollWidth <= html.clientWidth));
      }
    }
    assert.equal(await styleAt(page, 'product-card >>> ui-button', 'display'), 'none');
    assert.deepEqual(problems, []);
    await page.close();
  });

  it('fills a cart by pointer and keys, keeps it across pages and languages, and asks for no data', async () => {
    const { page, problems } = await openPage();
    const fetched: string[] = [];
    page.on('request', (request) => void (/^(fetch|xhr)$/.test(request.resourceType()) && fetched.push(request.url())));
    await page.setViewport({ width: 1280, height: 400 });
    await page.goto(terra.url);
    await awake(page, 'cart-link');
    const mug = 'product-card[sku=morning-mug]';
    assert.ok(await page.$(`${mug}[defer-hydration]`), 'A card below the fold sleeps.');
    await page.$eval(mug, (one) => one.scrollIntoView());
    await awake(page, `${mug} >>> ui-button`);
    await page.click(`${mug} >>> ui-button`);
    await page.keyboard.press('Enter');
    await numberIs(page, 'cart-link >>>', /^2$/);
    assert.equal(await textAt(page, `${mug} >>> .status`), '2 in your cart');
    assert.equal(await page.evaluate(() => !!customElements.get('customer-review')), false);

    await follow(page, 'product-card[sku=round-teapot] >>> a');
    const buy = 'product-card[variant=offer] >>> ui-button';
    await awake(page, buy);
    await page.click(buy);
    // There are only three.
    for (let press = 0; press < 4; press++) await page.keyboard.press('Space');
    await numberIs(page, 'cart-link >>>', /^5$/);

    await follow(page, 'cart-link >>> a');
    await page.click('.language');
    await follow(page, '.languages [lang=fr]');
    await numberIs(page, 'cart-contents >>> .total', /^252,00\s€$/);
    await page.click('::-p-aria(Un de moins : Tasse du matin)');
    await page.keyboard.press('Enter');
    await numberIs(page, 'cart-contents >>> .total', /^204,00\s€$/);
    assert.equal(await textAt(page, 'cart-contents >>> li a'), 'Théière ronde');
    assert.equal(await page.$eval('cart-contents', (one) => one.shadowRoot!.activeElement?.role), 'status');
    assert.deepEqual([fetched, problems], [[], []]);
    await page.close();
  });

  it('has no axe violation on any kind of page, in light or dark', async () => {
    const { page, problems } = await openPage();
    const saved = { format: 1, version: 1, state: { quantities: { 'noodle-bowl': 2 } } };
    await page.evaluateOnNewDocument((json) => localStorage.setItem('storefront', json), JSON.stringify(saved));
    const visits = [
      [`${terra.url}/`, 'light'],
      [`${harbour.url}/ar/`, 'dark'],
      [`${harbour.url}/fr/products/`, 'light'],
      [`${terra.url}/ar/products/noodle-bowl/`, 'dark'],
      [`${harbour.url}/cart/`, 'light'],
      [`${terra.url}/fr/workshop/`, 'light'],
      [`${harbour.url}/404.html`, 'dark'],
    ] as const;
    for (const [url, value] of visits) {
      await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
      await page.goto(url);
      await numberIs(page, 'cart-link >>>', /^[2٢]$/);
      await page.evaluate(AXE);
      // Its preloading fetches stylesheets, which is not the page's doing.
      const { violations } = (await page.evaluate('axe.run({ preload: false })')) as AxeResults;
      const found = violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target).join('; ')}`);
      assert.deepEqual(found, [], url);
    }
    assert.deepEqual(problems, []);
    await page.close();
  });
});
