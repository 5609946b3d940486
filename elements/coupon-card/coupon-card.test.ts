import { expect, fixture } from '@open-wc/testing';
import { store } from '../../src/store/index.js';
import { violations } from '../../test/support/audit.js';
import { eventually, part, record, settled, shownText } from '../../test/support/inspect.js';
import { click, press } from '../../test/support/user.js';
import './coupon-card.js';

const shows = (card, text) => eventually(() => expect(shownText(card)).to.include(text));
const setClipboard = (value) => Object.defineProperty(navigator, 'clipboard', { value, configurable: true });
const { now } = Date;

describe('<coupon-card>', () => {
  afterEach(() => {
    delete store.member;
    delete navigator.clipboard;
    Date.now = now;
  });

  it('copies its code and says so, until the code changes', async () => {
    const copied = [];
    setClipboard({ writeText: async (text) => copied.push(text) });
    const card = await fixture('<coupon-card code="TEA-5"></coupon-card>');
    const events = record(card, 'ui-copy');
    await click(part(card, 'copy'));
    await shows(part(card, 'copy'), 'Copied');
    expect([copied, events]).to.eql([['TEA-5'], ['ui-copy']]);
    card.code = 'TEA-6';
    await shows(part(card, 'copy'), 'Copy code');
  });

  for (const [name, clipboard] of Object.entries({
    absent: undefined,
    refused: { writeText: () => Promise.reject(new DOMException('No', 'NotAllowedError')) },
  })) {
    it(`selects the code where the clipboard is ${name}`, async () => {
      setClipboard(clipboard);
      const card = await fixture('<coupon-card code="TEA-5"></coupon-card>');
      const events = record(card, 'ui-copy');
      await settled();
      part(card, 'copy').focus();
      await press('Enter');
      await shows(card, 'The code is selected.');
      expect([String(getSelection()), events, await violations(card)]).to.eql(['TEA-5', [], []]);
    });
  }

  it('lasts to the end of a day that has no time, and then expires by itself', async () => {
    const midnight = +new Date(2030, 2, 10);
    Date.now = () => midnight - 1;
    const card = await fixture('<coupon-card code="TEA-5" expires="2030-03-09"></coupon-card>');
    await shows(card, 'Valid until March 9, 2030');
    Date.now = () => midnight + now() - started;
    const started = now();
    await shows(card, 'Expired');
    expect([card.matches(':state(expired)'), part(card, 'copy')]).to.eql([true, null]);
  });

  it('ends at the very time, if it has one', async () => {
    Date.now = () => Date.parse('2030-03-09T12:00:00Z');
    const card = await fixture('<coupon-card code="TEA-5" expires="2030-03-09T12:00:00Z"></coupon-card>');
    expect(card.matches(':state(expired)')).to.equal(true);
  });

  it("shows the member's coupon when it is bare, where redeemed comes before expired", async () => {
    store.member = { coupon: { code: 'CAKE', label: 'Cake', expires: '2020-01-01', redeemed: '2019-12-24' } };
    expect(shownText(await fixture('<coupon-card></coupon-card>'))).to.equal('Cake CAKE Redeemed');
    expect(shownText(await fixture('<coupon-card code="TEA"></coupon-card>'))).to.equal('Coupon TEA Copy code');
  });
});
