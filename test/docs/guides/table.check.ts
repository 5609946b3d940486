import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { guide } from '../blocks.js';
import { failOnConsoleProblems, paste } from '../reader.js';

const block = guide('table');
const ORDERS = [
  { id: 1, customer: { name: 'Mei' }, total: 20, status: 'paid' },
  { id: 2, customer: { name: 'Tomás' }, total: 45, status: 'open' },
];
const TABLE =
  "import '@org/widgets/ui-table'; import { store, watch } from '@org/widgets/store'; const table = document.querySelector('ui-table');";
const state = (value) => `<script type="application/json" data-ui-state>${JSON.stringify(value)}</script>`;

async function orders() {
  const reader = await paste(state({ orders: ORDERS, filters: {} }) + block('<ui-table'));
  await reader.run(TABLE, block('table.columns'));
  await reader.sees(/Customer.*Total.*Invoice.*Tomás.*€45\.00.*Open.*Mei.*€20\.00/);
  return reader;
}

describe('the table', () => {
  failOnConsoleProblems();

  it('shows sorted rows in its columns, and filters them from the store', async () => {
    const reader = await orders();
    assert.equal(await reader.page.$eval('ui-table >>> a', (link) => link.pathname), '/invoices/2');
    await reader.run(TABLE, block('table.filter'), "store.filters.status = 'paid';");
    await reader.sees(/^(?!.*Tomás).*Mei/);
  });

  it('gives CSV', async () => {
    const reader = await orders();
    const [all, chosen, file] = await reader.run(
      TABLE,
      `table.selected = [1]; await table.updateComplete; const made = [];
      HTMLAnchorElement.prototype.click = function () { made.push(this.download); };`,
      block('toCsv').replace(/^(table\.toCsv\(.*\));/gm, 'made.push($1);'),
      'export default made;',
    );
    assert.deepEqual(
      [all, chosen].map((text) => text.trim().split('\r\n')),
      [
        ['Customer,Total', 'Tomás,45', 'Mei,20'],
        ['Customer,Total', 'Mei,20'],
      ],
    );
    assert.equal(file, 'orders.csv');
  });

  it('asks for a page with the request that is shown', async () => {
    const rows = Array.from({ length: 100 }, (_, id) => ({ id, town: 'Lisbon', total: 1 }));
    const [request, , reply] = block('GET /api/orders').split('\n');
    const reader = await paste('<ui-table label="Orders" src="/api/orders" filter="lisbon" sort="-total"></ui-table>', {
      '/api/orders': JSON.parse(reply.replace('[ … ]', JSON.stringify(rows))),
    });
    await reader.sees(/Lisbon/);
    await reader.run(TABLE, 'table.scrollToRow(250);');
    await reader.page.waitForFunction(() =>
      performance.getEntriesByType('resource').some(({ name }) => name.includes('offset=200')),
    );
    assert.ok(reader.asked().includes(request.replace('GET ', '')), reader.asked().join());
  });

  it('takes pages from a function', async () => {
    const reader = await paste('<ui-table label="Orders"></ui-table>');
    await reader.run(
      TABLE,
      'const findOrders = async ({ skip, take }) => ({ items: [{ id: 1, note: `${take} from ${skip}` }], count: 1 });',
      block('table.source'),
    );
    await reader.sees(/100 from 0/);
  });
});

describe('charts', () => {
  failOnConsoleProblems();

  it('draws from an attribute and from the store, and takes a size', async () => {
    const sales = [
      { day: '2026-03-09', web: 120, shop: 80 },
      { day: '2026-03-10', web: 90, shop: 70 },
    ];
    const reader = await paste(
      `${state({ sales })}<style>${guide('charts')('.profit')}</style>${guide('charts')('<ui-chart')}`,
    );
    await reader.sees(/Jan.*Feb/, '[type=bar]');
    await reader.sees(/Online.*In store.*€120/, '[type=area]');
    assert.equal(await reader.style('ui-chart', 'height'), '320px');
    await reader.page.$eval('ui-chart', (chart) => chart.classList.add('profit'));
    assert.equal(await reader.style('ui-chart', 'height'), '192px');
  });
});
