import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default { title: 'Navigation/Tab', component: 'ui-tab', parameters: { arrange: 'wide' } } satisfies Meta;

export const Playground = playground(
  { panel: 'photos' },
  {
    content: 'Photos',
    around: (tab) =>
      html`<ui-tabs label="Walk">
        <ui-tab panel="route">Route</ui-tab>
        ${tab}
        <ui-tab-panel name="route">Fourteen kilometres along the ridge.</ui-tab-panel>
        <ui-tab-panel name="photos">No photos yet.</ui-tab-panel>
      </ui-tabs>`,
  },
);

export const WithIconAndCount = example(html`
  <ui-tabs label="Messages">
    <ui-tab><ui-icon name="mail"></ui-icon> Inbox <ui-badge variant="primary">12</ui-badge></ui-tab>
    <ui-tab><ui-icon name="edit"></ui-icon> Drafts</ui-tab>
    <ui-tab-panel>Twelve messages are waiting.</ui-tab-panel>
    <ui-tab-panel>You have no drafts.</ui-tab-panel>
  </ui-tabs>
`);

/** The arrow keys pass over it. */
export const Disabled = example(html`
  <ui-tabs label="Walk">
    <ui-tab>Route</ui-tab>
    <ui-tab disabled>Photos</ui-tab>
    <ui-tab>Weather</ui-tab>
    <ui-tab-panel>Fourteen kilometres along the ridge.</ui-tab-panel>
    <ui-tab-panel>Photos come after the walk.</ui-tab-panel>
    <ui-tab-panel>Dry, with a fresh wind from the west.</ui-tab-panel>
  </ui-tabs>
`);
