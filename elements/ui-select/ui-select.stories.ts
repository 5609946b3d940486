import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default {
  title: 'Forms/Select',
  component: 'ui-select',
  parameters: { arrange: 'column', height: '22rem' },
} satisfies Meta;

export const Playground = playground(
  { label: 'Pace', placeholder: 'Choose a pace', hint: 'We match you with a group.' },
  {
    content: html`
      <ui-option>Easy</ui-option>
      <ui-option>Steady</ui-option>
      <ui-option>Fast</ui-option>
    `,
  },
);

export const Groups = example(
  html`<ui-select label="Meeting point" value="Belém tower" clearable>
    <ui-option-group label="Lisbon">
      <ui-option>Rossio station</ui-option>
      <ui-option>Belém tower</ui-option>
    </ui-option-group>
    <ui-option-group label="Porto">
      <ui-option>Ribeira square</ui-option>
      <ui-option disabled>São Bento station</ui-option>
    </ui-option-group>
  </ui-select>`,
);

export const Multiple = example(
  html`<ui-select label="Days" placeholder="Any day" multiple clearable>
    <ui-option>Friday</ui-option>
    <ui-option selected>Saturday</ui-option>
    <ui-option selected>Sunday</ui-option>
  </ui-select>`,
);

export const Sizes = example(
  html` <ui-select label="Small" size="small" value="Easy">
      <ui-option>Easy</ui-option>
      <ui-option>Steady</ui-option>
      <ui-option>Fast</ui-option>
    </ui-select>
    <ui-select label="Medium" value="Steady">
      <ui-option>Easy</ui-option>
      <ui-option>Steady</ui-option>
      <ui-option>Fast</ui-option>
    </ui-select>
    <ui-select label="Large" size="large" value="Fast">
      <ui-option>Easy</ui-option>
      <ui-option>Steady</ui-option>
      <ui-option>Fast</ui-option>
    </ui-select>`,
);

export const ErrorAndDisabled = example(
  html` <ui-select label="Pace" error="Choose a pace." required>
      <ui-option>Easy</ui-option>
      <ui-option>Steady</ui-option>
      <ui-option>Fast</ui-option>
    </ui-select>
    <ui-select label="Last year’s pace" value="Easy" disabled>
      <ui-option>Easy</ui-option>
      <ui-option>Steady</ui-option>
      <ui-option>Fast</ui-option>
    </ui-select>`,
);

/** Fields with the same `bind` stay in step. */
export const BoundToTheStore = example(
  html` <ui-select label="Pace" bind="walk.pace">
      <ui-option>Easy</ui-option>
      <ui-option>Steady</ui-option>
      <ui-option>Fast</ui-option>
    </ui-select>
    <ui-input label="In the store" bind="walk.pace"></ui-input>`,
  { state: { walk: { pace: 'Steady' } } },
);
