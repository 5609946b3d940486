import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default { title: 'Display/Tag', component: 'ui-tag' } satisfies Meta;

export const Playground = playground({ removable: true }, { content: 'Dogs welcome' });

/** The page takes a tag away when it hears `ui-remove`. */
export const Filters = example(html`
  <div id="filters">
    <ui-tag removable>Coastal</ui-tag>
    <ui-tag removable>Under 10 km</ui-tag>
    <ui-tag removable>Dogs welcome</ui-tag>
  </div>
  <script type="module">
    document.querySelector('#filters').addEventListener('ui-remove', (event) => event.target.remove());
  </script>
`);

export const PlainAndDisabled = example(html`
  <ui-tag>Coastal</ui-tag>
  <ui-tag removable disabled>Members only</ui-tag>
`);
