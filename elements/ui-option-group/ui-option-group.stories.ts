import { html, playground, type Meta } from '../../.storybook/story.js';

export default {
  title: 'Forms/Option group',
  component: 'ui-option-group',
  parameters: { arrange: 'column', height: '22rem' },
} satisfies Meta;

export const Playground = playground(
  { label: 'Lisbon' },
  {
    content: html`
      <ui-option>Rossio station</ui-option>
      <ui-option>Belém tower</ui-option>
    `,
    around: (group) => html`<ui-select label="Meeting point">${group}</ui-select>`,
  },
);
