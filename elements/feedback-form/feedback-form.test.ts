import { expect, fixture } from '@open-wc/testing';
import { store } from '../../src/store/index.js';
import { violations } from '../../test/support/audit.js';
import { backEnd } from '../../test/support/back-end.js';
import { eventually, focused, part, record, settled, shownText } from '../../test/support/inspect.js';
import { click, press, type } from '../../test/support/user.js';
import './feedback-form.js';

const shows = (form, text) => eventually(() => expect(shownText(form)).to.include(text));
const entered = (form) => [part(form, 'rating').value, part(form, 'comment').value];

async function send(form) {
  await settled();
  part(form, 'rating').focus();
  await press('4', 'Tab');
  await type('Good buns');
  await press('Tab', 'Enter');
}

describe('<feedback-form>', () => {
  afterEach(() => delete store.draft);

  it('asks for a rating, then fires one ui-submit and leaves the thanks to the page', async () => {
    const form = await fixture('<feedback-form></feedback-form>');
    const heard = [];
    form.parentNode.addEventListener('ui-submit', ({ detail }) => heard.push(detail.values));
    await settled();
    await click(part(form, 'submit'));
    await shows(form, 'Choose a rating.');
    await send(form);
    await eventually(() => expect(heard).to.eql([{ rating: 4, comment: 'Good buns' }]));
    expect(form.sent).to.equal(false);
    form.sent = true;
    await shows(form, 'Thank you');
    expect(focused()).to.equal(part(form, 'card'));
  });

  it('loses nothing when a send fails, and thanks once it works', async () => {
    const replies = [{ status: 500 }, { status: 204 }];
    const server = backEnd(() => replies.shift());
    const form = await fixture(`<feedback-form src="${server.url}" bind="draft"></feedback-form>`);
    const events = record(form.parentNode, 'ui-submit', 'ui-error', 'ui-complete');
    await send(form);
    await shows(form, 'The form was not sent.');
    expect([entered(form), await violations(form)]).to.eql([[4, 'Good buns'], []]);
    await click(part(form, 'submit'));
    await shows(form, 'Thank you');
    expect(JSON.parse(server.requests[1].text)).to.eql({ rating: 4, comment: 'Good buns' });
    expect([events, store.draft]).to.eql([['ui-submit', 'ui-error', 'ui-submit', 'ui-complete'], undefined]);
    form.sent = false;
    await eventually(() => expect(entered(form)).to.eql([0, '']));
  });

  it('gives its draft to the next form with the same bind', async () => {
    await send(await fixture('<feedback-form bind="draft"></feedback-form>'));
    const next = await fixture('<feedback-form bind="draft"></feedback-form>');
    await eventually(() => expect(entered(next)).to.eql([4, 'Good buns']));
  });
});
