import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default {
  title: 'Forms/Option group',
  component: 'ui-option-group',
  parameters: { opens: 'ui-select', arrange: 'column', height: '22rem' },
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

/** None of its options can be chosen. */
export const Disabled = example(html`
  <ui-select label="Meeting point" placeholder="Choose a place">
    <ui-option-group label="Lisbon"><ui-option>Rossio station</ui-option></ui-option-group>
    <ui-option-group label="Porto, from May" disabled><ui-option>Ribeira square</ui-option></ui-option-group>
  </ui-select>
`);
