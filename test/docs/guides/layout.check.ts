import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { guide } from '../blocks.js';
import { failOnConsoleProblems, paste } from '../reader.js';

const block = guide('layout');

describe('layout', () => {
  failOnConsoleProblems();

  it('sets cards side by side, and drops one where there is no room', async () => {
    const { page, sees } = await paste(block('<ui-grid'));
    await page.waitForSelector('ui-grid:defined ui-card:defined');
    const rows = () => page.$$eval('ui-card', (cards) => new Set(cards.slice(0, 2).map((card) => card.offsetTop)).size);
    await sees(/Only where there is room/);
    assert.equal(await rows(), 1);
    await page.setViewport({ width: 400, height: 800 });
    await sees(/^Revenue Countries$/);
    assert.equal(await rows(), 2);
  });

  it('gives the shell its landmarks', async () => {
    const { page } = await paste(block('<ui-app-shell'));
    const navigation = await page.waitForSelector('::-p-aria(Orders[role="navigation"])');
    assert.ok(await navigation.isVisible());
  });

  it('keeps tabs and pages in the address and the store', async () => {
    const tabs =
      '<ui-tab panel="items">Items</ui-tab><ui-tab panel="notes">Notes</ui-tab><ui-tab-panel name="items">Tea</ui-tab-panel><ui-tab-panel name="notes">Fragile</ui-tab-panel>';
    const reader = await paste(block('<ui-tabs').replace('…', tabs), {}, '/?page=3');
    await reader.sees(/^(?!.*Fragile).*Tea.*24/);
    await reader.click('[panel=notes]');
    await reader.sees(/Fragile/);
    assert.match(reader.page.url(), /\?page=3&tab=notes$/);
    assert.deepEqual(await reader.run("import { store } from '@org/widgets/store'; export default store.view;"), {
      tab: 'notes',
      page: 3,
    });
  });

  it('shows a toast whose action runs', async () => {
    const reader = await paste('<p></p>');
    await reader.run(
      "const restore = () => (document.querySelector('p').textContent = 'Restored');",
      guide('overlays')('toast('),
    );
    await reader.sees(/Route archived\./);
    await reader.page.locator('::-p-aria(Undo)').click();
    await reader.sees(/Restored/);
  });
});
