import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default {
  title: 'Navigation/Pagination',
  component: 'ui-pagination',
  parameters: { arrange: 'wide' },
} satisfies Meta;

export const Playground = playground({ total: 480, 'page-size': 20, page: 7 });

/** Where the numbers do not fit, words take their place. */
export const Narrow = example(html`<ui-pagination pages="24" page="7" style="width: 18rem"></ui-pagination>`);

/** Both follow one number in the store. */
export const BoundToTheStore = example(
  html`
    <ui-pagination label="Pages, above the list" pages="24" bind="page"></ui-pagination>
    <ui-pagination label="Pages, below the list" pages="24" bind="page"></ui-pagination>
  `,
  { state: { page: 3 } },
);

/** With `param` each page is a link, which can be copied or opened in another tab. */
export const InTheUrl = example(html`<ui-pagination pages="24" param="page"></ui-pagination>`, { framed: true });

/** The arrow that leads nowhere is disabled. */
export const AtTheEnds = example(html`
  <ui-pagination label="Pages of walks" pages="12"></ui-pagination>
  <ui-pagination label="Pages of huts" pages="12" page="12"></ui-pagination>
`);
