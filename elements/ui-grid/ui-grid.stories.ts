import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default { title: 'Layout/Grid', component: 'ui-grid', parameters: { arrange: 'wide' } } satisfies Meta;

export const Playground = playground(
  { gap: 4 },
  {
    content: html`<ui-card span-s="12" span-l="6">1,284 members</ui-card>
      <ui-card span-s="12" span-l="6">36 walks this month</ui-card>
      <ui-card span-s="12" span-l="6">412 km covered</ui-card>
      <ui-card span-s="12" span-l="6">9 new leaders</ui-card>
      <ui-card span-m="16">This week's walks</ui-card>
      <ui-card span-m="8">Weather</ui-card>`,
  },
);

/** An offset leaves columns empty before a child. */
export const Offsets = example(html`
  <ui-grid>
    <ui-card span-m="12" offset-m="6">Sign in</ui-card>
    <ui-card span="12" offset="12">Need help?</ui-card>
  </ui-grid>
`);

/** It follows its own width, not the window's. Drag the corner. `span="0"` hides a child. */
export const InAContainer = example(html`
  <div style="resize: horizontal; overflow: auto; width: 26rem; max-width: 100%">
    <ui-grid gap="2" gap-s="5">
      <ui-card span-s="16">Route</ui-card>
      <ui-card span="0" span-s="8">Map</ui-card>
    </ui-grid>
  </div>
`);
