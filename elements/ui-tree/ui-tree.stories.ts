import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default { title: 'Navigation/Tree', component: 'ui-tree', parameters: { arrange: 'column' } } satisfies Meta;

const content = html`<ui-tree-item open>
    Lakes
    <ui-tree-item selected>Eastern fells</ui-tree-item>
    <ui-tree-item
      >Western fells <ui-tree-item>Pillar</ui-tree-item><ui-tree-item>Great Gable</ui-tree-item></ui-tree-item
    >
  </ui-tree-item>
  <ui-tree-item>Coast</ui-tree-item>`;

export const Playground = playground({ label: 'Maps' }, { content });

/** A click or Space toggles an item, and Shift extends the selection. */
export const Multiple = example(html`<ui-tree label="Maps" selection="multiple">${content}</ui-tree>`);
