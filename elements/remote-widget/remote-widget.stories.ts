import { example, html, playground, type Meta } from '../../.storybook/story.js';

// The files in .storybook/registry stand in for a registry.
export default {
  title: 'Data/Remote widget',
  component: 'remote-widget',
  parameters: { arrange: 'column' },
} satisfies Meta;

const state = { member: { name: 'Amara' } };

export const Playground = playground({ href: 'registry/hello-card/1.x' }, { content: '<p>Welcome back.</p>', state });

/** Each version has a tag of its own, and both read the page's store. Type in the field and they follow. */
export const TwoVersions = example(
  html`
    <ui-input label="Name" bind="member.name"></ui-input>
    <remote-widget href="registry/hello-card/1.x"><ui-skeleton></ui-skeleton></remote-widget>
    <remote-widget href="registry/hello-card/2.x"><ui-skeleton></ui-skeleton></remote-widget>
  `,
  { state },
);

/** The widget is a child in the page's own tree, so `::part()` reaches it. `data-widget` names it in any version. */
export const StyledByThePage = example(
  html`
    <style>
      .branded [data-widget='hello-card']::part(greeting) {
        color: light-dark(#0b57d0, #a8c7fa);
      }
    </style>
    <remote-widget class="branded" href="registry/hello-card/2.x"><p>Welcome back.</p></remote-widget>
  `,
  { state },
);

/** After the last failure the `error` slot takes the fallback's place, and `reload()` asks again. */
export const Failed = example(
  html`
    <remote-widget href="registry/closed.txt">
      <ui-skeleton></ui-skeleton>
      <p slot="error" role="alert">Your greeting could not be loaded.</p>
      <ui-button slot="error">Try again</ui-button>
    </remote-widget>
    <script type="module">
      const remote = document.querySelector('remote-widget');
      remote.querySelector('ui-button').addEventListener('click', () => remote.reload());
    </script>
  `,
  { framed: true },
);

/** Its content stands in until there is a widget. This one has no `href` yet. */
export const Waiting = example(html` <remote-widget><ui-skeleton lines="2"></ui-skeleton></remote-widget> `);
