import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default { title: 'Forms/Checkbox', component: 'ui-checkbox', parameters: { arrange: 'column' } } satisfies Meta;

export const Playground = playground({ hint: 'About one a month.' }, { content: 'Send me the newsletter' });

export const States = example(html`
  <ui-checkbox checked>Coastal paths</ui-checkbox>
  <ui-checkbox indeterminate>Mountain routes</ui-checkbox>
  <ui-checkbox disabled>Glacier crossings</ui-checkbox>
  <ui-checkbox error="Accept the terms to book." required>I accept the <a href="#terms">terms</a></ui-checkbox>
`);

/** Where the store has a list, each box adds its value to it or takes it out. */
export const BoundToAList = example(
  html`
    <ui-checkbox bind="walk.days" value="saturday">Saturday</ui-checkbox>
    <ui-checkbox bind="walk.days" value="sunday">Sunday</ui-checkbox>
    <ui-format-number bind="walk.days.length" type="unit" unit="day" unit-display="long"></ui-format-number>
  `,
  { state: { walk: { days: ['sunday'] } } },
);
