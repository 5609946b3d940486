import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { read } from '../../scripts/build/project.js';
import { choose, entries, finished, previewOf, show, shows, visit } from './built.js';

describe('foundations', { concurrency: 2 }, () => {
  it('measure colours and contrast in the theme and scheme of the toolbar', () =>
    visit('?path=/story/foundations--colour&globals=a11y.manual:!true', async (page) => {
      const preview = await previewOf(page);
      await shows(preview, '[name=color-brand]', '#3d5ce0');
      await choose(page, 'Theme', 'High contrast');
      await shows(preview, '[of=color-text][on=color-surface] ', '21.00');
      await shows(preview, '[name=color-surface]', '#ffffff');
      await choose(page, 'Colour scheme', 'Dark');
      await shows(preview, '[name=color-surface]', '#000000');
      await choose(page, 'Theme', 'No theme');
      await shows(preview, '[name=color-brand]', '#3d5ce0');
      assert.doesNotMatch(await preview.$eval('main', (main) => main.textContent), /Fails|NaN/);
    }));

  it('show the value of every token that has a meaning', () => {
    const pages = entries.filter(({ title }) => title === 'Foundations');
    return visit(`iframe.html?id=${pages[0].id}&globals=a11y.manual:!true`, async (page) => {
      const shown = [];
      for (const entry of pages) {
        if (entry !== pages[0]) await show(page, entry);
        await finished(page, entry);
        shown.push(
          ...(await page.$$eval('token-value:not(:empty)', (all) => all.map((one) => one.getAttribute('name')))),
        );
      }
      const declared = [...read('dist/themes/default.css').matchAll(/--ui-([\w-]+): (?!initial)/g)].map(
        (match) => match[1],
      );
      assert.deepEqual(
        declared.filter((name) => !/^[a-z]+-\d+0$/.test(name) && !shown.includes(name)),
        [],
      );
    });
  });
});
