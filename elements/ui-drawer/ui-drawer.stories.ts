import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default { title: 'Overlays/Drawer', component: 'ui-drawer', parameters: { opens: 'ui-drawer' } } satisfies Meta;

export const Playground = playground(
  { label: 'Filters' },
  {
    content: html`
      <ui-button slot="trigger">Filters</ui-button>
      <form>
        <ui-slider label="Distance in km" max="40" value="5,18" range></ui-slider>
        <ui-checkbox checked>Reachable by train</ui-checkbox>
        <ui-checkbox>Dogs welcome</ui-checkbox>
      </form>
      <ui-button slot="footer" variant="primary" data-close>Show 24 routes</ui-button>
    `,
  },
);

export const FromTheBottom = example(html`
  <ui-drawer label="Cabo da Roca loop" placement="bottom">
    <ui-button slot="trigger">Route details</ui-button>
    11.4 km along the cliffs, with 480 m of ascent. The last bus back leaves at 19:40.
  </ui-drawer>
`);
