import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default {
  title: 'Forms/Date picker',
  component: 'ui-date-picker',
  parameters: { arrange: 'column' },
} satisfies Meta;

export const Playground = playground({ label: 'Departure', hint: 'Type a date, or pick one.' });

export const Range = example(html`
  <ui-date-picker label="Your stay" range value="2027-05-12/2027-05-18"></ui-date-picker>
`);

/** Type a Monday, or 30 February, and leave the field. */
export const LimitsAndDisabledDays = example(html`
  <ui-date-picker
    label="Museum visit"
    hint="Open from May to September 2027, except on Mondays."
    min="2027-05-01"
    max="2027-09-30"
    disabled-weekdays="mon"
  ></ui-date-picker>
`);

/** Each reads dates as its language writes them: try `1.2.26`, `1 Feb 2026` or `2026年2月1日`. */
export const Languages = example(html`
  <ui-date-picker lang="en-GB" label="Arrival"></ui-date-picker>
  <ui-date-picker lang="de" label="Anreise"></ui-date-picker>
  <ui-date-picker lang="ja" label="到着日"></ui-date-picker>
  <ui-date-picker lang="ar-EG" dir="rtl" label="تاريخ الوصول" value="2027-05-14"></ui-date-picker>
`);

export const Sizes = example(html`
  <ui-date-picker label="Small" size="small" value="2027-05-14"></ui-date-picker>
  <ui-date-picker label="Medium" value="2027-05-14"></ui-date-picker>
  <ui-date-picker label="Large" size="large" value="2027-05-14"></ui-date-picker>
`);

export const ReadOnlyAndDisabled = example(html`
  <ui-date-picker label="Booked on" value="2026-11-02" readonly></ui-date-picker>
  <ui-date-picker label="Return" value="2027-05-18" disabled></ui-date-picker>
`);

export const BoundToTheStore = example(
  html`
    <ui-date-picker label="Departure" bind="booking.day"></ui-date-picker>
    <ui-calendar aria-label="Departure" bind="booking.day"></ui-calendar>
  `,
  { state: { booking: { day: '2027-05-14' } } },
);

export const WithAnError = example(html`
  <ui-date-picker label="Return" value="2027-05-02" error="Choose a day after your departure."></ui-date-picker>
`);
