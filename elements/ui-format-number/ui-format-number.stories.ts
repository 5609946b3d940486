import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default { title: 'Data/Format number', component: 'ui-format-number' } satisfies Meta;

export const Playground = playground({ value: 1249.5, currency: 'EUR' });

/** Prices, shares, measures, counts and years. */
export const Kinds = example(html`
  <ui-format-number value="49.9" type="currency" currency="USD"></ui-format-number>
  <ui-format-number value="0.128" type="percent" sign-display="always"></ui-format-number>
  <ui-format-number value="42.195" type="unit" unit="kilometer" maximum-fraction-digits="1"></ui-format-number>
  <ui-format-number value="18420" notation="compact"></ui-format-number>
  <ui-format-number value="2026" no-grouping></ui-format-number>
`);

/** It follows the nearest `lang`. */
export const Languages = example(html`
  <ui-format-number lang="en-IN" value="1234567.5" currency="INR"></ui-format-number>
  <ui-format-number lang="de" value="1234567.5" currency="EUR"></ui-format-number>
  <ui-format-number lang="ar-EG" dir="rtl" value="1234567.5" currency="EGP"></ui-format-number>
`);

/** Its content shows while the store has no number. */
export const BoundToTheStore = example(
  html`
    <ui-input label="Donation" bind="donation"></ui-input>
    <ui-format-number bind="donation" currency="GBP">No amount yet</ui-format-number>
  `,
  { state: { donation: '25' }, arrange: 'column' },
);
