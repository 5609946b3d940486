import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default { title: 'Feedback/Alert', component: 'ui-alert', parameters: { arrange: 'wide' } } satisfies Meta;

export const Playground = playground({}, { content: 'The ferry runs a winter timetable until March.' });

export const Variants = example(html`
  <ui-alert variant="success" closable>Your place is booked.</ui-alert>
  <ui-alert variant="warning" label="High winds"
    >The ridge may close after noon. Check again before you set out.</ui-alert
  >
  <ui-alert variant="danger"
    >Your card was declined. <ui-button slot="action" size="small">Change card</ui-button></ui-alert
  >
`);
