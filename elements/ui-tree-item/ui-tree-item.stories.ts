import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default {
  title: 'Navigation/Tree item',
  component: 'ui-tree-item',
  parameters: { arrange: 'column' },
} satisfies Meta;

export const Playground = playground(
  { open: true },
  {
    content: html`Lakes <ui-tree-item>Eastern fells</ui-tree-item>`,
    around: (item) => html`<ui-tree label="Maps">${item}</ui-tree>`,
  },
);

let attempts = 0;

/** Its children are asked for when it opens. Here the first try fails, and the second works. */
export const Lazy = example(
  html`
    <ui-tree label="Maps"><ui-tree-item id="highlands" lazy>Highlands</ui-tree-item></ui-tree>
    <script type="module">
      import { request } from '@org/widgets/data';

      const item = document.querySelector('#highlands');
      const add = (textContent) => item.append(Object.assign(document.createElement('ui-tree-item'), { textContent }));
      item.addEventListener('ui-load', (event) => {
        event.detail.waitUntil(request('/api/maps/highlands').then((names) => names.forEach(add)));
      });
    </script>
  `,
  {
    fixtures: {
      'GET /api/maps/highlands': () =>
        attempts++ % 2 ? ['Cairngorms', 'Torridon'] : new Response(null, { status: 404 }),
    },
  },
);

export const SelectedAndDisabled = example(html`
  <ui-tree label="Maps">
    <ui-tree-item selected>Lakes</ui-tree-item>
    <ui-tree-item disabled>Islands, out of print</ui-tree-item>
    <ui-tree-item>Coast</ui-tree-item>
  </ui-tree>
`);

/** A `lazy` item that is open waits for its children. */
export const Loading = example(html`
  <ui-tree label="Maps"><ui-tree-item lazy open>Highlands</ui-tree-item></ui-tree>
`);
