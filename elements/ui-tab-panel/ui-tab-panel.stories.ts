import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default {
  title: 'Navigation/Tab panel',
  component: 'ui-tab-panel',
  parameters: { arrange: 'wide' },
} satisfies Meta;

export const Playground = playground(
  { name: 'route' },
  {
    content: 'Fourteen kilometres along the ridge.',
    around: (panel) => html`<ui-tabs label="Walk"><ui-tab panel="route">Route</ui-tab>${panel}</ui-tabs>`,
  },
);

/** A panel that starts with a field need not be a tab stop itself. What was typed stays while it is hidden. */
export const WithFields = example(html`
  <ui-tabs label="Account">
    <ui-tab>Profile</ui-tab>
    <ui-tab>Contact</ui-tab>
    <ui-tab-panel tabindex="-1"><ui-input label="Name"></ui-input></ui-tab-panel>
    <ui-tab-panel tabindex="-1"><ui-input label="Email" type="email"></ui-input></ui-tab-panel>
  </ui-tabs>
`);
