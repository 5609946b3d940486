import { expect, fixture } from '@open-wc/testing';
import { store } from '../../src/store/index.js';
import { test } from '../../src/testing/page.js';
import { openApp } from '../../test/support/app.js';
import { eventually, focused, part, record, settled, shownText } from '../../test/support/inspect.js';
import { click, press } from '../../test/support/user.js';
import './ui-pagination.js';

const number = (pages, page) => pages.shadowRoot.querySelector(`[aria-label="Page ${page}"]`);
const current = (pages) => [...pages.shadowRoot.querySelectorAll('[aria-current=page]')].map(shownText).join();

describe('<ui-pagination>', () => {
  it('shows both ends and the pages around the present one, at a steady width', async () => {
    const pages = await fixture('<ui-pagination total="2391" page-size="20"></ui-pagination>');
    const [shown, edges] = [[], new Set()];
    for (const page of [1, 4, 5, 116, 117]) {
      await Object.assign(pages, { page }).updateComplete;
      shown.push(shownText(pages).split(' Page')[0]);
      edges.add(part(pages, 'next').offsetLeft);
      expect(current(pages)).to.equal(String(page));
    }
    expect(shown).to.eql([
      '1 2 3 4 5 … 120',
      '1 2 3 4 5 … 120',
      '1 … 4 5 6 … 120',
      '1 … 115 116 117 … 120',
      '1 … 116 117 118 119 120',
    ]);
    expect(edges.size).to.equal(1);
  });

  it('keeps the focus on what was pressed, even an arrow that has reached the end', async () => {
    const pages = await fixture('<ui-pagination pages="20"></ui-pagination>');
    const events = record(pages, 'input', 'change');
    for (const page of [5, 6, 5, 20, 16, 20, 19]) {
      await click(number(pages, page));
      expect(focused(document) === number(pages, page), `page ${page}`).to.be.true;
    }
    events.length = 0;
    await press('Tab', 'Tab', 'Enter', 'Enter');
    expect([pages.page, focused(document).part.value, events]).to.eql([20, 'next', ['input', 'change']]);
  });

  it('moves the focus to the present page when the focused number goes', async () => {
    const pages = await fixture('<ui-pagination pages="20"></ui-pagination>');
    number(pages, 3).focus();
    await Object.assign(pages, { page: 12 }).updateComplete;
    expect(shownText(focused(document))).to.equal('12');
  });

  it('has words in place of numbers when it is narrow', async () => {
    const pages = await fixture('<ui-pagination pages="2000" page="3" style="width: 400px"></ui-pagination>');
    expect([shownText(pages), pages.scrollWidth]).to.eql(['Page 3 of 2,000', 400]);
  });

  it('is bound both ways, waits for a total, and stays within one that shrinks', async () => {
    store.page = 9;
    const pages = await fixture('<ui-pagination bind="page"></ui-pagination>');
    await Object.assign(pages, { total: 200 }).updateComplete;
    await click(part(pages, 'next'));
    expect(store.page).to.equal(10);
    pages.total = 25;
    await settled();
    expect([store.page, current(pages)]).to.eql([3, '3']);
  });
});

describe('<ui-pagination param>', () => {
  const html = '<ui-pagination pages="9" param="page" bind="page"></ui-pagination>';
  const routed = (mode) =>
    `<ui-router mode="${mode}" base="%BASE%"><ui-route path="/list"><template>${html}</template></ui-route></ui-router>`;
  const places = {
    'with no router': [html, ''],
    'in history mode': [routed('history'), 'list'],
    'in hash mode': [routed('hash'), '#/list'],
  };

  for (const [where, [markup, path]] of Object.entries(places)) {
    test(`has real links that keep the rest of the query ${where}`, async () => {
      const { page, url, base, find } = await openApp(markup, { at: `${path}?q=hut` });
      await page.load('ui-pagination');
      const isAt = (shown, query) =>
        eventually(() => expect([current(find('ui-pagination')), url()]).to.eql([shown, path + query]));
      await isAt('1', '?q=hut');
      const pages = find('ui-pagination');
      expect(number(pages, 3).href).to.equal(`${location.origin}${base}${path}?q=hut&page=3`);
      await click(number(pages, 3));
      await isAt('3', '?q=hut&page=3');
      await click(part(pages, 'previous'));
      await isAt('2', '?q=hut&page=2');
      page.window.history.go(-2);
      await isAt('1', '?q=hut');
    });
  }

  test('makes the best of a page in the URL that is too high or no number', async () => {
    for (const [asked, shown] of [
      ['99', 9],
      ['last', 1],
    ]) {
      const { page, store } = await openApp(html, { at: `?page=${asked}` });
      expect([store.page, page.warnings]).to.eql([shown, []]);
    }
  });

  test('does not overtake a navigation that comes with a reset of the page', async () => {
    const { page, url, router, store } = await openApp(routed('hash'), { at: '#/list?page=4' });
    await page.load('ui-pagination');
    await eventually(() => expect(store.page).to.equal(4));
    void router.navigate('?page=4&q=hut');
    store.page = 1;
    await eventually(() => expect(url()).to.equal('#/list?page=1&q=hut'));
  });
});
