import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default { title: 'Data/Chart', component: 'ui-chart', parameters: { arrange: 'wide' } } satisfies Meta;

const data = (records: unknown[]): string => `data='${JSON.stringify(records)}'`;

const accounts = [18_200, 21_900, 20_400, 26_700, 25_100, 29_800].map((revenue, index) => ({
  month: `2026-0${index + 1}-01`,
  revenue,
  costs: 14_100 + ((index * 1700) % 4600),
}));

const members = ['Jan', 'Feb', 'Mar', 'Apr'].map((month, index) => ({
  month,
  joined: 120 + index * 24,
  returned: 45 - index * 6,
  left: -38 - ((index * 29) % 50),
}));

const visits = Object.entries({ Search: 5200, Direct: 3100, Newsletter: 1400, Referrals: 900 }).map(
  ([label, value]) => ({ label, value }),
);

export const Playground = playground({
  label: 'Revenue and costs',
  format: '{"style": "currency", "currency": "EUR", "maximumFractionDigits": 0}',
  data: JSON.stringify(accounts),
});

export const StackedArea = example(html`
  <ui-chart type="area" stacked label="Members gained" y="joined, returned" ${data(members)}></ui-chart>
`);

export const Bars = example(html`<ui-chart type="bar" label="Revenue and costs" ${data(accounts)}></ui-chart>`);

/** Negative values pile downwards. */
export const StackedBars = example(html`<ui-chart type="bar" stacked label="Membership" ${data(members)}></ui-chart>`);

export const Donut = example(html`<ui-chart type="donut" label="Visits by source" ${data(visits)}></ui-chart>`);

/** Whatever is not a number breaks the line. */
export const Gaps = example(html`
  <ui-chart label="Daily low" series="Low" data="[3, 4, null, 1, null, -2, -3, 0, 2]"></ui-chart>
`);

/** Move the slider, and the chart follows. */
export const BoundToTheStore = example(
  html`
    <ui-slider label="Visits from search" max="8000" step="100" bind="visits.0.value"></ui-slider>
    <ui-chart type="bar" label="Visits by source" series="Visits" bind="visits"></ui-chart>
  `,
  { state: { visits } },
);

/** The one slow minute still shows. */
export const ManyPoints = example(html`
  <ui-chart id="latency" label="Response time" format='{"style": "unit", "unit": "millisecond"}'></ui-chart>
  <script type="module">
    document.querySelector('#latency').data = Array.from({ length: 100000 }, (_, minute) => ({
      time: new Date(Date.UTC(2026, 0, 1, 0, minute)),
      latency: minute === 61234 ? 480 : Math.round(120 + 40 * Math.sin(minute / 1600) + ((minute * 7919) % 31)),
    }));
  </script>
`);

export const NoData = example(html`
  <ui-chart label="Refunds"><span slot="empty">No refunds this month</span></ui-chart>
`);
