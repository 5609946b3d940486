import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default { title: 'Navigation/Tabs', component: 'ui-tabs', parameters: { arrange: 'wide' } } satisfies Meta;

const content = html`<ui-tab panel="route">Route</ui-tab>
  <ui-tab panel="kit">What to bring</ui-tab>
  <ui-tab panel="travel">Getting there</ui-tab>
  <ui-tab-panel name="route">Fourteen kilometres along the ridge.</ui-tab-panel>
  <ui-tab-panel name="kit">Boots, water and a warm layer.</ui-tab-panel>
  <ui-tab-panel name="travel">The first bus leaves at seven.</ui-tab-panel>`;

export const Playground = playground({ label: 'Walk' }, { content });

export const Vertical = example(html`<ui-tabs label="Walk" orientation="vertical">${content}</ui-tabs>`);

/** The tabs and the radio buttons share one value in the store. */
export const BoundToTheStore = example(
  html`
    <ui-radio-group label="Section" bind="section">
      <ui-radio value="route">Route</ui-radio>
      <ui-radio value="kit">What to bring</ui-radio>
      <ui-radio value="travel">Getting there</ui-radio>
    </ui-radio-group>
    <ui-tabs label="Walk" bind="section">${content}</ui-tabs>
  `,
  { state: { section: 'kit' } },
);

/** `param` keeps the tab in the URL's query, so that a link, a reload and Back all find it. */
export const InTheUrl = example(html`<ui-tabs label="Walk" param="tab">${content}</ui-tabs>`, { framed: true });

/** Tabs that do not fit scroll. */
export const Narrow = example(html`<ui-tabs label="Walk" style="max-width: 16rem">${content}</ui-tabs>`);
