import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default { title: 'Navigation/Breadcrumb', component: 'ui-breadcrumb' } satisfies Meta;

const content = html`<a href="#home">Home</a>
  <a href="#walks">Walks</a>
  <a href="#lakes">The Lakes</a>
  <span>Ridge walk</span>`;

export const Playground = playground({}, { content });

/** A long trail wraps. */
export const Narrow = example(html`<ui-breadcrumb style="width: 12rem">${content}</ui-breadcrumb>`);
