import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default { title: 'Layout/Details', component: 'ui-details', parameters: { arrange: 'wide' } } satisfies Meta;

export const Playground = playground({ summary: 'Do I need to book?' }, { content: 'Yes, by the evening before.' });

/** Of those with one `name`, only one is open at a time. */
export const Accordion = example(html`
  <div>
    <ui-details name="questions" summary="Do I need to book?" open>Yes, by the evening before.</ui-details>
    <ui-details name="questions" summary="Can I bring a dog?">On a lead, and not in lambing season.</ui-details>
    <ui-details name="questions">
      <span slot="summary">What if it rains? <ui-badge variant="primary">New</ui-badge></span>
      We walk, unless there is a storm warning.
    </ui-details>
  </div>
`);
