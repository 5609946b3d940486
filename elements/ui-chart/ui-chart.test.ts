import { expect, fixture } from '@open-wc/testing';
import { executeServerCommand, sendMouse } from '@web/test-runner-commands';
import { store } from '../../src/store/index.js';
import { Page, test } from '../../src/testing/page.js';
import { can } from '../../test/support/capabilities.js';
import { harness } from '../../test/support/harness.js';
import { announced, eventually, focused, logged, part, settled, shownText } from '../../test/support/inspect.js';
import { click, hover, press } from '../../test/support/user.js';
import './ui-chart.js';

const all = (chart, selector) => [...chart.shadowRoot.querySelectorAll(selector)];
const texts = (chart, selector) => all(chart, selector).map((one) => one.textContent.trim());
const boxes = (chart, selector) => all(chart, selector).map((one) => one.getBoundingClientRect());
const rows = (chart) => all(chart, 'tr').map((row) => [...row.cells].map((cell) => cell.textContent).join('|'));
const status = (chart) => texts(chart, '[role=status]')[0];
const tooltip = (chart) => part(chart, 'tooltip') && shownText(part(chart, 'tooltip'));
const corners = (path) => path.getAttribute('d').match(/[ML][^ML]+/g);
const labelled = (...values) => values.map((value, index) => ({ label: 'ABCDEFGHIJKLMN'[index], value }));
const SALES = [
  { month: 'Jan', web: 3, shop: 10 },
  { month: 'Feb', web: 5, shop: null },
  { month: 'Mar', web: 2, shop: 40 },
];

async function show(data, attributes = '', style = 'width: 600px') {
  const box = await fixture(`<div style="${style}"><ui-chart label="Sales" ${attributes}></ui-chart></div>`);
  const chart = Object.assign(box.firstElementChild, data && { data });
  await settled();
  return chart;
}

async function pointAt(chart, x, y = 0.5) {
  const box = part(chart, 'plot').getBoundingClientRect();
  await sendMouse({ type: 'move', position: [box.x + box.width * x, box.y + box.height * y].map(Math.round) });
  await settled();
}

function expectTidyLabels(chart) {
  const frame = chart.getBoundingClientRect();
  const labels = boxes(chart, 'text[part=tick]');
  expect(labels).not.to.be.empty;
  for (const one of [...labels, ...boxes(chart, '.levels span')]) {
    expect(one.left).to.be.at.least(frame.left - 1);
    expect(one.right).to.be.at.most(frame.right + 1);
    expect(one.bottom).to.be.at.most(frame.bottom + 1);
  }
  labels.slice(1).forEach((one, index) => expect(one.left).to.be.above(labels[index].right));
}

describe('ui-chart', () => {
  afterEach(() => sendMouse({ type: 'move', position: [0, 0] }));

  describe('data', () => {
    const shapes = [
      [[{ label: 'Jan', value: 3 }], ['Item|Value', 'Jan|3']],
      [[{ x: 1, y: 2 }], ['Item|Value', '1|2']],
      [
        [3, 5],
        ['Item|Value', '1|3', '2|5'],
      ],
      [[[10, 2]], ['Item|Value', '10|2']],
      [[{ id: 7, unitsSold: '3.50', city: 'Oslo' }], ['City|Units sold', 'Oslo|3.5']],
      [[{ sales: 4, year: 2026 }], ['Year|Sales', '2026|4']],
      [[{ task: 'Build', time: 42 }], ['Task|Time', 'Build|42']],
      [
        [
          { x: 9, y: 1 },
          { x: 2, y: 5 },
        ],
        ['Item|Value', '2|5', '9|1'],
      ],
    ];
    for (const [data, expected] of shapes) {
      it(`reads ${JSON.stringify(data)}`, async () => expect(rows(await show(data))).to.eql(expected));
    }

    it('takes a JSON attribute, keys and names', async () => {
      const data = JSON.stringify([{ at: 'Q1', sum: { net: 1, tax: 2 }, other: 3 }]);
      const chart = await show(undefined, `data='${data}' x="at" y="sum.net, sum.tax" series='["Net, paid", "VAT"]'`);
      expect(rows(chart)).to.eql(['At|Net, paid|VAT', 'Q1|1|2']);
    });

    it('follows the store, through bind or a branch given as data', async () => {
      store.sales = labelled(1);
      const charts = [await show(undefined, 'bind="sales"'), await show(store.sales)];
      store.sales[0].value = 8;
      store.sales.push({ label: 'B', value: 2 });
      await settled();
      for (const chart of charts) expect(rows(chart).slice(1)).to.eql(['A|8', 'B|2']);
      delete store.sales;
      await settled();
      expect(charts[0].matches(':state(empty)')).to.equal(true);
    });

    it('warns once of a wrong key, a record with no x, a wrong format and a wrong bind', async () => {
      store.sales = 5;
      const warnings = await logged('warn', async () => {
        await show(SALES, 'y="wbe"');
        await show([{ x: 1, y: 1 }, { y: 2 }]);
        expect(rows(await show([3], `format='{"style": "currency"}'`))[1]).to.equal('1|3');
        await show(undefined, 'bind="sales"');
      });
      delete store.sales;
      expect(warnings).to.have.length(4);
      [/"wbe".*month, web, shop/, /no "x".*index 1/, /format is not valid/, /list of records/].forEach(
        (pattern, index) => expect(warnings[index]).to.match(pattern),
      );
    });

    for (const zone of ['America/Los_Angeles', 'Pacific/Kiritimati']) {
      it(`keeps a day's date in ${zone}, whatever zone the format names`, async () => {
        if (!can('changing the time zone')) return;
        await executeServerCommand('emulate-time-zone', { zone });
        try {
          // A document of its own, since formatters keep the zone that they were made in.
          const data = `data='[{"x": "2026-03-08", "y": 1}, {"x": "2026-03-09", "y": 2}]'`;
          const markup = `<ui-chart ${data}></ui-chart><ui-chart ${data} x-format='{"timeZone": "Etc/GMT+12"}'></ui-chart>`;
          const page = await Page.start({ harness, markup });
          const ticks = page.all('ui-chart').map((chart) => texts(chart, '.ticks text').join());
          page.frame.remove();
          expect(ticks).to.eql(['Mar 8,Mar 9', '3/8/2026,3/9/2026']);
        } finally {
          await executeServerCommand('emulate-time-zone', {});
        }
      });
    }

    it('follows lang', async () => {
      const chart = await show([{ x: '2026-03-09', y: 1234.5 }], `format='{"style": "currency", "currency": "EUR"}'`);
      chart.lang = 'de';
      await eventually(() => expect(rows(chart)).to.eql(['Datum|Wert', '09.03.2026|1.234,50\u00a0€']));
    });
  });

  describe('drawing', () => {
    it('breaks a line at every kind of gap, and marks the points between', async () => {
      const chart = await show([1, 2, null, 3, NaN, 4, 'n/a', 5, undefined, 6, '', true, Infinity, 7, 8]);
      expect(corners(part(chart, 'line')).map((corner) => corner[0])).to.eql([...'MLML']);
      expect(all(chart, '.marker')).to.have.length(8);
    });

    it('shows a lone point among many', async () => {
      const chart = await show(Array.from({ length: 500 }, (_, index) => (index === 250 ? 1 : null)));
      expect(corners(all(chart, '.dots')[0])).to.have.length(2);
    });

    it('stacks positive values up from zero and negative ones down', async () => {
      const chart = await show([{ label: 'A', a: 2, b: -1, c: 3, d: -2 }], 'type="bar" stacked');
      const [a, b, c, d] = boxes(chart, '[part=bar]');
      const zero = boxes(chart, '.zero')[0].y;
      for (const apart of [a.bottom - zero, b.top - zero, c.bottom - a.top, d.top - b.bottom, a.height - d.height])
        expect(apart).to.be.closeTo(0, 1.5);
    });

    const odd = {
      zeros: [0, 0],
      'one point': [42],
      huge: [1e300, -3e299],
      tiny: [1e-12, 3e-12],
      close: [1e6, 1e6 + 1],
    };
    for (const [name, data] of Object.entries(odd)) {
      it(`draws ${name} in every type, with distinct labels`, async () => {
        for (const type of ['line', 'area', 'bar', 'donut']) {
          const chart = await show(data, `type="${type}"`);
          expect(chart.shadowRoot.innerHTML).not.to.match(/NaN|Infinity|undefined/);
          expect(all(chart, '.marker, [part=bar], [part=slice], .track')).not.to.be.empty;
          expect(texts(chart, '.levels span')).to.eql([...new Set(texts(chart, '.levels span'))]);
        }
      });
    }

    it('says when there is no data', async () => {
      for (const data of [undefined, [], [null], [{ label: 'A' }]])
        expect(shownText(await show(data))).to.equal('No data');
    });

    it('gives a donut slices for positive values, and names the rest', async () => {
      const chart = await show(labelled(3, -2, 0, 1), 'type="donut"');
      expect(all(chart, 'button').map(shownText)).to.eql(['A 75%', 'D 25%']);
      expect(shownText(part(chart, 'note'))).to.equal('Not drawn: B (-2), C (0)');
    });

    it('joins the smallest of many slices', async () => {
      const chart = await show(labelled(1, 2, 3, 4, 5, 6, 7, 8, 9, 10), 'type="donut"');
      expect(texts(chart, 'button span')).to.eql([...'JIHGFED', 'Other']);
      expect(texts(chart, '[part=total]')).to.eql(['55']);
    });

    it('takes colours from tokens, and tells series apart without them', async () => {
      const data = [
        { x: 1, a: 1, b: 2 },
        { x: 2, a: 2, b: 3 },
      ];
      const chart = await show(data, '', '--ui-color-chart-2: rgb(1, 2, 3)');
      const styles = (name) => all(chart, '[part=line]').map((line) => getComputedStyle(line)[name]);
      expect(styles('stroke')[1]).to.equal('rgb(1, 2, 3)');
      if (!can('forced colours')) return;
      await harness.emulateMedia({ 'forced-colors': 'active' });
      try {
        expect(new Set(styles('stroke')).size).to.equal(1);
        expect(new Set(styles('strokeDasharray')).size).to.equal(2);
      } finally {
        await harness.emulateMedia({});
      }
    });

    it('gives each slice a pattern of its own', async () => {
      const chart = await show(labelled(1, 2, 3, 4, 5, 6, 7, 8), 'type="donut"');
      const masks = all(chart, '[part=slice]').map((slice) => getComputedStyle(slice.parentNode).maskImage);
      expect(new Set(masks).size).to.equal(8);
    });

    const crowded = {
      names: (index) => `Regional office number ${index}`,
      'endless names': (index) => 'W'.repeat(90) + index,
      days: (index) => new Date(Date.UTC(2025, 11, 1 + index * 9)).toJSON().slice(0, 10),
      times: (index) => new Date(Date.UTC(2026, 0, 1, index)).toJSON(),
      numbers: (index) => 1_111_111_111 + index,
    };
    for (const [name, xOf] of Object.entries(crowded)) {
      it(`keeps ${name} apart and inside as it narrows to 320 px`, async () => {
        for (const type of ['line', 'bar']) {
          const data = Array.from({ length: 14 }, (_, index) => ({ x: xOf(index), y: index * 1111 }));
          const chart = await show(data, `type="${type}"`, 'width: 760px');
          expectTidyLabels(chart);
          chart.parentElement.style.width = '320px';
          await eventually(() => expectTidyLabels(chart));
          expect(chart.offsetWidth).to.equal(320);
        }
      });
    }

    test('keeps its nodes as it hydrates, where labels had wrapped to fit a phone', async () => {
      const data = ['North America', 'Latin America', 'Asia Pacific'].map((label) => ({ label, value: 4 }));
      const markup = `<ui-chart type="bar" data='${JSON.stringify(data)}'></ui-chart>`;
      const page = await Page.open({ harness, markup }, { mode: 'hydrated' });
      const [chart] = page.all('ui-chart');
      const served = all(chart, '*');
      expect(texts(chart, 'tspan')[0]).to.equal('North');
      await page.wake('hydrated');
      expect(texts(chart, 'tspan')[0]).to.equal('North America');
      expect(served.filter((node) => !node.isConnected).length).to.equal(0);
    });

    test('comes from a server with text in proportion and marks that fill any width', async () => {
      const markup = `<ui-chart data='${JSON.stringify(SALES)}'></ui-chart>`;
      const [chart] = (await Page.open({ harness, markup }, { mode: 'hydrated' })).all('ui-chart');
      const { a, d } = all(chart, '.ticks text')[0].getScreenCTM();
      expect([a, d]).to.eql([1, 1]);
      expect(boxes(chart, '[part=line]')[0].width).to.be.above(400);
      expect(rows(chart)).to.have.length(4);
    });
  });

  describe('using it', () => {
    it('hides a series from the legend, fits the axis to the rest, and brings it back', async () => {
      const chart = await show(SALES);
      const shop = all(chart, 'button')[1];
      await click(shop);
      await settled();
      expect([shop.ariaPressed, all(chart, '[part=line]').length, texts(chart, '.levels span')[0]]).to.eql([
        'false',
        1,
        '5',
      ]);
      await press('Space');
      expect(all(chart, '[part=line]')).to.have.length(2);
    });

    it('survives hiding everything', async () => {
      for (const type of ['area', 'bar', 'donut']) {
        const chart = await show(SALES, `type="${type}"`);
        for (const button of all(chart, 'button')) await click(button);
        chart.focus();
        await press('End');
        expect(tooltip(chart)).to.equal(null);
        expect(chart.shadowRoot.innerHTML).not.to.contain('NaN');
      }
    });

    it('shows the nearest point under the mouse, silently, until it leaves', async () => {
      const chart = await show(SALES);
      await pointAt(chart, 0.9);
      expect([tooltip(chart), status(chart)]).to.eql(['Mar Web 2 Shop 40', '']);
      await hover(part(chart, 'legend'));
      await eventually(() => expect(tooltip(chart)).to.equal(null));
    });

    it('keeps the tooltip off the bars that it describes', async () => {
      const chart = await show(SALES, 'type="bar"');
      await pointAt(chart, 0.1);
      const shop = boxes(chart, '.bars.series-2 rect')[0];
      await eventually(() => expect(boxes(chart, ':popover-open')[0].left).to.be.above(shop.right));
    });

    it('shows the slice under the mouse, and nothing in the hole', async () => {
      const chart = await show(labelled(1, 3), 'type="donut"');
      await pointAt(chart, 0.78, 0.22);
      expect(tooltip(chart)).to.equal('A 25% 1');
      await pointAt(chart, 0.22, 0.22);
      expect(tooltip(chart)).to.equal('B 75% 3');
      await pointAt(chart, 0.5);
      expect(tooltip(chart)).to.equal(null);
    });

    it('keeps the tooltip after a finger lifts, until a press elsewhere', async () => {
      const chart = await show(SALES);
      const touch = { pointerType: 'touch', clientX: boxes(chart, '[part=plot]')[0].x + 5 };
      for (const type of ['pointerdown', 'pointerup', 'pointerleave'])
        part(chart, 'plot').dispatchEvent(new PointerEvent(type, touch));
      await settled();
      expect(tooltip(chart)).to.equal('Jan Web 3 Shop 10');
      await sendMouse({ type: 'click', position: [700, 500] });
      await eventually(() => expect(tooltip(chart)).to.equal(null));
    });

    it('is named, and walks and announces its points by keyboard', async () => {
      const chart = await show(SALES);
      expect((await announced('application'))[0]).to.include({ name: 'Sales', roledescription: 'Line chart' });
      chart.focus();
      const heard = [];
      for (const key of ['End', 'ArrowRight', 'ArrowLeft', 'Home']) {
        await press(key);
        heard.push(status(chart));
      }
      const march = 'Mar; Web: 2; Shop: 40';
      expect(heard).to.eql([march, march, 'Feb; Web: 5; Shop: No data', 'Jan; Web: 3; Shop: 10']);
      await press('Escape');
      expect(tooltip(chart)).to.equal(null);
      expect(focused(document) === part(chart, 'plot')).to.equal(true);
    });

    it('stays on a point that exists when the data shrinks', async () => {
      const chart = await show(SALES);
      chart.focus();
      await press('End');
      chart.data = SALES.slice(0, 1);
      await settled();
      expect(tooltip(chart)).to.equal('Jan Web 3 Shop 10');
    });

    it('lets the tooltip out of a transformed box that clips, and keeps it in the window', async () => {
      const chart = await show(SALES, '', 'position: fixed; right: 0; width: 130px; overflow: hidden; scale: 1');
      chart.focus();
      await press('End');
      await eventually(() => {
        const [box] = boxes(chart, ':popover-open');
        expect(box.left).to.be.within(0, chart.getBoundingClientRect().left);
        expect(box.right).to.be.at.most(innerWidth);
      });
    });
  });

  describe('with 100,000 points', () => {
    const many = Array.from({ length: 100_000 }, (_, x) => ({ x, y: x === 61_234 ? 100 : x % 7 }));

    it('draws what the pixels can show, with the spike, and keeps it in a short table', async () => {
      const chart = await show(many);
      const drawn = corners(part(chart, 'line'));
      expect(drawn.length).to.be.within(600, 4 * 600);
      expect(drawn.filter((corner) => corner.endsWith(',0'))).to.have.length(1);
      expect(rows(chart)).to.have.length.within(90, 101).and.include.members(['0|0', '61,234|100', '99,999|4']);
      expect(texts(chart, 'caption')[0]).to.match(/^Sales. A sample of \d+ out of 100,000 rows$/);
      chart.type = 'bar';
      await settled();
      expect(all(chart, '[part=bar]').length).to.be.within(100, 300);
    });

    it('neither reads nor draws them again on a hover, when bound', async () => {
      store.sales = many;
      const chart = await show(undefined, 'bind="sales"');
      const { figure } = chart.drawing;
      const changes = [];
      new MutationObserver((found) => changes.push(...found)).observe(all(chart, '.layer')[0], {
        subtree: true,
        attributes: true,
        childList: true,
      });
      for (const x of [0.2, 0.999]) await pointAt(chart, x);
      expect(tooltip(chart)).to.equal('99,999 Value 4');
      expect([changes.length, chart.drawing.figure === figure]).to.eql([0, true]);
      delete store.sales;
    });
  });
});
