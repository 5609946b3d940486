import { expect } from '@open-wc/testing';
import { harness, renderOnServer } from '../../test/support/harness.js';
import { everyElement, part, shownText } from '../../test/support/inspect.js';
import { Page, test } from '../testing/page.js';

const state = { member: { name: 'Ada', headline: 'Writer' } };
const served = async (markup, options, lang) =>
  Page.open({ harness, markup: await renderOnServer(markup, options) }, { lang });

describe('server-rendered markup', () => {
  test('is drawn afresh, and not doubled, where hydration is not loaded', async () => {
    const page = await served('<profile-card></profile-card>', { state });
    await page.wake();
    expect(shownText(page.main)).to.equal('A Ada Writer');
  });

  test('shows a value that changed before hydration, in the same nodes', async () => {
    const page = await served('<profile-card></profile-card>', { state });
    const nodes = everyElement(page.main);
    (await page.import('store')).store.member.name = 'Grace';
    await page.wake('hydrated');
    expect([shownText(page.main), nodes.every((node) => node.isConnected)]).to.eql(['G Grace Writer', true]);
  });

  for (const [change, member, text] of [
    ['gained a part', { ...state.member, bio: 'Notes' }, 'A Ada Writer Notes'],
    ['lost a part', { name: 'Ada' }, 'A Ada'],
    ['gone', undefined, 'No profile yet'],
  ]) {
    test(`shows state that has ${change} before hydration`, async () => {
      const page = await served('<profile-card></profile-card>', { state });
      (await page.import('store')).store.member = member;
      await page.wake('hydrated');
      expect(shownText(page.main)).to.equal(text);
    });
  }

  test('stays in its language all through hydration', async () => {
    const page = await served('<profile-card></profile-card>', { locale: 'fr' }, 'fr');
    const message = part(page.all('profile-card')[0], 'message');
    const seen = new Set([message.textContent]);
    new MutationObserver(() => seen.add(message.textContent)).observe(message, {
      subtree: true,
      characterData: true,
      childList: true,
    });
    await page.wake('hydrated');
    expect([[...seen], message.isConnected]).to.eql([['Pas encore de profil'], true]);
  });
});
