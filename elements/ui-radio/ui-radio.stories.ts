import { html, playground, type Meta } from '../../.storybook/story.js';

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
