import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default { title: 'Forms/Radio group', component: 'ui-radio-group' } satisfies Meta;

export const Playground = playground(
  { label: 'Pace', value: 'steady', hint: 'We match you with a group.' },
  {
    content: html`
      <ui-radio value="easy">Easy</ui-radio>
      <ui-radio value="steady">Steady</ui-radio>
      <ui-radio value="fast">Fast</ui-radio>
    `,
  },
);

export const WithHints = example(html`
  <ui-radio-group label="Delivery" value="post">
    <ui-radio value="post" hint="Free, in three to five days">By post</ui-radio>
    <ui-radio value="courier" hint="€6.50, tomorrow">By courier</ui-radio>
    <ui-radio value="shop" hint="Not in stock near you" disabled>Collect from a shop</ui-radio>
  </ui-radio-group>
`);

export const InARowWithAnError = example(html`
  <ui-radio-group label="Boot size" orientation="horizontal" error="Choose a size." required>
    <ui-radio value="40">40</ui-radio>
    <ui-radio value="41">41</ui-radio>
    <ui-radio value="42">42</ui-radio>
  </ui-radio-group>
`);

export const Disabled = example(html`
  <ui-radio-group label="Pace" value="steady" hint="It cannot change once the group has set out." disabled>
    <ui-radio value="easy">Easy</ui-radio>
    <ui-radio value="steady">Steady</ui-radio>
  </ui-radio-group>
`);
