import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { tags } from '../../scripts/build/project.js';
import { seen } from '../package/visit.js';
import { entries, previewOf, retype, shows, visit } from './built.js';

describe('the gallery', { concurrency: 2 }, () => {
  it('has every element, live, with a link to its page', () =>
    visit('iframe.html?id=all-elements--all-elements&globals=a11y.manual:!true', async (page) => {
      await seen(page, '.exhibits');
      await page.waitForFunction(
        () =>
          [...document.querySelectorAll('.exhibits > li')].filter((card) => {
            const frame = card.querySelector('iframe');
            if (frame) frame.loading = 'eager';
            return !(frame?.contentDocument ?? card).querySelector(`${card.dataset.tag}:defined`);
          }).length === 0,
        { polling: 100 },
      );
      const links = await page.$$eval('.exhibits > li', (cards) =>
        cards.map((card) => [card.dataset.tag, card.querySelector('.caption a').search]),
      );
      const pageOf = (tag) =>
        entries.find(({ type, importPath }) => type === 'docs' && importPath.includes(`/${tag}/`));
      assert.deepEqual(
        Object.fromEntries(links),
        Object.fromEntries(tags().map((tag) => [tag, `?path=/docs/${pageOf(tag).id}`])),
      );
      for (const tag of ['ui-dialog', 'ui-drawer'])
        await seen(await (await page.$(`[data-tag=${tag}] iframe`)).contentFrame(), `${tag} >>> dialog[open]`);
      const place = await page.evaluate(() => [scrollY, document.activeElement.localName]);
      assert.deepEqual(place, [0, 'body'], 'An open preview has taken the focus');
    }));

  it('finds an element, and leads to its page and on to the better one', () =>
    visit('?path=/story/all-elements--all-elements&globals=a11y.manual:!true', async (page) => {
      const preview = await previewOf(page);
      await retype(preview, '.finder ui-input >>> input', 'carousel');
      await shows(preview, '.finder ', 'No element matches');
      await retype(preview, '.finder ui-input >>> input', 'ui-switch');
      await shows(preview, '.finder ', `1 of ${tags().length}`);
      await preview.click('.exhibits > li:not([hidden])');
      await shows(preview, '.docs .do ', 'takes effect at once');
      await shows(preview, '.docs kbd', 'Space');
      await (await shows(preview, '.do-not a', 'Checkbox')).click();
      await shows(preview, '.docs h1', 'Checkbox');
      assert.match(page.url(), /path=\/docs\/forms-checkbox--overview/);
    }));
});
