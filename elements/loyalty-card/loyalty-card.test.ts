import { expect, fixture, html } from '@open-wc/testing';
import { store } from '../../src/store/index.js';
import { backEnd, gate } from '../../test/support/back-end.js';
import { eventually, part, shownText } from '../../test/support/inspect.js';
import { click } from '../../test/support/user.js';
import './loyalty-card.js';

const shows = (card, text) => eventually(() => expect(shownText(card)).to.include(text));
const cardOf = (data) => fixture(html`<loyalty-card .data=${data}></loyalty-card>`);

describe('<loyalty-card>', () => {
  afterEach(() => delete store.member);

  it('shows store.member.loyalty when it is bare, a balance of 0 too', async () => {
    const card = await fixture('<loyalty-card></loyalty-card>');
    await shows(card, 'No points yet');
    store.member = { loyalty: { points: 0, tier: 'Bronze', history: [] } };
    await shows(card, 'Bronze Points 0');
    store.member.loyalty.history.push({ label: 'Beans', points: 1200, date: '2026-03-09' });
    await shows(card, 'Beans Mar 9, 2026 +1,200');
  });

  it('measures the bar from the present tier to the next, and keeps it in range', async () => {
    for (const [points, value, label] of [
      [1250, 25, '750 more to reach Gold'],
      [400, 0, '1,600 more to reach Gold'],
      [2600, 100, 'You have reached Gold'],
    ]) {
      const bar = part(await cardOf({ points, tierAt: 1000, nextTier: 'Gold', nextTierAt: 2000 }), 'progress');
      expect([bar.value, bar.label]).to.eql([value, label]);
    }
  });

  it('draws what it can of untidy data, as text', async () => {
    const history = [null, { label: 'No points' }, { label: '<b>Tea</b>', points: '-5', date: 'soon' }];
    const card = await cardOf({ points: '12', tier: {}, nextTier: 'Gold', nextTierAt: 'many', history });
    expect(shownText(card)).to.equal('Rewards Points 12 Recent activity <b>Tea</b> -5');
  });

  it('shows no more history than its limit', async () => {
    const card = await cardOf({ points: 9, history: Array(9).fill({ label: 'Tea', points: 1 }) });
    expect(part(card, 'history').children).to.have.length(5);
    card.setAttribute('history-limit', '0');
    await eventually(() => expect(part(card, 'history')).to.equal(null));
  });

  it('waits for src, and offers another try after a failure', async () => {
    const first = gate();
    const replies = [first, { body: { points: 70 } }];
    const card = await fixture(`<loyalty-card src="${backEnd(() => replies.shift()).url}"></loyalty-card>`);
    await shows(card, 'Loading points');
    first.open({ status: 500 });
    await shows(card, 'could not be loaded');
    await click(part(card, 'retry'));
    await shows(card, 'Points 70');
  });
});
