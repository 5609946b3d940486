// The files that the guides to pages and widgets show, put together as one site.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { openPage } from '../../../kit/test/support/browser.js';
import { serveFolder } from '../../../kit/test/support/http.js';
import { element, readFiles, textOf } from '../../../kit/test/support/site.js';
import { guide } from '../blocks.js';
import { Terminal } from '../terminal.js';

const pages = guide('pages');
const widgets = guide('widgets');
/** A block whose first line is a comment with its path. */
const named = (code) => ({ [/^\/\/ (.*)/.exec(code)[1]]: code });

const files = () => ({
  'site.json': { ...JSON.parse(pages('"hero-height"')), ...JSON.parse(pages('"stylesheets"')), locales: ['en', 'fr'] },
  'styles/site.scss': 'h1 { min-height: $hero-height; }',
  'styles/extra.less': 'p { color: @brand; }',
  'scripts/cart.ts': "document.documentElement.dataset.cart = 'ready';",
  'scripts/debug.ts': "console.warn('Only for development');",
  'data/members.json': [{ id: 7, name: 'Ada', fee: 30, sku: 'mug' }],
  'data/offers.json': [1, 2],
  'locales/fr.po': `msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\nPlural-Forms: nplurals=2; plural=(n > 1);\\n"\n
msgid "Welcome, {name}"\nmsgstr "Bienvenue, {name}"\n
msgid "{count} offer"\nmsgid_plural "{count} offers"\nmsgstr[0] "{count} offre"\nmsgstr[1] "{count} offres"\n
msgctxt "verb"\nmsgid "Order"\nmsgstr "Commander"\n`,
  'layouts/two-column.html': '<main>{{ content }}</main><aside>{{ areas.aside }}</aside>',
  'fragments/price.html': 'Fee: {{ amount }}',
  'fragments/help.html': 'Help with {{ topic }}',
  'pages/members/index.html': 'Everyone',
  'pages/members/[id].html': pages("{% render 'price'"),
  'pages/offers.json': pages('"tag": "offer-card"'),
  'pages/welcome/[id].html': `---\neach: members\n---\n${pages("context: 'verb'")}`,
  'pages/cards/[id].html': `---\neach: members\n---\n${widgets('data-ui-set')}`,
  'pages/loud/index.pug': "p {{ 'quiet' | shout }}",
  'pages/loud/_folder.json': { stylesheets: ['styles/extra.less'] },
  ...element(
    'offer-card',
    `@property() sku; @property() price; @property() currency; @property() limit;
    render() { return html\`<p>\${this.sku} at \${this.price} \${this.currency}</p><slot name="actions"></slot>\`; }`,
  ),
  'elements/offer-card/widget.json': widgets('"parameters"'),
  'elements/offer-card/data-spring.json': { sku: 'tulips' },
  ...named(widgets('Loader<')),
  ...named(widgets('Mock =')),
  'widgets.config.ts': widgets('satisfies Config'),
});

describe("a site of the guides' files", () => {
  let out, folder;
  const text = (path) => textOf(out[`${path}/index.html`]);

  before(async () => {
    const terminal = new Terminal(files()).install('@org/widgets', '@org/widgets-kit', 'less', 'pug');
    await terminal.type('widgets build');
    out = readFiles((folder = join(terminal.folder, 'dist')));
  });

  it('makes a page for each member, with a fragment, a link and an area', () => {
    assert.match(
      out['members/7/index.html'],
      /<title>Ada<[^]*Fee: 30[^]*href="\/members\/">All members[^]*<aside>\s*<p>\w/,
    );
  });

  it('composes a JSON page, whose widget has its data set, its defaults and what the loader got from the mock', () => {
    assert.equal(text('offers'), 'Offers tulips at 12 EUR Buy Help with offers');
  });

  it('takes data from attributes', () => assert.equal(text('cards/7'), 'tulips at 12 EUR mug at 12 EUR'));

  it('translates', () => {
    assert.deepEqual(
      [text('welcome/7'), text('fr/welcome/7')],
      ['Welcome, Ada 2 offers Order', 'Bienvenue, Ada 2 offres Commander'],
    );
  });

  it('runs the theme, the stylesheets, the scripts, the filter and both preprocessors', async () => {
    const { url } = await serveFolder(folder);
    const { page, problems } = await openPage();
    await page.goto(`${url}/offers/`);
    await page.waitForSelector('[data-cart=ready] offer-card:defined');
    assert.equal(await page.$eval('h1', (heading) => getComputedStyle(heading).minHeight), '320px');
    await page.goto(`${url}/loud/`);
    assert.deepEqual(await page.$eval('p', (one) => [one.textContent, getComputedStyle(one).color]), [
      'QUIET',
      'rgb(11, 87, 208)',
    ]);
    assert.deepEqual(problems, []);
  });
});
