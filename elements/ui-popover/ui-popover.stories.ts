import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default {
  title: 'Overlays/Popover',
  component: 'ui-popover',
  parameters: { opens: 'ui-popover' },
} satisfies Meta;

export const Playground = playground(
  { label: 'Share this route' },
  {
    content: html`
      <ui-button slot="trigger">Share</ui-button>
      <ui-input
        aria-label="Link"
        value="waymark.example/r/48"
        hint="Anyone with the link can see it."
        readonly
      ></ui-input>
    `,
  },
);

/** An element with `data-close` closes it. */
export const AQuestion = example(html`
  <ui-popover label="Leave this walk?" placement="end">
    <ui-button slot="trigger">Leave</ui-button>
    <p>Your place goes to the next on the list.</p>
    <ui-button size="small" variant="danger" data-close>Leave</ui-button>
    <ui-button size="small" variant="ghost" data-close>Stay</ui-button>
  </ui-popover>
`);
