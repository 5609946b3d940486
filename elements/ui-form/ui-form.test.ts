import { expect, fixture } from '@open-wc/testing';
import { snapshot, store } from '../../src/store/index.js';
import { backEnd, gate } from '../../test/support/back-end.js';
import {
  announced,
  eventually,
  focused,
  logged,
  part,
  record,
  settled,
  shownText,
} from '../../test/support/inspect.js';
import { engine } from '../../test/support/capabilities.js';
import { click, press, type } from '../../test/support/user.js';
import '../ui-button/ui-button.js';
import '../ui-checkbox/ui-checkbox.js';
import '../ui-input/ui-input.js';
import '../ui-radio-group/ui-radio-group.js';
import { refusals } from './sending.js';
import './ui-form.js';
import { RequestError } from '../../src/data/failure.js';

async function open(fields, attributes = '', formAttributes = '') {
  const host = await fixture(
    `<ui-form ${attributes}><form ${formAttributes}>${fields}<div><ui-button>Send</ui-button></div></form><p slot="success">Thanks</p></ui-form>`,
  );
  const { form } = host;
  const submits = record(form, 'submit');
  form.addEventListener('submit', (event) => event.preventDefault());
  const messageOf = (name) =>
    form.querySelector(`[data-error-for="${name}"]`)?.textContent ?? form.elements[name].error ?? '';
  const says = (name, message) => eventually(() => expect(messageOf(name)).to.equal(message));
  const typeIn = (name, text) => (form.elements[name].focus(), type(text));
  return { host, form, submits, messageOf, says, typeIn, button: form.querySelector('ui-button') };
}

const schemaOf = (validate) => ({ '~standard': { version: 1, vendor: 'test', validate } });

describe('<ui-form>', () => {
  afterEach(() => delete store.order);

  for (const [kind, field] of [
    ['our', '<ui-input label="Email" name="email" % required></ui-input>'],
    ['a native', '<label>Email <input name="email" % required></label>'],
  ]) {
    it(`shows ${kind} field's message once it is left, and takes it away as it is mended`, async () => {
      const { messageOf, says, typeIn } = await open(
        field.replace('%', 'type="email" data-type-mismatch="Add the @."'),
      );
      await typeIn('email', 'ada');
      expect(messageOf('email')).to.equal('');
      await press('Tab');
      await says('email', 'Add the @.');
      expect((await announced('textbox'))[0]).to.include({ description: 'Add the @.', invalid: 'true' });
      // WebKit names a native field after all that is in the label around it, its value too.
      const name = engine === 'webkit' && kind !== 'our' ? 'Email ada' : 'Email';
      expect((await announced('textbox'))[0].name.trim()).to.equal(name);
      await press('Shift+Tab', 'End');
      await type('@b.c');
      await says('email', '');
      const [{ description, invalid }] = await announced('textbox');
      expect([description, invalid]).to.eql([undefined, 'false']);
    });
  }

  it('stops a submission, lists the problems and focuses the first, though its message would have moved the button', async () => {
    const { host, form, submits, button } = await open(
      '<ui-input label="Name" name="name" data-invalid="Needed." required></ui-input>' +
        '<fieldset><legend>Size:</legend><input type="radio" name="size" data-invalid="Pick one." required><input type="radio" name="size"></fieldset>' +
        '<ui-checkbox data-value-missing="Tick it." required>Terms</ui-checkbox><input name="off" required disabled>',
    );
    form.elements.name.focus();
    await click(button);
    await eventually(() =>
      expect(shownText(part(host, 'summary'))).to.equal(
        'Some entries need another look. Name: Needed. Size: Pick one. Terms: Tick it.',
      ),
    );
    expect([submits, document.activeElement.name]).to.eql([[], 'name']);
    await click(part(host, 'summary').querySelector('li:last-child button'));
    expect(document.activeElement.localName).to.equal('ui-checkbox');
    form.reset();
    await eventually(() => expect(shownText(host)).to.equal('Name Size: Terms Send'));
  });

  it('lets a valid submission, or one with formnovalidate, reach the form once', async () => {
    const { submits, button, typeIn } = await open('<input name="name" required><button formnovalidate>Draft</button>');
    await click(button.form.querySelector('button'));
    await typeIn('name', 'Ada');
    await click(button);
    expect(submits).to.have.length(2);
  });

  it('writes a message into the place that the page gives, as text', async () => {
    const { form, button, says } = await open(
      '<p data-error-for="name"></p><input name="name" data-invalid="<b>Needed</b>" aria-describedby="own" required>',
    );
    button.click();
    await says('name', '<b>Needed</b>');
    expect(form.elements.name.getAttribute('aria-describedby')).to.equal(`own ${form.querySelector('p > *').id}`);
  });

  it('forgets the problem of a field that is removed, and gives the form its validation back', async () => {
    const { host, form, button } = await open('<input name="name" required>');
    button.click();
    await eventually(() => expect(part(host, 'summary') === null).to.be.false);
    form.elements.name.remove();
    await eventually(() => expect(shownText(host)).to.equal('Send'));
    host.remove();
    expect(form.noValidate).to.be.false;
  });

  it('explains a pattern by its title', async () => {
    const { button, messageOf } = await open(
      ['input', 'ui-input']
        .map((tag) => `<${tag} name="${tag}" value="x" pattern="\\d+" title="Digits only."></${tag}>`)
        .join(''),
    );
    button.click();
    for (const name of ['input', 'ui-input']) expect(messageOf(name)).to.match(/^(?:(?!Digits).)+ Digits only\.+$/);
  });

  it('puts errors on the rows of a list, however they are named', async () => {
    const { host, messageOf } = await open(
      '<input name="items[0].name"><input name="items[1].name"><select name="tags[]" multiple></select>',
    );
    host.setErrors({ 'items[1].name': 'Sold out.', 'tags.0': 'Unknown.' });
    expect([messageOf('items[1].name'), messageOf('tags[]')]).to.eql(['Sold out.', 'Unknown.']);
  });

  it('reads native controls of every type, and leaves out files and buttons', async () => {
    const typed = {
      hidden: 'h',
      color: '#102030',
      date: '2026-03-09',
      time: '09:30',
      month: '2026-03',
      week: '2026-W10',
    };
    const { host } = await open(
      `${Object.entries(typed).map(([kind, value]) => `<input type="${kind}" name="${kind}" value="${value}">`)}
      <input type="range" name="range"><input type="file" name="photos[]" multiple><input type="file" name="map">
      <input type="reset" name="reset"><output name="sum">3</output><textarea name="note">Hi</textarea>`,
    );
    expect(host.values).to.eql({ ...typed, range: 50, note: 'Hi' });
  });

  it('gives its values as nested data', async () => {
    const { host } = await open(
      '<ui-input name="a.count" type="number" value="2"></ui-input><input name="a[size]" type="number"><input name="items[0].name" value="x">' +
        '<input type="hidden" name="agree" value="0"><ui-checkbox name="agree" checked></ui-checkbox><input type="checkbox" name="days" value="1" checked><input type="checkbox" name="days" value="2">' +
        '<input name="tags[]" value="t"><select name="many[]" multiple><option selected>m</select><ui-radio-group name="pace" value="p"><ui-radio value="p"></ui-radio></ui-radio-group>' +
        '<input name="off" disabled><input name="__proto__.admin" value="1"><input name="elements" value="e">',
    );
    expect(JSON.stringify(host.values)).to.equal(
      '{"a":{"count":2,"size":null},"items":[{"name":"x"}],"agree":true,"days":["1"],"tags":["t"],"many":["m"],"pace":"p","__proto__":{"admin":"1"},"elements":"e"}',
    );
    expect({}.admin).to.be.undefined;
  });

  describe('rules', () => {
    it('compare two fields, whichever of them changes', async () => {
      const { host, says, typeIn } = await open(
        '<ui-input name="password"></ui-input><input name="again" data-match="password"><ui-input name="end"></ui-input>',
      );
      host.rules = { end: (end, { password }) => end === password && 'The same.' };
      await typeIn('again', 'a');
      await typeIn('end', 'a');
      await says('again', 'The two entries do not match.');
      await typeIn('password', 'a');
      await says('again', '');
      await says('end', 'The same.');
    });

    it('that are asynchronous run once for a value, and a late answer is dropped', async () => {
      const { host, messageOf, says, typeIn } = await open('<ui-input name="user"></ui-input><input name="other">');
      const asked = [];
      const slow = gate();
      host.rules = {
        user: (value, _, { signal }) => (
          asked.push([value, signal]),
          value === 'a' ? slow : Promise.resolve(`${value} is taken.`)
        ),
      };
      await typeIn('user', 'a');
      await press('Tab', 'Shift+Tab', 'End', 'd', 'a');
      await typeIn('other', 'xyz');
      await says('user', 'ada is taken.');
      slow.open('a is taken.');
      await settled();
      expect([messageOf('user'), asked.map(([value, { aborted }]) => [value, aborted])]).to.eql([
        'ada is taken.',
        [
          ['a', true],
          ['ada', false],
        ],
      ]);
    });

    it('hold a submission back until they answer, and keep its submitter', async () => {
      const { host, form, button, submits } = await open('<input name="user">');
      const answer = gate();
      host.rules = { user: () => answer };
      button.name = 'do';
      let submitter;
      form.addEventListener('submit', (event) => (submitter = event.submitter.name));
      await click(button);
      form.requestSubmit();
      await eventually(() => expect([host.matches(':state(busy)'), button.loading, submits]).to.eql([true, true, []]));
      answer.open();
      await eventually(() => expect([submits.length, submitter, button.loading]).to.eql([1, 'do', false]));
    });

    it('that fail stop the form, and are asked again on the next try', async () => {
      const { host, button, submits, says } = await open('<input name="user">');
      let calls = 0;
      host.rules = { user: async () => (calls++ ? '' : JSON.parse('{')) };
      const errors = await logged(
        'error',
        () => (button.click(), says('user', 'This could not be checked. Try again.')),
      );
      expect(errors[0]).to.include('the rule for "user" threw');
      await eventually(() => expect(button.loading).to.be.false);
      button.click();
      await eventually(() => expect(submits).to.have.length(1));
    });

    for (const [kind, wrap] of [
      ['a', (verdict) => verdict],
      ['an asynchronous', async (verdict) => verdict],
    ]) {
      it(`may be ${kind} Standard Schema, whose output is what is submitted`, async () => {
        const { host, button, says, typeIn } = await open('<ui-input name="address[town]"></ui-input>');
        host.schema = schemaOf(({ address }) =>
          wrap(
            address.town
              ? { value: { town: address.town.toUpperCase() } }
              : { issues: [{ path: ['address', { key: 'town' }], message: 'Where?' }, { message: 'Incomplete.' }] },
          ),
        );
        button.click();
        await says('address[town]', 'Where?');
        await eventually(() =>
          expect([shownText(part(host, 'summary')).split(' ')[0], host.busy]).to.eql(['Incomplete.', false]),
        );
        const submitted = new Promise((heard) => host.addEventListener('ui-submit', heard));
        await typeIn('address[town]', 'bath');
        await press('Enter');
        expect((await submitted).detail.values).to.eql({ town: 'BATH' });
      });
    }
  });

  describe('with bind', () => {
    const FIELDS =
      '<ui-input name="name"></ui-input><input name="address.town" value="Bath"><ui-checkbox name="days" value="1"></ui-checkbox><input type="checkbox" name="days" value="2"><input name="price" type="number">';

    it('starts from the store, fills its gaps, and follows it', async () => {
      store.order = { id: 7, name: 'Ada', days: ['2'] };
      const { host, form } = await open(FIELDS, 'bind="order"');
      const expected = { name: 'Ada', address: { town: 'Bath' }, days: ['2'], price: null };
      await eventually(() => expect([host.values, snapshot(store.order)]).to.eql([expected, { id: 7, ...expected }]));
      const events = record(form, 'input', 'change');
      store.order.days.push('1');
      store.order.address = {};
      await eventually(() => expect([host.values.days, host.values.address.town, events]).to.eql([['1', '2'], '', []]));
    });

    it('stores each edit at once and as typed, and a reset', async () => {
      const { form, typeIn } = await open(FIELDS, 'bind="order"');
      await typeIn('name', 'Ada');
      await typeIn('price', '1.50');
      await click(form.querySelector('ui-checkbox'));
      expect([snapshot(store.order), form.elements.price.value]).to.eql([
        { name: 'Ada', address: { town: 'Bath' }, days: ['1'], price: 1.5 },
        '1.50',
      ]);
      form.reset();
      await eventually(() => expect(store.order.name).to.equal(''));
    });

    it('fills a field that comes later', async () => {
      store.order = { note: 'Ring twice' };
      const { form } = await open('', 'bind="order"');
      form.insertAdjacentHTML('afterbegin', '<textarea name="note"></textarea>');
      await eventually(() => expect(form.elements.note.value).to.equal('Ring twice'));
    });
  });

  describe('with json', () => {
    const FIELDS = '<ui-input name="email" value="a@b.c"></ui-input><input name="address.town" value="Bath">';

    it('sends once however often it is submitted, and then says so', async () => {
      const reply = gate();
      const { url, requests } = backEnd(() => reply);
      const { host, form, button } = await open(FIELDS, 'json', `action="${url}" method="put"`);
      const complete = new Promise((heard) => host.addEventListener('ui-complete', heard));
      Object.assign(button, { name: 'do', value: 'save' });
      await click(button);
      await click(button);
      form.requestSubmit();
      reply.open({ body: { id: 7 } });
      expect((await complete).detail.response).to.eql({ id: 7 });
      expect(requests.map(({ method, text }) => [method, JSON.parse(text)])).to.eql([
        ['PUT', { email: 'a@b.c', address: { town: 'Bath' }, do: 'save' }],
      ]);
      await eventually(() =>
        expect([shownText(host), host.matches(':state(sent)'), button.loading]).to.eql(['Send Thanks', true, false]),
      );
    });

    it("puts the server's errors on their fields, until each is changed", async () => {
      const { url } = backEnd(() => ({
        status: 422,
        body: { errors: { email: ['Taken.'], address: { town: 'Too far.' }, coupon: 'Expired.' } },
      }));
      const { host, button, says, messageOf, typeIn } = await open(FIELDS, 'json', `action="${url}"`);
      await click(button);
      await says('email', 'Taken.');
      await eventually(() =>
        expect([document.activeElement.name, shownText(part(host, 'summary')).split(' ')[0]]).to.eql([
          'email',
          'Expired.',
        ]),
      );
      await typeIn('email', 'x');
      expect([messageOf('email'), messageOf('address.town')]).to.eql(['', 'Too far.']);
    });

    for (const [what, failure] of [
      ['a lost connection', { drop: true }],
      ['an error page', { status: 500, text: '<h1>Oops</h1>' }],
    ]) {
      it(`keeps what was typed after ${what}, and can send it again`, async () => {
        const replies = [failure, { status: 204 }];
        const { url, requests } = backEnd(() => replies.shift());
        const { host, button, typeIn } = await open(FIELDS, 'json', `action="${url}"`);
        await typeIn('email', '');
        await press('Home', 'x', 'Enter');
        await eventually(() => expect(focused(document) === part(host, 'summary')).to.be.true);
        expect(shownText(part(host, 'summary'))).to.include('still here');
        await click(button);
        await eventually(() => expect(host.matches(':state(sent)') && !part(host, 'summary')).to.be.true);
        expect(requests.map(({ text }) => JSON.parse(text).email)).to.eql(['xa@b.c', 'xa@b.c']);
      });
    }

    it('sends nothing when ui-submit is cancelled, and a form with a file in parts', async () => {
      const { url, requests } = backEnd(() => ({ status: 204 }));
      const { host, form, button } = await open('<input type="file" name="map">', 'json', `action="${url}"`);
      host.addEventListener('ui-submit', (event) => event.preventDefault(), { once: true });
      button.click();
      const chosen = new DataTransfer();
      chosen.items.add(new File(['north'], 'map.txt'));
      form.elements.map.files = chosen.files;
      button.click();
      await eventually(() => expect(host.sent).to.be.true);
      expect(requests.map(({ text }) => /filename="map.txt"[^]*north/.test(text))).to.eql([true]);
    });

    it('reads the shapes of errors that servers commonly use', () => {
      const read = (body) => Object.fromEntries(refusals(new RequestError('status', '', 400, body)));
      for (const errors of [
        { 'a[0].b': 'No' },
        { a: [{ b: ['No'] }] },
        [{ field: 'a.0.b', message: 'No' }],
        [{ path: ['a', 0, 'b'], message: 'No' }],
        [{ pointer: '#/a/0/b', detail: 'No' }],
      ]) {
        expect(read({ errors })).to.eql({ 'a.0.b': 'No' });
      }
      expect([read({ message: 'No' }), read({ errors: ['No'] })]).to.eql([{ '': 'No' }, { '': 'No' }]);
    });
  });
});
