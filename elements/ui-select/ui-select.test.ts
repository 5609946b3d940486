import { expect, fixture } from '@open-wc/testing';
import { store } from '../../src/store/index.js';
import { formContract } from '../../src/testing/index.js';
import { harness, renderOnServer } from '../../test/support/harness.js';
import { announced, part, record, settled, shownText } from '../../test/support/inspect.js';
import { click, press, type } from '../../test/support/user.js';
import '../ui-input/ui-input.js';
import './ui-select.js';

const OPTIONS = `<ui-option value="1">Braga</ui-option><ui-option value="2" disabled>Faro</ui-option>
  <ui-option value="3">Łódź</ui-option><ui-option value="4">Porto</ui-option>`;
const control = (select) => select.shadowRoot.getElementById('control');
const rows = (select) => [...select.shadowRoot.querySelectorAll('[role=option]')];
const active = (select) =>
  select.shadowRoot.getElementById(control(select).getAttribute('aria-activedescendant'))?.textContent.trim();

async function focusedSelect(attributes = '', options = OPTIONS) {
  const form = await fixture(
    `<form><ui-select label="City" name="city" ${attributes}>${options}</ui-select><input></form>`,
  );
  form.firstElementChild.focus();
  return form.firstElementChild;
}

describe('<ui-select>', () => {
  it('starts empty, with no list until it opens', async () => {
    const select = await focusedSelect('placeholder="Choose"');
    expect([select.value, select.selectedIndex, [...new FormData(select.form)]]).to.eql(['', -1, []]);
    expect([shownText(select), part(select, 'popup')]).to.eql(['City Choose', null]);
  });

  it('is announced with its name, value and options', async () => {
    await focusedSelect('value="3" hint="To start from" required');
    await press('Enter');
    const [box] = await announced('combobox');
    expect(box).to.include({ name: 'City', value: 'Łódź', description: 'To start from', expanded: true });
    expect((await announced('listbox'))[0].name).to.equal('City');
    expect((await announced('option')).filter((one) => one.selected).map(({ name }) => name)).to.eql(['Łódź']);
  });

  it('has no axe violation while it is open', async () => {
    const select = await focusedSelect('multiple value="1"', `<ui-option-group label="A">${OPTIONS}</ui-option-group>`);
    await press('Enter');
    await Promise.all(select.shadowRoot.getAnimations().map(({ finished }) => finished));
    await expect(select).to.be.accessible();
  });

  for (const [keys, expected] of [
    ['ArrowDown', 'Braga'],
    ['ArrowUp', 'Braga'],
    ['Alt+ArrowDown', 'Braga'],
    ['End', 'Porto'],
    ['Space ArrowDown', 'Łódź'],
    ['Enter ArrowUp', 'Braga'],
    ['Home PageDown ArrowDown', 'Porto'],
    ['End Home', 'Braga'],
    ['Enter l o', 'Łódź'],
  ]) {
    it(`${keys} opens it at ${expected}, and chooses nothing`, async () => {
      const select = await focusedSelect();
      await press(...keys.split(' '));
      expect([select.open, active(select), select.value]).to.eql([true, expected, '']);
    });
  }

  for (const key of ['Enter', 'Space', 'Tab', 'Alt+ArrowUp']) {
    it(`${key} chooses and closes`, async () => {
      const select = await focusedSelect('value="1"');
      const events = record(select.form, 'input', 'change', 'submit', 'ui-close');
      await press('Enter', 'ArrowDown', key);
      expect([select.open, select.value, events]).to.eql([false, '3', ['input', 'change']]);
      expect(document.activeElement.localName).to.equal(key === 'Tab' ? 'input' : 'ui-select');
    });
  }

  it('in a dialog, takes the pointer beyond its edge, and Escape before it', async () => {
    const dialog = await fixture(`<dialog style="overflow: hidden"><ui-select>${OPTIONS}</ui-select></dialog>`);
    const select = dialog.firstElementChild;
    dialog.showModal();
    await click(select);
    await click(rows(select)[3]);
    await press('Enter', 'Home', 'Escape');
    expect([select.value, select.open, dialog.open]).to.eql(['4', false, true]);
  });

  it('fires nothing when the same option is chosen again, and closes on a second click', async () => {
    const select = await focusedSelect('value="1"');
    const events = record(select, 'input', 'change', 'ui-open', 'ui-close');
    await click(control(select));
    await click(rows(select)[0]);
    await click(control(select));
    await click(control(select));
    expect(events).to.eql(['ui-open', 'ui-close', 'ui-open', 'ui-close']);
  });

  it('takes the focus from its label, and stays closed', async () => {
    const select = await focusedSelect();
    select.nextElementSibling.focus();
    await click(part(select, 'label'));
    expect([select.matches(':focus'), select.open]).to.eql([true, false]);
  });

  it('can be used by pointer inside a label', async () => {
    const select = (await fixture(`<label>City <ui-select>${OPTIONS}</ui-select></label>`)).firstElementChild;
    await click(select);
    await click(rows(select)[2]);
    expect([select.value, select.open]).to.eql(['3', false]);
  });

  it('with multiple, toggles and stays open', async () => {
    const select = await focusedSelect('multiple bind="trip.cities"');
    await press('p', 'Enter', 'Home', 'Space');
    await click(rows(select)[2]);
    await press('Space', 'Tab');
    expect([select.value, select.values, [...store.trip.cities]]).to.eql(['1', ['1', '4'], ['1', '4']]);
    expect([select.open, shownText(part(select, 'value'))]).to.eql([false, 'Braga, Porto']);
  });

  it('is cleared by its button or by Delete', async () => {
    const select = await focusedSelect('clearable value="1"');
    const events = record(select, 'change');
    await click(part(select, 'clear'));
    expect([select.value, select.open, part(select, 'clear').hidden]).to.eql(['', false, true]);
    await press('p', 'Delete', 'Delete');
    expect([select.value, events.length]).to.eql(['', 3]);
  });

  it('closes when it is disabled', async () => {
    const select = await focusedSelect('open');
    select.disabled = true;
    expect([select.open, part(select, 'popup')]).to.eql([false, null]);
  });

  it('keeps a value for an option that comes late, ahead of a default', async () => {
    const select = await focusedSelect('required', '');
    select.value = '3';
    expect([select.value, select.validity.valueMissing]).to.eql(['', true]);
    select.innerHTML = `${OPTIONS}<ui-option selected>Viseu</ui-option>`;
    expect([new FormData(select.form).get('city'), select.form.checkValidity()]).to.eql(['3', true]);
  });

  it('leaves the store alone while options come, go and swap values', async () => {
    store.city = 3;
    const select = await focusedSelect('bind="city"', '<ui-option selected>Viseu</ui-option>');
    expect(select.value).to.equal('');
    select.innerHTML = OPTIONS;
    select.options[2].value = '4';
    select.options[3].value = '3';
    expect(select.selectedIndex).to.equal(3);
    select.replaceChildren();
    await settled();
    expect([select.value, store.city]).to.eql(['', 3]);
  });

  it('keeps stored values that have no option yet when the user adds another', async () => {
    store.stops = ['9'];
    await focusedSelect('bind="stops" multiple');
    await press('Home', 'Enter');
    expect([...store.stops]).to.eql(['1', '9']);
  });

  it('gives an empty store its default, also a late one', async () => {
    const select = await focusedSelect('bind="start"', '');
    select.innerHTML = '<ui-option selected>Viseu</ui-option>';
    expect(store.start).to.equal('Viseu');
  });

  it('updates a few times for a thousand options, and draws only some of them', async () => {
    const select = await focusedSelect('value="Stop 900"', '');
    let updates = 0;
    select.addController({ hostUpdated: () => updates++ });
    for (let index = 0; index < 1000; index++)
      select.appendChild(document.createElement('ui-option')).textContent = `Stop ${index}`;
    await settled();
    select.multiple = true;
    select.insertAdjacentHTML('beforeend', '<ui-option selected>More</ui-option>'.repeat(200));
    await settled();
    expect(updates).to.be.below(8);
    await press('Enter');
    const { x, y } = part(select, 'active').getBoundingClientRect();
    expect(select.shadowRoot.elementFromPoint(x + 20, y + 10).textContent.trim()).to.equal('Stop 900');
    expect(rows(select).length).to.be.below(70);
  });

  it('takes autofill through a native select', async () => {
    const select = await focusedSelect('autocomplete="address-level2"');
    const native = select.shadowRoot.querySelector('select[autocomplete=address-level2]');
    const events = record(select.form, 'input', 'change');
    native.value = '4';
    for (const name of ['input', 'change']) native.dispatchEvent(new Event(name, { bubbles: true, composed: true }));
    expect([new FormData(select.form).get('city'), events]).to.eql(['4', ['input', 'change']]);
    await type('b');
    expect(native.value).to.equal('1');
  });

  it('shows its value or its placeholder on a server', async () => {
    const root = await fixture('<div></div>');
    const markup = await renderOnServer('<ui-select value="Porto"></ui-select><ui-select placeholder="Choose">');
    root.setHTMLUnsafe(markup.replaceAll('ui-select', 'served-select'));
    expect(shownText(root)).to.equal('Porto Choose');
  });

  for (const size of ['small', 'medium', 'large']) {
    it(`lines up with a ${size} text field`, async () => {
      const root = await fixture(
        `<div><ui-input label="A" size="${size}"></ui-input><ui-select label="A" size="${size}"></ui-select></div>`,
      );
      expect(root.lastChild.offsetHeight).to.equal(root.firstChild.offsetHeight);
    });
  }
});

formContract(
  {
    markup: `<ui-select>${OPTIONS}</ui-select>`,
    fill: (select) => (select.value = '4'),
    keys: ['End', 'Enter'],
    submitted: ['4'],
    stored: '4',
  },
  harness,
);

formContract(
  {
    markup: `<ui-select multiple>${OPTIONS}</ui-select>`,
    fill: (select) => (select.values = ['1', '4']),
    keys: ['Home', 'Space', 'End', 'Space'],
    submitted: ['1', '4'],
    stored: ['1', '4'],
  },
  harness,
);
