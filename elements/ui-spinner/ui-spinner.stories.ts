import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default { title: 'Feedback/Spinner', component: 'ui-spinner' } satisfies Meta;

export const Playground = playground({ label: 'Finding routes' });

/** Size it with `font-size`. */
export const Sizes = example(html`
  <ui-spinner></ui-spinner>
  <ui-spinner style="font-size: 2rem"></ui-spinner>
  <ui-spinner style="font-size: 3rem"></ui-spinner>
`);

/** Beside words that say the same, hide it from screen readers. */
export const BesideText = example(html`
  <p role="status"><ui-spinner aria-hidden="true"></ui-spinner> Checking the tide tables…</p>
`);
