import { expect, fixture } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { store } from '../../src/store/index.js';
import { formContract } from '../../src/testing/index.js';
import { Page, test } from '../../src/testing/page.js';
import { can } from '../../test/support/capabilities.js';
import { harness } from '../../test/support/harness.js';
import { announced, eventually, focused, part, record } from '../../test/support/inspect.js';
import { centreOf, click, compose, press, type } from '../../test/support/user.js';
import './ui-date-picker.js';

async function make(attributes = '', around = '%') {
  const markup = `<form lang="en-GB"><ui-date-picker name="day" ${attributes}></ui-date-picker><button>Go</button></form>`;
  const picker = (await fixture(`<div>${around.replace('%', markup)}</div>`)).querySelector('ui-date-picker');
  const events = [];
  // Capturing, which also hears what is stopped inside the shadow root.
  for (const name of ['input', 'change', 'submit']) picker.form.addEventListener(name, () => events.push(name), true);
  picker.form.addEventListener('submit', (event) => event.preventDefault());
  return { picker, events, input: part(picker, 'input') };
}

async function retype(picker, text, ...keys) {
  picker.focus();
  part(picker, 'input').select();
  await type(text);
  await press(...keys);
}

const calendarOf = (picker) => picker.shadowRoot.querySelector('ui-calendar');
const message = (picker) => part(picker, 'error')?.textContent;
const flags = ({ validity }) => Object.keys(ValidityState.prototype).filter((flag) => validity[flag]);

const ownZone = Intl.DateTimeFormat().resolvedOptions().timeZone;

describe('<ui-date-picker>', () => {
  afterEach(
    () => Intl.DateTimeFormat().resolvedOptions().timeZone === ownZone || executeServerCommand('emulate-time-zone', {}),
  );

  it('has the value while it is typed, and tidies the text and fires change before Enter submits', async () => {
    const { picker, input, events } = await make();
    await retype(picker, ' 1 feb 2026');
    expect([picker.value, input.value, events.includes('change')]).to.eql(['2026-02-01', ' 1 feb 2026', false]);
    events.length = 0;
    await press('Enter', 'Tab');
    expect([input.value, events]).to.eql(['01/02/2026', ['change', 'submit']]);
  });

  it('keeps an impossible date as typed, says so, and stops the form', async () => {
    const { picker, input, events } = await make('label="Day" value="2026-03-09"');
    await retype(picker, '30/2/2026', 'Enter');
    expect([picker.value, input.value, flags(picker)]).to.eql(['', '30/2/2026', ['badInput']]);
    expect((await announced('textbox'))[0]).to.include({ description: 'That date does not exist.', invalid: 'true' });
    expect(events).not.to.include('submit');
    picker.value = '';
    expect([input.value, flags(picker), message(picker)]).to.eql(['', ['valid'], undefined]);
  });

  it('complains only once the user has finished, and stops as soon as it is mended', async () => {
    const { picker } = await make();
    await retype(picker, '1/2/2026', 'Tab');
    await retype(picker, '1/2');
    expect([message(picker), picker.matches(':state(user-invalid)')]).to.eql([undefined, false]);
    await press('Tab');
    expect(message(picker)).to.match(/^Enter a date like 24\/03\/\d{4}$/);
    await press('Shift+Tab', 'End');
    await type('/26');
    expect(message(picker)).to.equal(undefined);
  });

  it('explains days that are out of range or disabled, and keeps them as the value', async () => {
    const { picker } = await make('min="2026-03-05" max="2026-03-20" disabled-weekdays="sun"');
    for (const [date, flag, text] of [
      ['04', 'rangeUnderflow', 'Choose 5 March 2026 or later.'],
      ['21', 'rangeOverflow', 'Choose 20 March 2026 or earlier.'],
      ['08', 'stepMismatch', '8 March 2026 is not available.'],
    ]) {
      await retype(picker, `${date}/3/2026`, 'Tab');
      expect([picker.value, flags(picker), message(picker)]).to.eql([`2026-03-${date}`, [flag], text]);
      expect(picker.validationMessage).to.equal(text);
    }
  });

  it('follows the language in its text, its placeholder and its messages', async () => {
    const { picker, input } = await make('value="2026-02-01"');
    expect([input.value, input.placeholder]).to.eql(['01/02/2026', 'dd/mm/yyyy']);
    picker.lang = 'en-US';
    await eventually(() => expect([input.value, input.placeholder]).to.eql(['02/01/2026', 'mm/dd/yyyy']));
    await retype(picker, '31.31.2026', 'Tab');
    picker.lang = 'de';
    await eventually(() =>
      expect([message(picker), input.placeholder]).to.eql(['Dieses Datum gibt es nicht.', 'TT.MM.JJJJ']),
    );
  });

  it('keeps what is being typed when the store or a framework writes the value back', async () => {
    store.trip = { day: '2026-03-09' };
    const { picker, input } = await make('bind="trip.day"');
    picker.addEventListener('input', () => Object.assign(picker, { value: picker.value }));
    await retype(picker, '1/2/2026');
    expect([input.value, store.trip.day]).to.eql(['1/2/2026', '2026-02-01']);
    store.trip.day = '2027-05-14';
    expect(input.value).to.equal('14/05/2027');
  });

  it('takes autofill', async () => {
    const { picker, input } = await make('autocomplete="bday"');
    input.value = '1954-07-09';
    input.dispatchEvent(new Event('change', { bubbles: true }));
    expect([input.getAttribute('autocomplete'), new FormData(picker.form).get('day')]).to.eql(['bday', '1954-07-09']);
  });

  it('has a calendar only while open, fires one input and change for a pick, and returns the focus', async () => {
    const { picker, input, events } = await make('value="2026-03-09"');
    const toggles = record(picker, 'ui-open', 'ui-close');
    expect(calendarOf(picker)).to.equal(null);
    await click(part(picker, 'button'));
    await press('ArrowRight', 'Shift+Tab', 'Shift+Tab', 'Shift+Tab', 'ArrowDown', 'Tab', 'Tab', 'Tab', 'Enter');
    expect([picker.value, input.value, events]).to.eql(['2027-03-10', '10/03/2027', ['input', 'change']]);
    expect([calendarOf(picker), focused(document) === input, toggles]).to.eql([null, true, ['ui-open', 'ui-close']]);
  });

  it('closes without an event on the same day, Escape or its button, and when the focus moves on', async () => {
    const { picker, input, events } = await make('value="2026-03-09"');
    picker.focus();
    for (const close of [() => press('Space'), () => press('Escape'), () => click(part(picker, 'button'))]) {
      await press('Alt+ArrowDown');
      expect(focused(document).ariaLabel).to.contain('9 March 2026');
      await close();
      expect([picker.open, focused(document) === input]).to.eql([false, true]);
    }
    await press('Alt+ArrowDown', 'Tab');
    expect([picker.open, focused(document).textContent, events]).to.eql([false, 'Go', []]);
  });

  it('has its form data right for a capturing listener', async () => {
    const form = await fixture('<form><ui-date-picker name="day"></ui-date-picker></form>');
    let seen;
    form.addEventListener('input', () => (seen = new FormData(form).get('day')), true);
    form.firstElementChild.focus();
    await type('2026-03-09');
    expect(seen).to.equal('2026-03-09');
  });

  it('is picked from with the pointer inside a label, and has no axe violation while open', async () => {
    const { picker, input, events } = await make('value="2026-03-09" disabled-weekdays="sat"', '<label>Day %</label>');
    await click(part(picker, 'button'));
    await Promise.all(
      part(picker, 'popup')
        .getAnimations()
        .map(({ finished }) => finished),
    );
    await expect(picker).to.be.accessible();
    await click(part(calendarOf(picker), 'next'));
    await click(calendarOf(picker).shadowRoot.querySelector('[aria-label*=" 15 April"]'));
    expect([picker.value, events, focused(document) === input]).to.eql(['2026-04-15', ['input', 'change'], true]);
  });

  test('can come open from the server', async () => {
    const markup = '<ui-date-picker label="Day" value="2026-03-09" open></ui-date-picker>';
    const [picker] = (await Page.start({ harness, markup }, { mode: 'hydrated' })).all('ui-date-picker');
    await click(calendarOf(picker).shadowRoot.querySelector('[aria-label*="March 12"]'));
    expect([picker.value, picker.open]).to.eql(['2026-03-12', false]);
  });

  it('replaces unreadable text with a picked day', async () => {
    const { picker, input } = await make('min="2020-03-09" max="2020-03-09"');
    await retype(picker, 'soon', 'Alt+ArrowDown', 'Enter');
    expect([input.value, flags(picker), message(picker)]).to.eql(['09/03/2020', ['valid'], undefined]);
  });

  it('takes a range, typed or picked', async () => {
    const { picker, input } = await make('range');
    await retype(picker, '14/3/26 - 9/3/26', 'Tab');
    expect([flags(picker), message(picker)]).to.eql([['badInput'], 'The end is before the start.']);
    await retype(picker, '9/3/2026-14/3/2026', 'Alt+ArrowDown', 'Enter');
    expect([picker.value, picker.open]).to.eql(['2026-03-09/2026-03-14', true]);
    await press('ArrowDown', 'Enter');
    expect([picker.value, input.value]).to.eql(['2026-03-09/2026-03-16', '09/03/2026 – 16/03/2026']);
  });

  it('does not open while read-only or disabled', async () => {
    for (const attribute of ['readonly', 'disabled']) {
      const { picker } = await make(attribute);
      picker.showPicker();
      expect([picker.open, calendarOf(picker)]).to.eql([false, null]);
    }
  });

  it('is not clipped by a dialog that scrolls, and Escape leaves the dialog open', async () => {
    const { picker } = await make('value="2026-03-30"', '<dialog style="height: 3rem; margin-top: 0">%</dialog>');
    const dialog = picker.closest('dialog');
    dialog.showModal();
    await click(part(picker, 'button'));
    const [x, y] = centreOf(focused(document));
    expect([y > dialog.getBoundingClientRect().bottom, document.elementFromPoint(x, y) === picker]).to.eql([
      true,
      true,
    ]);
    await press('Escape');
    expect([picker.open, dialog.open]).to.eql([false, true]);
  });

  it('neither chooses, submits nor closes on Enter or Escape during a composition', async () => {
    if (!can('an input method')) return;
    const { picker, input, events } = await make();
    picker.open = true;
    picker.focus();
    await compose('２０２６年２月１日', 'Enter', 'Escape');
    expect([picker.open, input.value, [...new Set(events)]]).to.eql([true, '２０２６年２月１日', ['input']]);
    expect(picker.value).to.equal('2026-02-01');
  });

  for (const zone of ['Pacific/Kiritimati', 'Pacific/Pago_Pago', 'America/Sao_Paulo', 'Pacific/Apia']) {
    it(`keeps each day through its text and its calendar in ${zone}`, async () => {
      if (!can('changing the time zone')) return;
      await executeServerCommand('emulate-time-zone', { zone });
      expect(new Intl.DateTimeFormat().resolvedOptions().timeZone).to.equal(zone);
      const { picker, input } = await make();
      picker.open = true;
      expect(Number(part(calendarOf(picker), 'today').textContent)).to.equal(new Date().getDate());
      const skipped = ['2018-11-04', '2011-12-30', '1994-12-31'];
      for (const value of [...skipped, '0001-01-01', '0099-12-31', '1582-10-10', '1900-02-28']) {
        picker.value = value;
        const text = input.value;
        expect(text).to.equal(value.split('-').reverse().join('/'));
        picker.value = '';
        picker.focus();
        document.execCommand('insertText', false, text);
        picker.showPicker();
        expect(Number(focused(document).textContent)).to.equal(Number(value.slice(-2)));
        await press('Enter');
        expect([picker.value, picker.open]).to.eql([value, false]);
      }
    });
  }

  test('shows its value from the server, and keeps what was typed before the script came', async () => {
    const markup = '<ui-date-picker lang="de" value="2026-03-09"></ui-date-picker>';
    const page = await Page.open({ harness, markup }, { mode: 'hydrated' });
    const [picker] = page.all('ui-date-picker');
    expect(part(picker, 'input').value).to.equal('09.03.2026');
    await retype(picker, '1.2.2026');
    await page.wake('hydrated');
    expect([picker.value, part(picker, 'input').value]).to.eql(['2026-02-01', '1.2.2026']);
  });
});

formContract(
  {
    markup: '<ui-date-picker></ui-date-picker>',
    fill: (picker) => (picker.value = '2026-03-09'),
    keys: [...'3/9/2026'],
    submitted: ['2026-03-09'],
    stored: '2026-03-09',
  },
  harness,
);
