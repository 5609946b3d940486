import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default { title: 'Forms/Rating', component: 'ui-rating', parameters: { arrange: 'column' } } satisfies Meta;

export const Playground = playground({ label: 'How was the walk?', value: 4 });

export const HalfStars = example(html`<ui-rating label="The views" value="3.5" size="large" halves></ui-rating>`);

/** Read-only, it shows any fraction and is no stop for Tab. */
export const AnAverage = example(
  html`<ui-rating aria-label="Average score" value="4.3" size="small" readonly></ui-rating>`,
);

export const ErrorAndDisabled = example(html`
  <ui-rating label="The guide" error="Give a score to send your review." required></ui-rating>
  <ui-rating label="The hut" hint="Opens after your stay." disabled></ui-rating>
`);
