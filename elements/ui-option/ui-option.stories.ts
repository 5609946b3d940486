import { html, playground, type Meta } from '../../.storybook/story.js';

export default {
  title: 'Forms/Option',
  component: 'ui-option',
  parameters: { arrange: 'column', height: '22rem' },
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
