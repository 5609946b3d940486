import { expect, fixture } from '@open-wc/testing';
import { snapshot, store, watch } from '../../src/store/index.js';
import { formContract } from '../../src/testing/index.js';
import { Page, test } from '../../src/testing/page.js';
import { harness } from '../../test/support/harness.js';
import { announced, eventually, focused, part, record, settled } from '../../test/support/inspect.js';
import { click, press, type } from '../../test/support/user.js';
import '../ui-button/ui-button.js';
import './ui-input.js';

async function inForm(markup) {
  const form = await fixture(`<form>${markup}</form>`);
  form.addEventListener('submit', (event) => event.preventDefault());
  return { form, input: form.querySelector('ui-input'), data: () => Object.fromEntries(new FormData(form)) };
}

describe('<ui-input>', () => {
  afterEach(() => delete store.member);

  it('shows addresses and numbers left to right on a right-to-left page', async () => {
    for (const [kind, direction] of Object.entries({ email: 'ltr', url: 'ltr', number: 'ltr', text: 'rtl' })) {
      const { input } = await inForm(`<div dir="rtl"><ui-input label="A" type="${kind}"></ui-input></div>`);
      expect(getComputedStyle(part(input, 'input')).direction, kind).to.equal(direction);
      input.placeholder = 'مطلوب';
      expect(getComputedStyle(part(input, 'input')).direction, `${kind}'s placeholder`).to.equal('rtl');
    }
  });

  it('fires input for each key and change once, and none for a property write', async () => {
    const { form, input } = await inForm('<ui-input label="Name"></ui-input><input>');
    const events = record(form, 'input', 'change');
    input.value = 'A';
    await click(input);
    await type('da');
    await press('Tab');
    expect([input.value, events]).to.eql(['Ada', ['input', 'input', 'change']]);
  });

  it('takes undefined for no limit, as frameworks give it, and reads a later number back as text', async () => {
    const { input } = await inForm('<ui-input type="number" min="1"></ui-input>');
    input.min = undefined;
    expect([input.min, input.hasAttribute('min')]).to.eql(['', false]);
    input.min = 5;
    expect([input.min, input.getAttribute('min')]).to.eql(['5', '5']);
  });

  it("looks invalid after a report in which the page's own listener moved the focus", async () => {
    const { form, input } = await inForm('<ui-input label="Name"></ui-input>');
    input.addEventListener('invalid', (event) => {
      event.preventDefault();
      input.focus();
    });
    input.required = true;
    form.reportValidity();
    await settled();
    expect(input.matches(':state(user-invalid)')).to.equal(true);
  });

  it('has its value, form data and validity right at once', async () => {
    const { form, input, data } = await inForm('<ui-input name="email" type="email" required></ui-input>');
    expect(input.validity.valueMissing).to.be.true;
    input.value = ' ada@example ';
    expect([input.value, data(), form.checkValidity()]).to.eql(['ada@example', { email: 'ada@example' }, true]);
    input.pattern = '.+\\.org';
    expect([input.validity.patternMismatch, form.checkValidity()]).to.eql([true, false]);
  });

  it('takes undefined as empty, where a native field would show the word', async () => {
    const input = await fixture('<ui-input value="Ada"></ui-input>');
    input.value = undefined;
    expect(input.value).to.equal('');
  });

  it('works before it is in a page', () => {
    const input = Object.assign(document.createElement('ui-input'), { type: 'number', value: 'many', required: true });
    expect([input.value, input.checkValidity()]).to.eql(['', false]);
  });

  it('follows the value attribute until it is edited, and again after a reset', async () => {
    const { form, input } = await inForm('<ui-input value="one"></ui-input>');
    input.setAttribute('value', 'two');
    expect(input.value).to.equal('two');
    input.value = 'mine';
    input.setAttribute('value', 'three');
    expect(input.value).to.equal('mine');
    form.reset();
    expect(input.value).to.equal('three');
  });

  it('stops the form with a custom validity, but not with an error message', async () => {
    const { form, input } = await inForm('<ui-input error="Taken"></ui-input>');
    expect(form.checkValidity()).to.be.true;
    input.setCustomValidity('Taken');
    expect([form.checkValidity(), input.validationMessage]).to.eql([false, 'Taken']);
  });

  it('submits on Enter through the default button, after change', async () => {
    const { form, input } = await inForm('<ui-input></ui-input><ui-input></ui-input><ui-button>Go</ui-button>');
    const events = record(form, 'change', 'click', 'submit');
    input.focus();
    await press('a', 'Enter');
    expect(events).to.eql(['change', 'click', 'submit']);
  });

  it('does not submit on Enter when the key is cancelled, or with two fields and no button', async () => {
    const { form, input } = await inForm('<ui-input></ui-input><ui-input></ui-input>');
    const submits = record(form, 'submit');
    input.focus();
    await press('Enter');
    form.lastElementChild.remove();
    form.addEventListener('keydown', (event) => event.preventDefault(), { once: true });
    await press('Enter');
    expect(submits).to.eql([]);
    await press('Enter');
    expect(submits).to.have.length(1);
  });

  it('is announced with its label, hint and error', async () => {
    await fixture('<ui-input label="Email" hint="For the receipt" error="Taken" required></ui-input>');
    expect((await announced('textbox'))[0]).to.include({
      name: 'Email',
      description: 'Taken For the receipt',
      invalid: 'true',
      required: true,
    });
  });

  it('is named, described and focused from outside', async () => {
    const page = await fixture(
      '<div><label for="city">City</label><ui-input id="city" aria-describedby="why"></ui-input><p id="why">For delivery</p></div>',
    );
    expect((await announced('textbox'))[0]).to.include({ name: 'City', description: 'For delivery' });
    await click(page.firstElementChild);
    expect(document.activeElement.id).to.equal('city');
  });

  it('looks invalid only once the user has left it so, or tried to submit', async () => {
    const { form, input } = await inForm('<ui-input type="email"></ui-input><ui-input required></ui-input>');
    const invalid = () => [...form.children].map((field) => field.matches(':state(user-invalid)'));
    input.focus();
    await type('ada');
    expect(invalid()).to.eql([false, false]);
    await press('Tab');
    expect(invalid()).to.eql([true, false]);
    form.checkValidity();
    expect(invalid()).to.eql([true, false]);
    form.requestSubmit();
    await eventually(() => expect(invalid()).to.eql([true, true]));
    form.reset();
    expect(invalid()).to.eql([false, false]);
  });

  it('clears with the events of an edit, and keeps the focus', async () => {
    const input = await fixture('<ui-input value="boots" clearable></ui-input>');
    const events = record(input, 'input', 'change');
    await click(part(input, 'clear'));
    expect([input.value, events, part(input, 'clear')]).to.eql(['', ['input', 'change'], null]);
    expect(focused(document).id).to.equal('control');
  });

  it('reveals a password from the keyboard, and hides it again on reset', async () => {
    const { form, input } = await inForm('<ui-input type="password" value="secret" revealable></ui-input>');
    input.focus();
    await press('Tab', 'Space');
    expect([part(input, 'input').type, input.type, input.value]).to.eql(['text', 'password', 'secret']);
    form.reset();
    expect(part(input, 'input').type).to.equal('password');
  });

  it('is filled by a password manager that fires only change', async () => {
    const { form, input, data } = await inForm('<ui-input name="email" autocomplete="email"></ui-input>');
    const events = record(form, 'change');
    const control = Object.assign(part(input, 'input'), { value: 'ada@example.org' });
    control.dispatchEvent(new Event('change', { bubbles: true }));
    expect([control.autocomplete, data(), events]).to.eql(['email', { email: 'ada@example.org' }, ['change']]);
  });

  it('passes keyboard hints on, also later', async () => {
    const input = await fixture('<ui-input></ui-input>');
    input.inputMode = 'numeric';
    expect(part(input, 'input').inputMode).to.equal('numeric');
  });

  it('lines up with a button of its size', async () => {
    for (const size of ['small', 'medium', 'large']) {
      const row = await fixture(
        `<div><ui-input size="${size}" value="a" clearable></ui-input><ui-button size="${size}">Go</ui-button></div>`,
      );
      expect(row.children[0].offsetHeight).to.equal(row.children[1].offsetHeight);
    }
  });

  describe('with bind', () => {
    it('creates the missing branches, and follows the store', async () => {
      const input = await fixture('<ui-input bind="member.address.city"></ui-input>');
      expect(store.member).to.be.undefined;
      input.focus();
      await type('Bath');
      expect(snapshot(store.member)).to.eql({ address: { city: 'Bath' } });
      store.member = { address: { city: 'York' } };
      expect(input.value).to.equal('York');
      delete store.member;
      expect(input.value).to.equal('');
    });

    it('starts from the store, or else gives the store its own value', async () => {
      store.member = { name: 'Ada' };
      const row = await fixture(
        '<p><ui-input bind="member.name" value="Grace"></ui-input><ui-input bind="member.city" value="Bath"></ui-input></p>',
      );
      expect([row.children[0].value, snapshot(store.member)]).to.eql(['Ada', { name: 'Ada', city: 'Bath' }]);
    });

    it('gives the store a value that was written before it was in the page', async () => {
      const page = await fixture('<div></div>');
      page.append(Object.assign(document.createElement('ui-input'), { bind: 'member.name', value: 'Ada' }));
      expect(store.member.name).to.equal('Ada');
    });

    it('keeps the caret in place while typing in the middle', async () => {
      store.member = { name: 'Aa' };
      const input = await fixture('<ui-input bind="member.name"></ui-input>');
      input.focus();
      input.setSelectionRange(1, 1);
      await type('nn');
      expect(store.member.name).to.equal('Anna');
    });

    it('stores numbers as numbers, and leaves them as typed', async () => {
      const input = await fixture('<ui-input type="number" bind="member.height"></ui-input>');
      input.focus();
      await type('1.50');
      expect([store.member.height, input.value]).to.eql([1.5, '1.50']);
      input.value = '';
      expect(store.member.height).to.be.null;
    });

    it('shows what a watcher makes of the value', async () => {
      store.member = { code: '' };
      const stop = watch(
        () => store.member?.code,
        (code) => code && (store.member.code = code.replace(/\d/g, '').toUpperCase()),
      );
      const input = await fixture('<ui-input bind="member.code"></ui-input>');
      input.focus();
      await type('a1b');
      stop();
      expect(input.value).to.equal('AB');
    });

    it('catches up after being away', async () => {
      const page = await fixture('<div><ui-input bind="member.name"></ui-input></div>');
      const input = page.removeChild(page.firstElementChild);
      store.member = { name: 'Ada' };
      page.append(input);
      await settled();
      expect(input.value).to.equal('Ada');
    });

    test('keeps what was typed before hydration, and stores it', async () => {
      const markup =
        '<script type="application/json" data-ui-state>{"member":{"name":"Ad"}}</script><ui-input bind="member.name"></ui-input>';
      const page = await Page.open({ harness, markup }, { mode: 'hydrated' });
      const control = part(page.all('ui-input')[0], 'input');
      await click(control);
      await type('a');
      await page.wake('hydrated');
      expect([control.value, (await page.import('store')).store.member.name]).to.eql(['Ada', 'Ada']);
      expect(focused(page.document) === control).to.be.true;
    });
  });
});

formContract(
  {
    markup: '<ui-input></ui-input>',
    fill: (input) => (input.value = 'ab'),
    keys: ['a', 'b'],
    submitted: ['ab'],
    stored: 'ab',
  },
  harness,
);
