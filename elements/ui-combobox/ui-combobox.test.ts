import { expect, fixture } from '@open-wc/testing';
import { store } from '../../src/store/index.js';
import { formContract } from '../../src/testing/index.js';
import { Page, test } from '../../src/testing/page.js';
import { backEnd, gate } from '../../test/support/back-end.js';
import { can } from '../../test/support/capabilities.js';
import { harness } from '../../test/support/harness.js';
import { announced, eventually, logged, part, record, settled } from '../../test/support/inspect.js';
import { click, compose, press, type } from '../../test/support/user.js';
import '../ui-input/ui-input.js';
import './ui-combobox.js';

const OPTIONS = `<ui-option value="gie">Gießen</ui-option><ui-option value="lod">Łódź</ui-option>
  <ui-option value="lon" disabled>London</ui-option><ui-option value="tos">Tromsø</ui-option>`;
const texts = (box, selector) => [...box.shadowRoot.querySelectorAll(selector)].map((one) => one.textContent.trim());
const offered = (box) => texts(box, '[role=option]');
const status = (box) => texts(box, '[role=status]')[0];
const input = (box) => part(box, 'input');
const active = (box) => box.shadowRoot.getElementById(input(box).getAttribute('aria-activedescendant'));

async function focusedBox(attributes = '', options = OPTIONS) {
  const form = await fixture(
    `<form><ui-combobox label="City" name="city" ${attributes}>${options}</ui-combobox><button>Go</button></form>`,
  );
  form.addEventListener('submit', (event) => event.preventDefault());
  form.firstElementChild.focus();
  return form.firstElementChild;
}

describe('<ui-combobox>', () => {
  for (const [typed, labels, marks, count] of [
    ['LO', ['Łódź', 'London'], ['Łó', 'Lo'], '2 results'],
    ['ss', ['Gießen'], ['ß'], '1 result'],
    ['mso ', ['Tromsø'], ['msø'], '1 result'],
    ['(', [], [], 'No results'],
  ]) {
    it(`filters by "${typed}", marks the match and announces the count`, async () => {
      const box = await focusedBox();
      await type(typed);
      expect([offered(box), texts(box, 'mark'), status(box)]).to.eql([labels, marks, count]);
    });
  }

  for (const typed of ['s', 'none']) {
    it(`has no axe violation while it is open for "${typed}"`, async () => {
      const box = await focusedBox('multiple clearable value="tos"');
      box.options = Array.from({ length: 200 }, (_, index) => ({ label: `Stop ${index}`, group: 'Stops' }));
      await type(typed);
      await Promise.all(box.shadowRoot.getAnimations().map(({ finished }) => finished));
      await expect(box).to.be.accessible();
    });
  }

  it('chooses with Enter, and submits with the next', async () => {
    const box = await focusedBox();
    const events = record(box.form, 'input', 'change', 'submit');
    await press('t', 'r', 'Enter');
    expect([box.value, input(box).value, box.open, events]).to.eql(['tos', 'Tromsø', false, ['input', 'change']]);
    await press('Enter');
    expect(events.at(-1)).to.equal('submit');
  });

  it('opens at its value with the whole list, and the arrows wrap and skip', async () => {
    const box = await focusedBox('value="lod"');
    const seen = [];
    for (const key of ['ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp']) {
      await press(key);
      seen.push(active(box).textContent.trim());
    }
    expect(seen).to.eql(['Łódź', 'Tromsø', 'Gießen', 'Tromsø']);
    expect((await announced('combobox'))[0]).to.include({ name: 'City', value: 'Łódź', expanded: true });
  });

  it('works by pointer, after typing too', async () => {
    const box = await focusedBox('clearable');
    await click(part(box, 'chevron'));
    await type('t');
    await click(part(box, 'option'));
    expect([box.value, box.open, box.matches(':focus')]).to.eql(['tos', false, true]);
    await click(part(box, 'clear'));
    expect([box.value, input(box).value, box.open]).to.eql(['', '', false]);
  });

  for (const [typed, value, text] of [
    ['tromso', 'tos', 'Tromsø'],
    ['trom', 'lod', 'Łódź'],
    ['london', 'lod', 'Łódź'],
    [' ', '', ''],
  ]) {
    for (const how of ['Tab', 'a click']) {
      it(`left by ${how} with "${typed}", it shows "${text}"`, async () => {
        const box = await focusedBox('value="lod" style="margin-bottom: 200px"');
        input(box).select();
        await type(typed);
        await (how === 'Tab' ? press('Tab') : click(box.nextElementSibling));
        expect([box.value, input(box).value, box.open]).to.eql([value, text, false]);
      });
    }
  }

  it('Escape closes the list, then takes back the typing, then closes a dialog', async () => {
    const dialog = await fixture(`<dialog><ui-combobox>${OPTIONS}</ui-combobox></dialog>`);
    const box = dialog.firstElementChild;
    dialog.showModal();
    await press('t', 'Escape');
    expect([box.open, input(box).value]).to.eql([false, 't']);
    await press('Escape');
    expect([input(box).value, dialog.open]).to.eql(['', true]);
    await press('Escape');
    expect(dialog.open).to.equal(false);
  });

  it('leaves Enter, Escape and the arrows to an input method', async () => {
    if (!can('an input method')) return;
    const box = await focusedBox('', '<ui-option>にほん</ui-option><ui-option>にし</ui-option>');
    const events = record(box.form, 'change', 'submit');
    await compose('に', 'ArrowDown', 'Enter', 'Escape');
    expect([box.open, input(box).value, active(box).textContent.trim(), events]).to.eql([true, 'に', 'にほん', []]);
  });

  it('takes free text as it is typed, and an option by its exact label', async () => {
    const box = await focusedBox('free-text bind="town"');
    await type('Tromsø');
    expect([box.value, store.town, active(box)]).to.eql(['Tromsø', 'Tromsø', null]);
    await press('Tab');
    expect([box.value, store.town]).to.eql(['tos', 'tos']);
  });

  it('takes autofill', async () => {
    const box = await focusedBox('autocomplete="address-level2"');
    box.blur();
    input(box).value = 'Lodz';
    input(box).dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    expect([input(box).autocomplete, new FormData(box.form).get('city'), box.open]).to.eql([
      'address-level2',
      'lod',
      false,
    ]);
  });

  test('keeps what was typed before it was hydrated', async () => {
    const markup = `<ui-combobox free-text>${OPTIONS}</ui-combobox>`;
    const page = await Page.open({ harness, markup }, { mode: 'hydrated' });
    const [box] = page.all('ui-combobox');
    input(box).focus();
    await type('Tro');
    await page.wake('hydrated');
    expect([box.value, input(box).value, offered(box)]).to.eql(['Tro', 'Tro', ['Tromsø']]);
  });

  it('takes options as data, late, and keeps them when given wrong ones', async () => {
    store.stop = 7;
    const box = await focusedBox('bind="stop"', '');
    box.options = ['Faro', { value: 7, label: '<b>Porto</b>', group: 'North' }];
    expect(() => (box.options = ['Beja', {}])).to.throw('item 1 of options');
    expect([box.value, input(box).value, store.stop]).to.eql(['7', '<b>Porto</b>', 7]);
  });

  it('draws few of 10,000 options, each with its place among them all', async () => {
    const box = await focusedBox('', '');
    box.options = Array.from({ length: 10_000 }, (_, index) => `Stop ${index + 1}`);
    await press('ArrowUp');
    const list = part(box, 'listbox');
    const atFoot = () => {
      const { left, bottom } = list.getBoundingClientRect();
      return box.shadowRoot.elementFromPoint(left + 20, bottom - 10).closest('[role=option]');
    };
    expect([atFoot().ariaPosInSet, atFoot().ariaSetSize, status(box)]).to.eql(['10000', '10000', '10,000 results']);
    list.scrollTop = list.scrollHeight / 2 - list.clientHeight;
    await eventually(() => expect(atFoot().textContent.trim()).to.equal('Stop 5000'));
    expect([active(box).ariaPosInSet, offered(box).length < 70]).to.eql(['10000', true]);
    await type('99');
    expect([active(box).textContent.trim(), active(box).ariaSetSize, list.scrollTop]).to.eql(['Stop 99', '280', 0]);
  });

  for (const size of ['small', 'medium', 'large']) {
    it(`lines up with a ${size} text field, with or without a tag`, async () => {
      const root = await fixture(`<div><ui-input size="${size}"></ui-input><ui-combobox size="${size}"></ui-combobox>
        <ui-combobox size="${size}" multiple free-text value="Faro"></ui-combobox></div>`);
      expect(new Set([...root.children].map((one) => one.offsetHeight)).size).to.equal(1);
    });
  }
});

describe('<ui-combobox multiple>', () => {
  it('adds tags in the order of choosing, and says so', async () => {
    const box = await focusedBox('multiple');
    await press('t', 'Enter', 'g', 'Enter');
    expect([texts(box, '[part=tag]'), input(box).value, status(box)]).to.eql([
      ['Tromsø', 'Gießen'],
      '',
      'Gießen added',
    ]);
    expect((await announced('combobox'))[0].description).to.equal('Tromsø, Gießen');
    await press('Enter');
    expect(box.values).to.eql(['tos']);
  });

  it('keeps a tag whose name is typed again', async () => {
    const box = await focusedBox('multiple value="tos"');
    await press('t', 'r', 'Enter');
    expect([box.values, input(box).value]).to.eql([['tos'], '']);
  });

  it('removes a tag by its button, by Backspace, or by arrows and Delete', async () => {
    const box = await focusedBox('multiple free-text');
    box.values = [...'abcde'];
    await click(part(box, 'remove'));
    await press('Backspace', 'ArrowLeft', 'ArrowLeft', 'Delete');
    expect([box.values, status(box), box.shadowRoot.activeElement.id]).to.eql([['b', 'd'], 'c removed', 'control']);
  });

  it('makes a tag of free text once, on Enter or on leaving, and does not submit', async () => {
    const box = await focusedBox('multiple free-text');
    const events = record(box.form, 'submit');
    await press('x', 'Space', 'Enter', 'x', 'Enter', 'y', 'Tab');
    expect([box.values, events]).to.eql([['x', 'y'], []]);
  });
});

describe('<ui-combobox> with a source', () => {
  it('shows only the latest answer, and aborts the others', async () => {
    const box = await focusedBox('debounce="0"', '');
    const calls = [];
    box.source = (query, { signal }) => calls[calls.push(Object.assign(gate(), { query, signal })) - 1];
    for (const [index, key] of [...'po'].entries()) {
      await press(key);
      await eventually(() => expect(calls).to.have.length(index + 1));
    }
    await press('Enter');
    expect([status(box), box.matches(':state(loading)'), calls[0].signal.aborted]).to.eql(['Searching…', true, true]);
    calls[1].open([{ value: 'opo', label: 'Oporto' }]);
    await settled();
    calls[0].open(['Paris']);
    await settled();
    expect([calls[1].query, offered(box)]).to.eql(['po', ['Oporto']]);
    await press('Enter');
    expect([box.value, input(box).value]).to.eql(['opo', 'Oporto']);
  });

  it('waits for a pause in typing, and gives up when it is removed', async () => {
    const box = await focusedBox('debounce="60000"', '');
    const signals = [];
    box.source = (_, { signal }) => (signals.push(signal), gate());
    await type('porto');
    expect(signals).to.eql([]);
    box.value = '';
    await eventually(() => expect(signals).to.have.length(1));
    box.remove();
    expect(signals[0].aborted).to.equal(true);
  });

  it('submits a value that it starts with, before any search', async () => {
    const box = await focusedBox('src="/cities" value="tos"');
    expect([new FormData(box.form).get('city'), input(box).value]).to.eql(['tos', 'Tromsø']);
    box.value = '42';
    expect(new FormData(box.form).get('city')).to.equal('42');
  });

  it('asks an address, shows a failure, and tries again on an arrow', async () => {
    const replies = [{ status: 500 }, { body: { not: 'a list' } }, { body: [] }];
    const server = backEnd(() => replies.shift());
    const box = await focusedBox(`src="${server.url}/cities?in=pt" debounce="0"`, '');
    const warnings = await logged('warn', async () => {
      for (const key of ['&', 'ArrowDown']) {
        await press(key);
        await eventually(() => expect(texts(box, '[part=message]')).to.eql(['The options could not be loaded.']));
      }
    });
    expect(warnings.join()).to.match(/answered 500.*cities\?in=pt must be an array/);
    await press('ArrowDown');
    await eventually(() => expect(status(box)).to.equal('No results'));
    expect([server.requests[2].query, input(box).value]).to.eql([{ in: 'pt', q: '&' }, '&']);
  });
});

formContract(
  {
    markup: `<ui-combobox>${OPTIONS}</ui-combobox>`,
    fill: (box) => (box.value = 'tos'),
    keys: ['t', 'Enter'],
    submitted: ['tos'],
    stored: 'tos',
  },
  harness,
);

formContract(
  {
    markup: `<ui-combobox multiple free-text>${OPTIONS}</ui-combobox>`,
    fill: (box) => (box.values = ['tos', 'x']),
    keys: ['ArrowUp', 'Enter', 'x', 'Enter'],
    submitted: ['tos', 'x'],
    stored: ['tos', 'x'],
  },
  harness,
);
