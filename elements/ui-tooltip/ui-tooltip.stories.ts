import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default {
  title: 'Overlays/Tooltip',
  component: 'ui-tooltip',
  parameters: { opens: 'ui-tooltip' },
} satisfies Meta;

export const Playground = playground(
  { text: 'Members can see it at once' },
  { content: html`<ui-button>Publish</ui-button>` },
);

/** Text that is the button's name already is not read out twice. */
export const OnIconButtons = example(html`
  <ui-tooltip text="Edit"
    ><ui-button variant="ghost" aria-label="Edit"><ui-icon name="edit"></ui-icon></ui-button
  ></ui-tooltip>
  <ui-tooltip text="Delete"
    ><ui-button variant="ghost" aria-label="Delete"><ui-icon name="trash"></ui-icon></ui-button
  ></ui-tooltip>
`);
