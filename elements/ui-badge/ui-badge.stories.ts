import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default { title: 'Display/Badge', component: 'ui-badge' } satisfies Meta;

export const Playground = playground({ variant: 'success' }, { content: 'Paid' });

export const Variants = example(html`
  <ui-badge>Draft</ui-badge>
  <ui-badge variant="primary">New</ui-badge>
  <ui-badge variant="success">Paid</ui-badge>
  <ui-badge variant="warning">Due soon</ui-badge>
  <ui-badge variant="danger">Overdue</ui-badge>
`);

/** `solid` suits a count. */
export const Count = example(html`<ui-button>Inbox <ui-badge variant="primary" solid>12</ui-badge></ui-button>`);
