import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default {
  title: 'Overlays/Menu item',
  component: 'ui-menu-item',
  parameters: { opens: 'ui-menu' },
} satisfies Meta;

export const Playground = playground(
  { type: 'checkbox', checked: true },
  { content: 'Contours', around: (item) => html`<ui-menu><ui-button slot="trigger">View</ui-button>${item}</ui-menu>` },
);

/** Checked, a link, disabled and dangerous. */
export const States = example(html`
  <ui-menu>
    <ui-button slot="trigger">Map options</ui-button>
    <ui-menu-item type="checkbox" checked>Contours</ui-menu-item>
    <ui-menu-item href="#legend">Read the legend</ui-menu-item>
    <ui-menu-item disabled>Save for offline use</ui-menu-item>
    <ui-divider></ui-divider>
    <ui-menu-item variant="danger">Delete map</ui-menu-item>
  </ui-menu>
`);
