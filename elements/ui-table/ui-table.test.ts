import { expect, fixture, html } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { store } from '../../src/store/index.js';
import { Page, test } from '../../src/testing/page.js';
import { backEnd, gate } from '../../test/support/back-end.js';
import { harness } from '../../test/support/harness.js';
import { eventually, everyElement, focused, logged, part, settled, shownText } from '../../test/support/inspect.js';
import { centreOf, click, holding, press } from '../../test/support/user.js';
import '../ui-button/ui-button.js';
import './ui-table.js';

const all = (table, selector) => [...table.shadowRoot.querySelectorAll(selector)];
const scroller = (table) => all(table, '.scroller')[0];
const rowAt = (table, index) => all(table, `[aria-rowindex="${index + 2}"]`)[0];
const cellAt = (table, row, column) => rowAt(table, row).cells[column];
const column = (table, index) => all(table, 'tbody tr').map((row) => row.cells[index].textContent.trim());
const where = () => [focused(document).parentElement.ariaRowIndex - 2, focused(document).cellIndex];
const numbered = (count, from = 0) =>
  Array.from({ length: count }, (_, at) => ({ id: from + at, name: `N${from + at}` }));
const frame = () => new Promise((next) => requestAnimationFrame(() => setTimeout(next)));
const set = (table, properties) => Object.assign(table, properties).updateComplete;

async function show(properties, attributes = '') {
  const table = await fixture(`<ui-table label="People" ${attributes}></ui-table>`);
  await set(table, properties);
  await frame();
  return table;
}

function details(table, type) {
  const seen = [];
  table.addEventListener(type, (event) => seen.push(event.detail));
  return seen;
}

function isInView(table, index) {
  const [row, header, box] = [rowAt(table, index), part(table, 'header'), table].map((one) =>
    one?.getBoundingClientRect(),
  );
  return !!row && !rowAt(table, index).matches('.away') && row.top >= header.bottom - 1 && row.bottom <= box.bottom + 1;
}

const people = () => [
  { id: 1, name: 'Zoë', age: 9, born: '2017-01-02' },
  { id: 2, name: '', age: 100, born: '2017-01-01T23:00:00-12:00' },
  { id: 3, name: 'Åsa', age: null, born: null },
  { id: 4, name: 'adam', age: 9, born: '1999-05-01' },
  { id: 5, name: 'Łukasz', age: -3, born: '2020-12-31' },
];

describe('<ui-table>', () => {
  afterEach(() => delete store.people);

  describe('columns', () => {
    it('are inferred from the first row, nested keys and types too', async () => {
      const rows = [{ firstName: 'Ada', home: { city: 'London' }, pay: 1250.5, since: '2026-03-09', on: true }];
      const table = await show({ rows });
      expect(all(table, 'th').map(shownText)).to.eql(['First name', 'Home city', 'Pay', 'Since', 'On']);
      expect(all(table, 'td').map(shownText)).to.eql(['Ada', 'London', '1,250.5', 'Mar 9, 2026', 'Yes']);
    });

    it('take formats, widths and alignment, and follow the language', async () => {
      const columns = [{ key: 'pay', format: { style: 'currency', currency: 'EUR' }, width: 150, align: 'center' }];
      const table = await show({ columns, rows: [{ pay: 1250 }] });
      const cell = cellAt(table, 0, 0);
      expect([shownText(cell), cell.offsetWidth, getComputedStyle(cell).textAlign]).to.eql([
        '€1,250.00',
        150,
        'center',
      ]);
      table.lang = 'de';
      await eventually(() => expect(shownText(cellAt(table, 0, 0))).to.equal('1.250,00 €'));
    });

    it('render text, a node or a template, and keep text as text', async () => {
      const node = (row) => Object.assign(document.createElement('b'), { textContent: row.name });
      const columns = [(row) => row.name, node, (row) => html`<em>${row.name}</em>`].map((render) => ({ render }));
      const table = await show({ columns, rows: [{ name: '<i>' }] });
      expect(all(table, 'td').map(shownText)).to.eql(['<i>', '<i>', '<i>']);
      expect(all(table, 'td *').map((one) => one.localName)).to.eql(['b', 'em']);
    });

    it('name their mistakes once, and the rows still show', async () => {
      let table;
      const columns = [
        { key: 'id', format: { style: 'currency' } },
        { key: 'name', type: 'words', width: 'wide' },
      ];
      const warnings = await logged(
        'warn',
        async () => (table = await show({ columns, rows: [null, ...numbered(1)] })),
      );
      expect(warnings.map((text) => /columns\S+?(?==)/.exec(text)[0])).to.have.members([
        'columns[0].format',
        'columns[1].type',
        'columns[1].width',
      ]);
      expect(column(table, 1)).to.eql(['', 'N0']);
    });

    for (const [dir, sign, wider] of [
      ['ltr', 1, 'Right'],
      ['rtl', -1, 'Left'],
    ]) {
      it(`are resized by pointer and by keys, without sorting, in ${dir}`, async () => {
        const table = await show({ rows: people() }, `dir="${dir}"`);
        const heading = cellAt(table, -1, 1);
        const width = heading.offsetWidth;
        const [x, y] = centreOf(heading.querySelector('.resizer'));
        // Not where the other direction pressed, which would make a double click.
        await sendMouse({ type: 'move', position: [x, y + sign * 8] });
        await sendMouse({ type: 'down' });
        await sendMouse({ type: 'move', position: [x - sign * 50, y] });
        await sendMouse({ type: 'up' });
        expect([cellAt(table, 0, 1).offsetWidth, table.sort]).to.eql([width - 50, '']);
        heading.focus();
        await press(`Shift+Arrow${wider}`);
        expect(cellAt(table, 0, 1).offsetWidth).to.equal(width - 34);
        await press(`Arrow${wider}`);
        expect(where()).to.eql([-1, 2]);
      });
    }
  });

  describe('scrolling', () => {
    it('shrinks to a few rows, stops at a maximum, and fills a height that it is given', async () => {
      const table = await show({ rows: numbered(2) });
      expect(table.offsetHeight).to.equal(122);
      await set(table, { rows: numbered(500) });
      expect(table.offsetHeight).to.equal(482);
      for (const height of [200, 1200]) {
        table.style.height = `${height}px`;
        expect(scroller(table).offsetHeight).to.equal(height - 2);
      }
      await eventually(() => expect(isInView(table, 27)).to.be.true);
    });

    it('reaches the last of a million rows by scrollbar and by keys, in no more DOM', async () => {
      const table = await show({ rows: numbered(1000) });
      const size = everyElement(table.shadowRoot).length;
      await set(table, { rows: new Array(1_000_000).fill({ id: 0, name: 'N' }).fill({ id: 1, name: 'Last' }, -1) });
      expect(everyElement(table.shadowRoot)).to.have.length(size);
      expect(all(table, 'table')[0].ariaRowCount).to.equal('1000001');
      expect(scroller(table).scrollHeight).to.be.below(17_000_000);
      scroller(table).scrollTop = 1e9;
      await eventually(() => expect(isInView(table, 999_999)).to.be.true);
      expect(part(table, 'header').getBoundingClientRect().top).to.equal(table.getBoundingClientRect().top + 1);
      table.focus();
      await press('Control+Home');
      expect(isInView(table, 0)).to.be.true;
      await press('Control+End');
      expect([shownText(focused(document)), isInView(table, 999_999)]).to.eql(['Last', true]);

      table.scrollToRow(500_000);
      await frame();
      const top = () => rowAt(table, 500_000).getBoundingClientRect().top;
      const before = top();
      scroller(table).scrollTop += 80;
      await eventually(() => expect(top()).to.be.closeTo(before - 80, 1));
    });

    it('follows another row height, and keeps its place when moved', async () => {
      const table = await show({ rows: numbered(1000) }, 'style="--ui-table-row-height: 27.3px"');
      await frame();
      table.scrollToRow(999);
      await eventually(() => expect(isInView(table, 999)).to.be.true);
      table.parentNode.append(table);
      await frame();
      expect(isInView(table, 999)).to.be.true;
    });
  });

  describe('sorting', () => {
    it('goes up, down and off by click or Enter, and leaves the array alone', async () => {
      const table = await show({ rows: Object.freeze(people()) });
      const events = details(table, 'ui-sort');
      const heading = cellAt(table, -1, 1);
      const state = () => [column(table, 0).join(''), heading.ariaSort, table.getAttribute('sort')];
      await click(heading);
      expect(state()).to.eql(['43512', 'ascending', 'name']);
      await press('Enter');
      expect(state()).to.eql(['15342', 'descending', '-name']);
      await press('Enter');
      expect(state()).to.eql(['12345', 'none', null]);
      expect(events).to.eql([{ sort: 'name' }, { sort: '-name' }, { sort: '' }]);
    });

    it("agrees with the language's collator on seeded texts of many scripts", async () => {
      let seed = 3;
      const letters = [...'aAáäbchzåßıI 019-_ЯёΩあ漢😀'];
      const letter = () => letters[(seed = (seed * 48271) % 2147483647) % letters.length];
      const rows = numbered(800).map(({ id }) => ({ id, name: Array.from({ length: 1 + (id % 9) }, letter).join('') }));
      for (const lang of ['en', 'sv', 'cs', 'tr']) {
        const table = await show({ rows }, `lang="${lang}"`);
        const { compare } = new Intl.Collator(lang, { numeric: true });
        for (const [sort, sign] of Object.entries({ name: 1, '-name': -1 })) {
          table.sort = sort;
          const due = [...rows].sort(
            (a, b) => !a.name.trim() - !b.name.trim() || (a.name.trim() ? sign * compare(a.name, b.name) : 0),
          );
          expect(table.toCsv(), lang + sort).to.equal(table.toCsv(due));
        }
      }
    });

    it('is stable, by the locale, takes numbers and dates as such, and puts blanks last', async () => {
      const table = await show({ rows: people() }, 'lang="sv"');
      const orders = { name: '45132', age: '51423', '-age': '21453', born: '41253', '-born': '52143' };
      for (const [sort, order] of Object.entries(orders)) {
        await set(table, { sort });
        expect(column(table, 0).join(''), sort).to.equal(order);
      }
    });
  });

  it('finds what a combobox finds, such as a curly apostrophe by a straight one', async () => {
    const table = await show({ rows: ['O’Brien', 'Þóra', 'Ada'].map((name, id) => ({ id, name })) });
    for (const [filter, ids] of Object.entries({ "o'brien": '0', thora: '1' })) {
      await set(table, { filter });
      expect(column(table, 0).join('')).to.equal(ids);
    }
  });

  it('filters by words whatever their case and accents, or by a function', async () => {
    const table = await show({ rows: people(), sort: '-id' });
    for (const [filter, ids] of [
      ['ZOE', '1'],
      ['lukasz', '5'],
      ['may ádam', '4'],
      [(row) => row.age === 9, '41'],
    ]) {
      await set(table, { filter });
      expect(column(table, 0).join('')).to.equal(ids);
    }
    expect(all(table, 'table')[0].ariaRowCount).to.equal('3');
    await set(table, { filter: 'nobody' });
    expect(shownText(table)).to.contain('No rows match Matching rows: 0');
  });

  describe('selection', () => {
    it('is of one row at a time when single', async () => {
      const table = await show({ rows: people(), selection: 'single' });
      const events = details(table, 'ui-select');
      await click(cellAt(table, 0, 2));
      await press('ArrowDown', 'Space');
      expect(events).to.eql([{ selected: [1] }, { selected: [2] }]);
      expect([0, 1].map((at) => rowAt(table, at).ariaSelected)).to.eql(['false', 'true']);
    });

    it('takes Shift ranges, which grow and shrink', async () => {
      const table = await show({ rows: people(), selection: 'multiple' });
      await click(cellAt(table, 1, 0));
      await holding(['Shift'], () => click(cellAt(table, 3, 2)));
      expect(table.selected).to.eql([2, 3, 4]);
      await press('Shift+ArrowUp');
      expect(table.selected).to.eql([2, 3]);
      await press('Control+a');
      expect(table.selected).to.have.length(5);
    });

    it('selects all that pass the filter, and survives sorting, filtering and new rows', async () => {
      const table = await show({ rows: people(), selection: 'multiple', filter: (row) => row.age === 9 });
      await click(part(table, 'checkbox'));
      expect(part(table, 'checkbox').ariaChecked).to.equal('true');
      await set(table, { filter: '', sort: '-id', rows: people() });
      expect(all(table, '[aria-selected=true]').map((row) => shownText(row.cells[1]))).to.eql(['4', '1']);
      expect(part(table, 'checkbox').ariaChecked).to.equal('mixed');
      expect(table.selectedRows.map((row) => row.name)).to.eql(['Zoë', 'adam']);
    });
  });

  describe('keys', () => {
    it('move through the grid, and Enter activates a row', async () => {
      const table = await show({ rows: numbered(100) });
      const events = details(table, 'ui-activate');
      table.focus();
      const steps = {
        ArrowDown: [0, 0],
        End: [0, 1],
        ArrowRight: [0, 1],
        PageDown: [11, 1],
        Home: [11, 0],
        ArrowUp: [10, 0],
        PageUp: [0, 0],
      };
      for (const [key, place] of Object.entries(steps)) {
        await press(key);
        expect([where(), isInView(table, place[0])], key).to.eql([place, true]);
      }
      await press('Enter');
      expect(events).to.eql([{ row: table.rows[0], key: 0 }]);
    });

    it('keep the focus while its row is scrolled away, on either side', async () => {
      const table = await show({ rows: numbered(1000) });
      table.focus();
      await press('PageDown', 'PageDown', 'PageDown');
      const cell = focused(document);
      for (const index of [800, 0, 500]) {
        scroller(table).scrollTop = index * 40;
        await eventually(() => expect(isInView(table, index)).to.be.true);
        expect(focused(document) === cell).to.be.true;
      }
      await press('ArrowDown');
      expect([where(), isInView(table, 33)]).to.eql([[33, 0], true]);
    });

    it('reach the links and buttons in a cell, while the grid stays one stop for Tab', async () => {
      const pressed = [];
      const render = (row) =>
        html`<a href="#open">Open</a> <ui-button size="small" @click=${() => pressed.push(row.id)}>Edit</ui-button>`;
      const table = await show({ rows: numbered(3), columns: [{ label: 'Actions', render }], selection: 'single' });
      const after = await fixture('<button>After</button>');
      table.focus();
      await press('ArrowDown', 'End', 'Enter');
      expect(focused(document).localName).to.equal('a');
      await press('Tab', 'Enter', 'Escape');
      expect([pressed, where()]).to.eql([[0], [0, 1]]);
      await press('Tab');
      expect(focused(document) === after).to.be.true;
      await press('Shift+Tab');
      expect(where()).to.eql([0, 1]);
      await click(all(table, 'td ui-button')[2]);
      expect([pressed, table.selected]).to.eql([[0, 2], []]);
    });
  });

  describe('bound rows', () => {
    it('redraws only the row that changed', async () => {
      store.people = numbered(1000);
      const drawn = [];
      const columns = [{ key: 'id' }, { key: 'name', render: (row) => (drawn.push(row.id), html`<b>${row.name}</b>`) }];
      const table = await show({ bind: 'people', columns, sort: 'id', selection: 'multiple' });
      const touched = [];
      const observer = new MutationObserver((records) => touched.push(...records.map(({ target }) => target)));
      observer.observe(table.shadowRoot, { subtree: true, childList: true, attributes: true, characterData: true });
      drawn.length = 0;
      store.people[3].name = 'Ada';
      store.people[900].name = 'Out of view';
      await settled();
      expect([drawn, column(table, 2)[3]]).to.eql([[3], 'Ada']);
      expect(touched.map((node) => rowAt(table, 3).contains(node))).to.eql([true]);
    });

    it('stay sorted and filtered through a seeded run of changes', async () => {
      let seed = 7;
      const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
      const name = () => ['ab', 'Áb', 'b', 'ca', 'Ab', '', 'a10', 'a9'][below(8)];
      let id = 0;
      const person = () => ({ id: id++, name: name() });
      store.people = Array.from({ length: 60 }, person);
      const table = await show({ bind: 'people', sort: '-name' });
      const { compare } = new Intl.Collator('en', { numeric: true });
      const changes = [
        (list) => (list[below(list.length)].name = name()),
        (list) => (list[below(list.length)] = person()),
        (list) => list.push(person()),
        (list) => list.splice(below(list.length), 1),
        (list) => list.unshift(person()),
        (list) => (store.people = [...list].reverse()),
        () => (table.filter = table.filter ? '' : 'a'),
      ];
      for (let step = 0; step < 200; step++) {
        changes[below(changes.length)](store.people);
        if (below(3)) await table.updateComplete;
        else continue;
        const due = store.people
          .filter((row) => !table.filter || /[aá]/i.test(row.name))
          .sort((a, b) => !a.name - !b.name || compare(b.name, a.name));
        expect(table.toCsv()).to.equal(table.toCsv(due));
      }
    });

    it('follow a change far out of view among 100,000, with no signal for each row', async () => {
      store.people = numbered(100_000);
      const { isTracking } = await import('../../src/store/signals.js');
      let tracked = 0;
      const table = await show({ bind: 'people', sort: 'id', filter: () => ((tracked += isTracking()), true) });
      store.people[77_000].id = -1;
      await settled();
      expect([column(table, 1)[0], tracked]).to.eql(['N77000', 0]);
    });
  });

  describe('a source', () => {
    const reply = ({ offset, limit }, total = 10_000) => ({ rows: numbered(+limit, +offset), total });

    it('at src is asked for the pages in view, with the sort and the filter', async () => {
      const server = backEnd(({ query }) => ({ body: reply(query) }));
      const table = await show({ src: server.url });
      await eventually(() => expect(column(table, 1)[0]).to.equal('N0'));
      table.scrollToRow(5050);
      await eventually(() => expect(column(table, 1)).to.include('N5050'));
      await set(table, { sort: '-name', filter: 'a&b' });
      await eventually(() => expect(column(table, 1)[0]).to.equal('N0'));
      expect(server.requests.map(({ query }) => query)).to.eql([
        { offset: '0', limit: '100' },
        { offset: '5000', limit: '100' },
        { offset: '0', limit: '100', sort: '-name', filter: 'a&b' },
      ]);
    });

    it('shows that it is loading, lets the latest question win, and aborts when removed', async () => {
      const asked = [];
      const table = await show({ source: (page) => asked[asked.push({ ...page, answer: gate() }) - 1].answer });
      expect([table.matches(':state(loading)'), shownText(table)]).to.eql([true, 'Loading rows']);
      await set(table, { filter: 'new' });
      await eventually(() => asked[1].answer.open({ rows: [{ name: 'New' }], total: 1 }));
      asked[0].answer.open({ rows: [{ name: 'Old' }], total: 1 });
      await settled();
      expect(column(table, 0)).to.eql(['New']);
      table.reload();
      await settled();
      table.remove();
      expect(asked.map(({ signal }) => signal.aborted)).to.eql([true, false, true]);
    });

    it('keeps a bounded number of pages, and the rows selected on dropped ones', async () => {
      const table = await show({ source: reply, selection: 'multiple' });
      await click(cellAt(table, 0, 0));
      await press('Control+Home');
      for (let index = 150; index < 3000; index += 100) {
        table.scrollToRow(index);
        await eventually(() => expect(column(table, 2)).to.include(`N${index}`));
      }
      expect(table.toCsv().trim().split('\n')).to.have.length(1 + 20 * 100);
      expect(table.selectedRows).to.eql(numbered(1));
    });

    it('offers to retry a page that failed, the first or a later one', async () => {
      const tried = new Set();
      const server = backEnd(({ query }) =>
        tried.size < tried.add(query.offset).size ? { status: 500 } : { body: reply(query) },
      );
      const table = await show({ src: server.url });
      const errors = details(table, 'ui-error');
      for (const index of [0, 550]) {
        table.scrollToRow(index);
        await eventually(() => expect(table.matches(':state(error)')).to.be.true);
        await settled();
        await click(part(table, 'retry'));
        await eventually(() => expect(column(table, 1)).to.include(`N${index}`));
        expect([table.matches(':state(error)'), document.activeElement === table]).to.eql([false, true]);
      }
      expect(errors.at(-1).error.status).to.equal(500);
    });

    it('says what is wrong with a reply', async () => {
      const warnings = await logged('warn', async () => {
        await show({ source: () => [] });
        await show({ source: () => ({ rows: numbered(25), total: 500 }) });
      });
      expect(warnings.join()).to.contain('is not { rows').and.contain('has 25 rows of 100');
    });

    it('is downloaded whole', async () => {
      const table = await show({ source: (page) => reply(page, 250) });
      const { click: original } = HTMLAnchorElement.prototype;
      const saved = [];
      HTMLAnchorElement.prototype.click = function () {
        saved.push(this.download, this.href);
      };
      await table.download().finally(() => (HTMLAnchorElement.prototype.click = original));
      expect([saved[0], await (await fetch(saved[1])).text()]).to.eql(['People.csv', table.toCsv(numbered(250))]);
    });
  });

  it('has loading, empty and error states for rows that you fetch', async () => {
    const table = await show({ loading: true });
    expect(shownText(table)).to.equal('Loading rows');
    await set(table, { loading: false });
    expect([table.matches(':state(empty)'), shownText(table)]).to.eql([true, 'No rows yet']);
    await set(table, { error: 'Offline' });
    const retries = details(table, 'ui-retry');
    await click(part(table, 'retry'));
    expect([shownText(part(table, 'message')), retries.length]).to.eql(['Offline', 1]);
  });

  it('writes CSV as shown, quoted, with formulas as text and negative numbers as numbers', async () => {
    const texts = ['=1+1', '+1', '-2+3', '@a', '\tx', '\rx', 'a,"b"\nc'];
    const rows = texts.map((text, at) => ({ text, n: at === 1 ? '-1.50' : at === 2 ? '-1+1' : -at }));
    const table = await show({
      rows,
      columns: [
        { key: 'text', label: '=T' },
        { key: 'n', type: 'number' },
      ],
    });
    expect(table.toCsv()).to.equal(
      `'=T,N\r\n'=1+1,0\r\n'+1,-1.50\r\n'-2+3,'-1+1\r\n'@a,-3\r\n"'\tx",-4\r\n"'\rx",-5\r\n"a,""b""\nc",-6\r\n`,
    );
    Object.assign(table, { filter: 'x', sort: 'n' });
    expect(table.toCsv()).to.equal(`'=T,N\r\n"'\rx",-5\r\n"'\tx",-4\r\n`);
  });

  test('follows a row of a store that another copy of the library made', async () => {
    const page = await Page.open({ harness, markup: '<ui-table label="People" bind="people" sort="name"></ui-table>' });
    const { store } = await page.import('store', 'second');
    store.people = numbered(3);
    await page.wake();
    store.people[2].name = 'Ada';
    await eventually(() => expect(column(page.all('ui-table')[0], 1)).to.eql(['Ada', 'N0', 'N1']));
  });

  test('has its header and first rows from a server, with no style attribute, and scrolls once hydrated', async () => {
    const markup = `<ui-table label="People" sort="-id" rows='${JSON.stringify(numbered(500))}'></ui-table>`;
    const page = await Page.open({ harness, markup }, { mode: 'hydrated' });
    const [table] = page.all('ui-table');
    expect(all(table, 'th').map(shownText)).to.eql(['Id', 'Name']);
    expect([column(table, 1)[0], isInView(table, 9), all(table, '[style]').length]).to.eql(['N499', true, 0]);
    const served = everyElement(page.main);
    await page.wake('hydrated');
    expect(served.every((element) => element.isConnected)).to.be.true;
    scroller(table).scrollTop = 1e6;
    await eventually(() => expect(column(table, 1).at(-1)).to.equal('N0'));
  });
});
