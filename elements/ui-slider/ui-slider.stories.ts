import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default { title: 'Forms/Slider', component: 'ui-slider', parameters: { arrange: 'column' } } satisfies Meta;

export const Playground = playground({ label: 'Distance in km', max: '40', value: '12' });

/** `format` words the values, for screen readers too. */
export const Range = example(html`
  <ui-slider id="price" label="Price for a night" max="300" step="10" value="60,180" range></ui-slider>
  <script type="module">
    document.querySelector('#price').format = (euros) => '€' + euros;
  </script>
`);

export const BoundToTheStore = example(
  html`
    <ui-slider label="Walkers" min="1" max="12" bind="trip.walkers"></ui-slider>
    <ui-input aria-label="Walkers, in figures" type="number" min="1" max="12" bind="trip.walkers"></ui-input>
  `,
  { state: { trip: { walkers: 4 } } },
);

export const ErrorAndDisabled = example(html`
  <ui-slider label="Walkers" min="1" max="12" value="10" error="Only eight places are left."></ui-slider>
  <ui-slider label="Nights in the hut" max="7" value="2" disabled></ui-slider>
`);
