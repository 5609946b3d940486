import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default {
  title: 'Forms/Option',
  component: 'ui-option',
  parameters: { opens: 'ui-select', arrange: 'column', height: '22rem' },
} satisfies Meta;

export const Playground = playground(
  { value: 'courier', selected: true },
  {
    content: 'By courier',
    around: (option) =>
      html`<ui-select label="Delivery">
        <ui-option value="post">By post</ui-option>
        ${option}
      </ui-select>`,
  },
);

/** It stays in the list, but cannot be chosen. */
export const Disabled = example(html`
  <ui-select label="Delivery" value="post">
    <ui-option value="post">By post</ui-option>
    <ui-option value="courier">By courier</ui-option>
    <ui-option value="shop" disabled>Collect from a shop</ui-option>
  </ui-select>
`);
