import { html, playground, type Meta } from '../../.storybook/story.js';

export default { title: 'Overlays/Menu item', component: 'ui-menu-item' } satisfies Meta;

export const Playground = playground(
  { type: 'checkbox', checked: true },
  { content: 'Contours', around: (item) => html`<ui-menu><ui-button slot="trigger">View</ui-button>${item}</ui-menu>` },
);
