import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default {
  title: 'Forms/Combobox',
  component: 'ui-combobox',
  parameters: { arrange: 'column', height: '22rem' },
} satisfies Meta;

export const Playground = playground(
  { label: 'City', placeholder: 'Search cities', hint: 'Try “lodz” or “tromso”.', clearable: true },
  {
    content: html`
      <ui-option>Évora</ui-option>
      <ui-option>Gießen</ui-option>
      <ui-option>Kraków</ui-option>
      <ui-option>Łódź</ui-option>
      <ui-option>Malmö</ui-option>
      <ui-option>São Paulo</ui-option>
      <ui-option>Tromsø</ui-option>
    `,
  },
);

/** With `free-text`, Enter makes a tag of anything. */
export const Tags = example(
  html`<ui-combobox label="Interests" hint="Choose, or add your own." multiple free-text>
    <ui-option selected>Birds</ui-option>
    <ui-option selected>Castles</ui-option>
    <ui-option>Geology</ui-option>
    <ui-option>Vineyards</ui-option>
  </ui-combobox>`,
);

/** `src` is asked with `?q=…` once typing has paused. */
export const FromAnAddress = example(
  html`<ui-combobox label="Guide" src="/api/guides" placeholder="Search by name"></ui-combobox>`,
  {
    fixtures: {
      'GET /api/guides': ({ query }) =>
        ['Amara Okafor', 'Mei Tanaka', 'Tomás Ferreira'].filter((name) =>
          name.toLowerCase().includes(String(query.q).toLowerCase()),
        ),
    },
  },
);

export const TenThousandOptions = example(
  html`<ui-combobox id="locker" label="Locker" placeholder="Type a number"></ui-combobox>
    <script type="module">
      document.querySelector('#locker').options = Array.from({ length: 10000 }, (_, index) => 'Locker ' + (index + 1));
    </script>`,
);

export const ErrorReadOnlyAndDisabled = example(
  html` <ui-combobox label="Destination" error="Choose a city." required>
      <ui-option>Évora</ui-option>
      <ui-option>Kraków</ui-option>
    </ui-combobox>
    <ui-combobox label="Departure" value="Lisbon" free-text readonly></ui-combobox>
    <ui-combobox label="Stops" value="Coimbra" multiple free-text disabled></ui-combobox>`,
);

/** Type in each field to see what its list says. */
export const LoadingEmptyAndFailed = example(
  html`
    <ui-combobox label="Hut" src="/api/huts" hint="This search never answers."></ui-combobox>
    <ui-combobox label="Ferry" src="/api/ferries" hint="This one finds nothing."></ui-combobox>
    <ui-combobox label="Bus stop" src="/api/stops" hint="This one fails."></ui-combobox>
    <script type="module">
      document.querySelector('[src="/api/stops"]').addEventListener('ui-error', (event) => event.preventDefault());
    </script>
  `,
  {
    opens: 'ui-combobox',
    fixtures: {
      'GET /api/huts': () => new Promise(() => undefined),
      'GET /api/ferries': [],
      'GET /api/stops': new Response(null, { status: 500 }),
    },
  },
);
