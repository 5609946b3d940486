import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default { title: 'Layout/App shell', component: 'ui-app-shell', parameters: { arrange: 'wide' } } satisfies Meta;

const content = html`<strong slot="header">Hill Club</strong>
  <ui-avatar slot="header" name="Amara Okafor" size="small" style="margin-inline-start: auto"></ui-avatar>
  <a slot="navigation" href="#overview" aria-current="page"><ui-icon name="info"></ui-icon> Overview</a>
  <a slot="navigation" href="#walks"><ui-icon name="location"></ui-icon> Walks</a>
  <h2 slot="navigation">Club</h2>
  <a slot="navigation" href="#members"><ui-icon name="user"></ui-icon> Members</a>
  <h1>Overview</h1>
  <ui-card>Three walks are planned this week.</ui-card>`;

export const Playground = playground(
  {},
  { content, around: (shell) => html`<div style="--ui-app-shell-height: 24rem">${shell}</div>` },
);

/** In a narrow container the navigation is a drawer. */
export const Narrow = example(
  html`<ui-app-shell style="max-width: 24rem; --ui-app-shell-height: 24rem">${content}</ui-app-shell>`,
);
