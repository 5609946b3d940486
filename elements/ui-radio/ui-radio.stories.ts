import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default { title: 'Forms/Radio', component: 'ui-radio' } satisfies Meta;

export const Playground = playground(
  { value: 'courier', hint: 'Tomorrow, before noon' },
  {
    content: 'By courier',
    around: (radio) => html`
      <ui-radio-group label="Delivery" value="post">
        <ui-radio value="post" hint="Three to five days">By post</ui-radio>
        ${radio}
      </ui-radio-group>
    `,
  },
);

/** Say in `hint` why it cannot be chosen. */
export const Disabled = example(html`
  <ui-radio-group label="Room" value="shared">
    <ui-radio value="shared">Shared bunk room</ui-radio>
    <ui-radio value="twin" hint="Fully booked on these nights" disabled>Twin room</ui-radio>
  </ui-radio-group>
`);
