import { expect, fixture } from '@open-wc/testing';
import { snapshot, store } from '../../src/store/index.js';
import { violations } from '../../test/support/audit.js';
import { backEnd, gate } from '../../test/support/back-end.js';
import { eventually, everyElement, focused, part, record, settled, shownText } from '../../test/support/inspect.js';
import { click, press, type } from '../../test/support/user.js';
import './login-form.js';

const values = { email: 'ada@example.org', password: 'open sesame' };
const shows = (form, text) => eventually(() => expect(shownText(form)).to.include(text));

async function signIn(form) {
  await settled();
  part(form, 'email').focus();
  await type(values.email);
  await press('Tab');
  await type(values.password);
  await press('Enter');
}

describe('<login-form>', () => {
  afterEach(() => delete store.member);

  it('names its fields for password managers, and says beside each what is wrong', async () => {
    const form = await fixture('<login-form></login-form>');
    const events = record(form, 'ui-submit');
    await settled();
    const inputs = everyElement(form.shadowRoot).filter((one) => one.matches('input'));
    expect(inputs.map((input) => input.autocomplete)).to.eql(['username', 'current-password']);
    await click(part(form, 'submit'));
    await shows(part(form, 'password'), 'Enter your password.');
    await type('ada');
    await shows(part(form, 'email'), 'Enter an email such as');
    expect([events, await violations(form)]).to.eql([[], []]);
  });

  it('fires one ui-submit with the values, and none while it is loading', async () => {
    const form = await fixture('<login-form error="Try again."></login-form>');
    const heard = [];
    form.parentNode.addEventListener('ui-submit', ({ detail }) => (heard.push(detail.values), (form.loading = true)));
    await signIn(form);
    await press('Enter');
    expect(heard).to.eql([values]);
    expect(shownText(form)).not.to.include('Try again.');
    form.loading = false;
    await shows(form, 'Try again.');
  });

  it('posts nothing if ui-submit is cancelled', async () => {
    const server = backEnd(() => ({ status: 204 }));
    const form = await fixture(`<login-form src="${server.url}"></login-form>`);
    form.addEventListener('ui-submit', (event) => event.preventDefault(), { once: true });
    await signIn(form);
    expect(form.matches(':state(busy)')).to.equal(false);
    await press('Enter');
    await shows(form, 'You are signed in.');
    expect(server.requests).to.have.length(1);
  });

  it('posts once at a time, stores the member but never the password, and returns after signing out', async () => {
    const reply = gate();
    const server = backEnd(() => reply);
    const form = await fixture(`<login-form src="${server.url}"></login-form>`);
    const events = record(form.parentNode, 'ui-submit', 'ui-complete', 'ui-error', 'submit');
    await signIn(form);
    await press('Enter');
    const attributes = [form, ...everyElement(form.shadowRoot)].flatMap((one) => [...one.attributes]);
    expect(attributes.map(({ value }) => value).join()).not.to.include(values.password);
    reply.open({ body: { token: 'secret', member: { name: 'Ada', ...values } } });
    await shows(form, 'You are signed in.');
    expect(server.requests.map(({ method, text }) => [method, JSON.parse(text)])).to.eql([['POST', values]]);
    expect(snapshot(store.member)).to.eql({ name: 'Ada', email: values.email });
    expect([events, focused()]).to.eql([['ui-submit', 'ui-complete'], part(form, 'card')]);
    delete store.member;
    await eventually(() => expect(part(form, 'password').value).to.equal(''));
  });

  for (const [reply, message] of [
    [{ status: 401 }, 'That email and password do not match.'],
    [{ status: 403, body: { error: '<b>Locked</b>' } }, '<b>Locked</b>'],
    [{ body: { success: false, message: 'No such member' } }, 'No such member'],
    [{ status: 422, body: { errors: { email: 'Not confirmed yet' } } }, 'Not confirmed yet'],
    [{ status: 500 }, 'The form was not sent.'],
  ]) {
    it(`shows "${message}" for ${JSON.stringify(reply)}, and can be tried again`, async () => {
      const replies = [reply, { body: { name: 'Ada' } }];
      const form = await fixture(`<login-form src="${backEnd(() => replies.shift()).url}"></login-form>`);
      const events = record(form, 'ui-complete', 'ui-error');
      await signIn(form);
      await shows(form, message);
      expect([store.member, events]).to.eql([undefined, ['ui-error']]);
      await click(part(form, 'submit'));
      await eventually(() => expect(store.member.name).to.equal('Ada'));
    });
  }
});
