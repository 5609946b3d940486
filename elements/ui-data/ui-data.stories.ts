import { example, html, playground, type Meta } from '../../.storybook/story.js';
import { amara, mei, tomas } from '../../stories/people.js';

export default {
  title: 'Data/Data',
  component: 'ui-data',
  parameters: { arrange: 'wide' },
} satisfies Meta;

export const Playground = playground(
  { src: '/api/members', into: 'members', 'max-age': 60 },
  {
    around: (element) => html`
      ${element}
      <profile-card bind="members.0"></profile-card>
      <profile-card bind="members.1"></profile-card>
    `,
    fixtures: { 'GET /api/members': [amara, tomas] },
  },
);

let online = 1280;

/** `live="poll"` asks again `every` so many seconds, while the page is in view. */
export const Polling = example(
  html`
    <ui-data src="/api/presence" into="presence" live="poll" every="2"></ui-data>
    <p><ui-format-number bind="presence.online">…</ui-format-number> members are online.</p>
  `,
  { fixtures: { 'GET /api/presence': () => ({ online: (online += 3) }) } },
);

/** The `loading` slot shows until there is data. */
export const Loading = example(
  html`
    <ui-data src="/api/members" into="members">
      <ui-spinner slot="loading"></ui-spinner>
    </ui-data>
  `,
  { fixtures: { 'GET /api/members': () => new Promise(() => undefined) } },
);

let attempts = 0;

/** The `error` slot shows after a failure, and `refresh()` asks again. Here the second try works. */
export const Failed = example(
  html`
    <ui-data src="/api/members/mei" into="author">
      <p slot="error" role="alert">The author could not be loaded.</p>
      <ui-button slot="error">Try again</ui-button>
    </ui-data>
    <profile-card bind="author"></profile-card>
    <script type="module">
      const data = document.querySelector('ui-data');
      data.querySelector('ui-button').addEventListener('click', () => data.refresh());
    </script>
  `,
  { fixtures: { 'GET /api/members/mei': () => (attempts++ % 2 ? mei : new Response(null, { status: 500 })) } },
);
