import { example, html, type Meta } from '../../.storybook/story.js';
import { amara, mei, tomas } from '../../stories/people.js';

export default {
  title: 'Routing/Router',
  component: 'ui-router',
  // A window has one address, so each story has a frame.
  parameters: { arrange: 'wide', framed: true, height: '14rem' },
} satisfies Meta;

/** Plain links and buttons with an `href` change the view, and Back brings the last one again. */
export const Pages = example(
  html`
    <nav aria-label="Club">
      <ui-button href="#/">Home</ui-button>
      <ui-button href="#/members/amara">Amara</ui-button>
      <ui-button href="#/members/tomas">Tomás</ui-button>
    </nav>
    <ui-router mode="hash">
      <ui-route path="/" page-title="Walking club">
        <template>
          <h2>Walking club</h2>
          <p>Say hello to <a href="#/members/mei">Mei</a>, who joined this week.</p>
        </template>
      </ui-route>
      <ui-route path="/members/:id" page-title="{$store.members[$params.id].name}">
        <template><profile-card bind="members.{$params.id}"></profile-card></template>
      </ui-route>
      <ui-route fallback>
        <template><h2>Page not found</h2></template>
      </ui-route>
    </ui-router>
  `,
  { state: { members: { amara, mei, tomas } } },
);

/** A guard lets a navigation go on, stops it, or sends it elsewhere. Here the route book needs a name. */
export const Guarded = example(html`
  <ui-router mode="hash">
    <ui-route path="/route-book">
      <template>
        <h2>Route book</h2>
        <p>Welcome, {$store.member.name}. <a href="#/">Back to the door</a></p>
      </template>
    </ui-route>
    <ui-route fallback>
      <template>
        <h2>Members only</h2>
        <ui-input label="Your name" bind="member.name" hint="{$query.refused ? 'Give a name first.' : ''}"></ui-input>
        <p><a href="#/route-book">Open the route book</a></p>
      </template>
    </ui-route>
  </ui-router>
  <script type="module">
    import { router } from '@org/widgets/router';
    import { store } from '@org/widgets/store';

    router.guard((to) => (to.path === '/route-book' && !store.member?.name ? '/?refused=yes' : true));
  </script>
`);

/** While a guard or a module is waited for, the old view stays and the router has the state `loading`. */
export const Loading = example(html`
  <style>
    ui-router:not(:state(loading)) > ui-progress {
      visibility: hidden;
    }
  </style>
  <ui-router mode="hash">
    <ui-progress aria-label="Opening the page"></ui-progress>
    <ui-route path="/tides">
      <template
        ><p>High tide is at 14:20. <a href="#/">Back</a></p></template
      >
    </ui-route>
    <ui-route fallback>
      <template
        ><p><a href="#/tides">Open the tide table</a>, which takes two seconds.</p></template
      >
    </ui-route>
  </ui-router>
  <script type="module">
    import { router } from '@org/widgets/router';

    router.guard((to) => to.path !== '/tides' || new Promise((allow) => setTimeout(allow, 2000, true)));
  </script>
`);
