import { expect, fixture } from '@open-wc/testing';
import { today, toIso } from '../../src/dates/day.js';
import { formContract } from '../../src/testing/index.js';
import { Page, test } from '../../src/testing/page.js';
import { everyElement } from '../../src/testing/tree.js';
import { harness } from '../../test/support/harness.js';
import { announced, focused, logged, part, record } from '../../test/support/inspect.js';
import { click, hover, press, type } from '../../test/support/user.js';
import './ui-calendar.js';

const make = (attributes = '') => fixture(`<ui-calendar lang="en-GB" ${attributes}></ui-calendar>`);
const all = (calendar, name) => [...calendar.shadowRoot.querySelectorAll(`[part~=${name}]`)];
const numbers = (calendar, name) => all(calendar, name).map((cell) => Number(cell.textContent));
const day = (calendar, date) => all(calendar, 'day').find((cell) => cell.ariaLabel.includes(` ${date} 20`));
const at = () => focused(document).ariaLabel.replace(/^\w+,? /, '');
const title = (calendar) => calendar.shadowRoot.querySelector('[aria-live]').textContent.trim();

describe('<ui-calendar>', () => {
  it('is announced as a named group with a grid, its chosen day and today', async () => {
    const calendar = await make(`label="Walk" hint="Any day" value="${toIso(today())}"`);
    expect((await announced('group')).find(({ name }) => name === 'Walk')).to.include({ description: 'Any day' });
    expect((await announced('grid'))[0].name).to.equal(title(calendar));
    expect((await announced('gridcell')).filter(({ selected }) => selected)).to.have.length(1);
    expect(part(calendar, 'today').ariaCurrent).to.equal('date');
    expect(numbers(calendar, 'today')).to.eql([new Date().getDate()]);
    await click(part(calendar, 'label'));
    expect(focused(document).ariaCurrent).to.equal('date');
  });

  it('moves by the keys of a date grid, announces the month, and chooses only on Enter or Space', async () => {
    const calendar = await make('value="2024-01-31"');
    const events = record(calendar, 'input', 'change');
    calendar.focus();
    for (const [key, date] of [
      ['PageDown', '29 February 2024'],
      ['Shift+PageDown', '28 February 2025'],
      ['ArrowRight', '1 March 2025'],
      ['Home', '24 February 2025'],
      ['End', '2 March 2025'],
      ['ArrowDown', '9 March 2025'],
      ['ArrowLeft', '8 March 2025'],
      ['ArrowUp', '1 March 2025'],
      ['PageUp', '1 February 2025'],
      ['Shift+PageUp', '1 February 2024'],
    ]) {
      await press(key);
      expect([at(), title(calendar)], key).to.eql([date, date.replace(/\d+ /, '')]);
    }
    expect(events).to.eql([]);
    await press('Enter', 'Space');
    expect([calendar.value, events]).to.eql(['2024-02-01', ['input', 'change']]);
  });

  it('mirrors the arrows in right-to-left text', async () => {
    (await make('dir="rtl" value="2026-03-09"')).focus();
    await press('ArrowLeft');
    expect(at()).to.equal('10 March 2026');
  });

  it('reaches a distant birthday through its menus, which fire no event', async () => {
    const calendar = await make('value="2026-03-09"');
    const events = [];
    for (const name of ['input', 'change']) calendar.parentNode.addEventListener(name, () => events.push(name), true);
    part(calendar, 'month').querySelector('select').focus();
    await type('Jul');
    await press('Tab');
    await type('1954');
    expect([title(calendar), events]).to.eql(['July 1954', []]);
    await press('Tab', 'Tab', 'Tab', 'Enter');
    expect(calendar.value).to.equal('1954-07-09');
    calendar.value = '2030-01-01';
    const menus = [...calendar.shadowRoot.querySelectorAll('select')];
    expect(menus.map((menu) => menu.selectedOptions[0].text)).to.eql(['January', '2030']);
  });

  it('starts the week as the language does, unless told otherwise', async () => {
    const calendar = await make();
    const first = () => part(calendar, 'weekday').ariaLabel;
    expect(first()).to.equal('Monday');
    calendar.lang = 'en-US';
    calendar.requestUpdate();
    expect(first()).to.equal('Sunday');
    calendar.setAttribute('first-weekday', 'sat');
    expect(first()).to.equal('Saturday');
  });

  it('stays within min and max', async () => {
    const calendar = await make('value="2026-03-09" min="2026-03-05" max="2026-04-02"');
    await click(day(calendar, '4 March'));
    await click(part(calendar, 'previous'));
    expect([calendar.value, title(calendar)]).to.eql(['2026-03-09', 'March 2026']);
    await click(part(calendar, 'next'));
    calendar.focus();
    expect([at(), part(calendar, 'next').ariaDisabled]).to.eql(['2 April 2026', 'true']);
    await press('Shift+PageUp');
    expect(at()).to.equal('5 March 2026');
  });

  it('lets disabled days be visited but not chosen', async () => {
    const calendar = await make(
      'value="2026-03-09" disabled-weekdays="Sat,sun" disabled-dates="2026-03-10/2026-03-11"',
    );
    calendar.isDateDisabled = (iso) => iso === '2026-03-12';
    calendar.focus();
    for (let step = 0; step < 3; step++) await press('ArrowRight', 'Enter');
    await click(day(calendar, '14 March'));
    expect([calendar.value, at(), focused(document).ariaDisabled]).to.eql(['2026-03-09', '14 March 2026', 'true']);
    await click(day(calendar, '13 March'));
    expect(calendar.value).to.equal('2026-03-13');
  });

  it('warns of a malformed limit or list', async () => {
    const warnings = await logged('warn', () =>
      make('min="9.3.2026" disabled-dates="2026-02-30" disabled-weekdays="6"'),
    );
    expect(warnings).to.have.length(3);
  });

  it('can be browsed but not changed while read-only', async () => {
    const calendar = await make('value="2026-03-09" readonly');
    await click(day(calendar, '13 March'));
    await press('PageDown', 'Enter');
    expect([calendar.value, title(calendar)]).to.eql(['2026-03-09', 'April 2026']);
  });

  it('previews a range, takes its ends in either order, and gives up half of one on Escape or on leaving', async () => {
    const calendar = await make('range value="2026-03-02/2026-03-03"');
    const events = record(calendar, 'input', 'change');
    for (const giveUp of [() => press('Escape'), () => calendar.blur()]) {
      await click(day(calendar, '20 March'));
      await press('ArrowRight');
      expect(numbers(calendar, 'in-range')).to.eql([20, 21]);
      await giveUp();
      expect(numbers(calendar, 'in-range')).to.eql([2, 3]);
    }
    await click(day(calendar, '12 March'));
    await hover(day(calendar, '9 March'));
    expect([numbers(calendar, 'in-range'), events]).to.eql([[9, 10, 11, 12], []]);
    await click(day(calendar, '9 March'));
    expect([calendar.value, events]).to.eql(['2026-03-09/2026-03-12', ['input', 'change']]);
  });

  it('keeps a range that was written before `range`, and drops one that runs backwards', async () => {
    const calendar = Object.assign(await make(), { value: '2026-03-09/2026-03-14', range: true });
    expect(calendar.value).to.equal('2026-03-09/2026-03-14');
    calendar.value = '2026-03-14/2026-03-09';
    expect(calendar.value).to.equal('');
  });

  test('hydrates to the same nodes where today is another day than on the server', async () => {
    const page = await Page.open({ harness, markup: '<ui-calendar></ui-calendar>' }, { mode: 'hydrated' });
    const served = everyElement(page.main);
    page.window.Date = class extends Date {
      constructor(...given) {
        super(...(given.length ? given : [1999, 1, 17]));
      }
    };
    await page.wake('hydrated');
    const [calendar] = page.all('ui-calendar');
    expect(served.filter((element) => !element.isConnected)).to.eql([]);
    expect([title(calendar), numbers(calendar, 'today')]).to.eql(['February 1999', [17]]);
    await click(part(calendar, 'today'));
    expect(calendar.value).to.equal('1999-02-17');
  });
});

formContract(
  {
    markup: '<ui-calendar min="2020-03-09" max="2020-03-10"></ui-calendar>',
    fill: (calendar) => (calendar.value = '2020-03-09'),
    keys: ['ArrowLeft', 'Enter'],
    submitted: ['2020-03-09'],
    stored: '2020-03-09',
  },
  harness,
);
