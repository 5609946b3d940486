import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default { title: 'Forms/Calendar', component: 'ui-calendar' } satisfies Meta;

export const Playground = playground({ label: 'Day of the walk' });

/** Choose the two ends in either order. */
export const Range = example(html`<ui-calendar label="Your stay" range value="2027-05-12/2027-05-18"></ui-calendar>`);

/** For a rule that no list can express, set the `isDateDisabled` property. */
export const LimitsAndDisabledDays = example(html`
  <ui-calendar
    label="Museum visit"
    hint="Closed on Mondays, and for repairs in late May."
    value="2027-05-14"
    min="2027-05-05"
    max="2027-09-30"
    disabled-weekdays="mon"
    disabled-dates="2027-05-25/2027-05-28"
  ></ui-calendar>
`);

/** The names, the digits and the first weekday follow `lang`. */
export const Languages = example(html`
  <ui-calendar lang="de" label="Anreise" value="2027-05-14" size="small"></ui-calendar>
  <ui-calendar lang="ja" label="到着日" value="2027-05-14" size="small"></ui-calendar>
  <ui-calendar lang="ar-EG" dir="rtl" label="تاريخ الوصول" value="2027-05-14" size="small"></ui-calendar>
`);

export const ReadOnlyAndDisabled = example(html`
  <ui-calendar label="Booked stay" range value="2027-05-12/2027-05-18" readonly></ui-calendar>
  <ui-calendar label="Return" value="2027-05-18" disabled></ui-calendar>
`);

export const WithAnError = example(html`
  <ui-calendar label="Day of the walk" value="2027-05-14" error="That day is fully booked."></ui-calendar>
`);
