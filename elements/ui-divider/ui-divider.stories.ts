import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default { title: 'Layout/Divider', component: 'ui-divider', parameters: { arrange: 'wide' } } satisfies Meta;

export const Playground = playground({}, { around: (line) => html`<div>Ridge walk ${line} Lakeside loop</div>` });

/** A vertical one stands in a line of text, or stretches across a flex row. */
export const Vertical = example(html`
  <p>14 km <ui-divider orientation="vertical"></ui-divider> 5 hours</p>
  <div style="display: flex">
    <ui-button variant="ghost">Share</ui-button>
    <ui-divider orientation="vertical"></ui-divider>
    <ui-button variant="ghost">Print</ui-button>
  </div>
`);
