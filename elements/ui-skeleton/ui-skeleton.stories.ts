import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default {
  title: 'Feedback/Skeleton',
  component: 'ui-skeleton',
  parameters: { arrange: 'column' },
} satisfies Meta;

export const Playground = playground({ lines: 3 });

export const Shapes = example(html`
  <ui-skeleton shape="circle"></ui-skeleton>
  <ui-skeleton lines="2"></ui-skeleton>
  <ui-skeleton shape="box"></ui-skeleton>
`);

/** Lay them out as the content will be, so that nothing jumps when it arrives. */
export const LoadingComment = example(html`
  <div aria-busy="true" style="display: flex; gap: 1rem">
    <ui-skeleton shape="circle"></ui-skeleton>
    <ui-skeleton lines="3" style="flex: 1"></ui-skeleton>
  </div>
`);
