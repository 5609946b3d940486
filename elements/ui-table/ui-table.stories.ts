import type { FixtureRequest } from '../../src/data/fixtures.js';
import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default { title: 'Data/Table', component: 'ui-table', parameters: { arrange: 'wide' } } satisfies Meta;

const CUSTOMERS = ['Amara Okafor', 'Tomás Ribeiro', 'Mei Tanaka', 'Łukasz Nowak', 'Noor Haddad', 'Élodie Marchand'];

const many = Array.from({ length: 5000 }, (_, index) => ({
  id: 1041 + index,
  customer: { name: CUSTOMERS[index % CUSTOMERS.length]! },
  placed: `2026-03-${10 + ((index * 7) % 20)}`,
  paid: index % 4 !== 1,
  total: (((index + 1) * 37_139) % 180_000) / 100,
}));
const orders = many.slice(0, 6);

const columns = [
  { key: 'id', label: 'Order', type: 'text', width: 96 },
  { key: 'customer.name', label: 'Customer', width: '2fr' },
  { key: 'placed', label: 'Placed', type: 'date' },
  { key: 'paid', label: 'Paid', type: 'boolean', width: 96 },
  { key: 'total', label: 'Total', type: 'number', format: { style: 'currency', currency: 'EUR' } },
];

function page({ query: { offset = '0', limit = '100', sort = '', filter = '' } }: FixtureRequest): object {
  const key = sort.replace(/^-/, '') as 'id' | 'customer.name';
  const valueOf = (order: (typeof many)[number]): unknown =>
    key === 'customer.name' ? order.customer.name : order[key];
  const { compare } = new Intl.Collator('en', { numeric: true });
  const found = many
    .filter(({ customer }) => customer.name.toLowerCase().includes(filter.toLowerCase()))
    .sort((a, b) => compare(String(valueOf(a)), String(valueOf(b))) * (key === sort ? 1 : -1));
  return { rows: found.slice(+offset, +offset + +limit), total: found.length };
}

export const Playground = playground({
  label: 'Orders',
  selection: 'multiple',
  sort: '-total',
  columns: JSON.stringify(columns),
  rows: JSON.stringify(orders),
});

/** Type in the field, and only the first order's row is drawn again. */
export const BoundToTheStore = example(
  html`
    <ui-input label="First customer" bind="orders.0.customer.name"></ui-input>
    <ui-table label="Orders" bind="orders" ${`columns='${JSON.stringify(columns)}'`}></ui-table>
  `,
  { state: { orders } },
);

/** The filter ignores case and accents: try "elodie". The file holds the rows as they are sorted and filtered. */
export const FilterAndExport = example(
  html`
    <ui-input id="find" label="Find an order" type="search"></ui-input>
    <ui-table id="found" label="Orders" bind="orders"></ui-table>
    <div><ui-button id="save">Download CSV</ui-button></div>
    <script type="module">
      const table = document.querySelector('#found');
      document.querySelector('#find').addEventListener('input', (event) => (table.filter = event.target.value));
      document.querySelector('#save').addEventListener('click', () => table.download());
    </script>
  `,
  { state: { orders: many.slice(0, 200) } },
);

/** `render` gives text, a node or a Lit template. Enter on the cell reaches the link, and Escape comes back. */
export const CustomCells = example(
  html`
    <ui-table id="custom" label="Orders" bind="orders"></ui-table>
    <script type="module">
      const invoice = (order) =>
        Object.assign(document.createElement('a'), { href: '#' + order.id, text: 'Invoice ' + order.id });
      document.querySelector('#custom').columns = [
        { key: 'customer.name', label: 'Customer' },
        { key: 'paid', label: 'Status', render: (order) => (order.paid ? 'Paid' : 'Awaiting payment') },
        { label: 'Invoice', align: 'end', render: invoice },
      ];
    </script>
  `,
  { state: { orders } },
);

/** Drag the scrollbar, or press Ctrl+End. */
export const AMillionRows = example(
  html`
    <ui-table id="readings" label="Sensor readings"></ui-table>
    <script type="module">
      document.querySelector('#readings').rows = Array.from({ length: 1e6 }, (_, index) => ({
        site: ['Lagos', 'Porto', 'Osaka'][index % 3],
        reading: index + 1,
        temperature: Math.round(200 + 80 * Math.sin(index / 9)) / 10,
      }));
    </script>
  `,
  { framed: true },
);

/** Pages are fetched as they scroll into view, and the server sorts. */
export const FromTheServer = example(html`<ui-table label="Orders" src="/api/orders"></ui-table>`, {
  fixtures: { 'GET /api/orders': page },
});

export const Loading = example(
  html`<ui-table label="Orders" loading columns='["customer", "placed", "total"]'></ui-table>`,
);

/** With no rows it says so, or shows your `empty` slot. */
export const Empty = example(html`
  <ui-table label="Orders" columns='["customer", "placed", "total"]'></ui-table>
  <ui-table label="Returns"><ui-button slot="empty" variant="primary">Record a return</ui-button></ui-table>
`);

let attempts = 0;

/** A page that fails can be tried again. Here every second try works. */
export const Failed = example(html`<ui-table label="Orders" src="/api/orders"></ui-table>`, {
  fixtures: {
    'GET /api/orders': (request: FixtureRequest) =>
      attempts++ % 2 ? page(request) : new Response(null, { status: 500 }),
  },
});
