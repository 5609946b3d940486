import { expect, fixture } from '@open-wc/testing';
import './ui-badge.js';

describe('<ui-badge>', () => {
  it('has a fill of its own for each variant, soft and solid', async () => {
    const badge = await fixture('<ui-badge>Paid</ui-badge>');
    const fills = new Set();
    for (const variant of ['neutral', 'primary', 'success', 'warning', 'danger']) {
      for (const solid of [false, true]) {
        await Object.assign(badge, { variant, solid }).updateComplete;
        fills.add(getComputedStyle(badge).backgroundColor);
      }
    }
    expect(fills.size).to.equal(10);
  });

  it('is never narrower than it is tall', async () => {
    const badge = await fixture('<ui-badge>1</ui-badge>');
    expect(badge.offsetWidth).to.be.at.least(badge.offsetHeight);
  });
});
