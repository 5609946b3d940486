import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default { title: 'Flows/Flow', component: 'ui-flow', parameters: { arrange: 'column' } } satisfies Meta;

export const Playground = playground(
  {},
  {
    framed: true,
    content: html`
      <script type="application/json">
        { "start": "ask", "states": { "ask": {}, "thanks": {} }, "actions": { "join": { "next": "thanks" } } }
      </script>
      <template state="ask">
        <form on-submit="join">
          <ui-input label="Your name" name="name" required></ui-input>
          <ui-button variant="primary">Join the club</ui-button>
        </form>
      </template>
      <template state="thanks">
        <h2>Welcome, {$form.name}</h2>
        <ui-button on-click="ask">Back</ui-button>
      </template>
    `,
  },
);

let attempts = 0;

/** A failure with no `error` rule keeps what was typed. Here the second try works. */
export const AFailedRequest = example(
  html`
    <ui-flow>
      <script type="application/json">
        {
          "start": "ask",
          "states": { "ask": {}, "thanks": {} },
          "actions": { "send": { "request": { "url": "/api/letters", "body": "{$form}" }, "next": "thanks" } }
        }
      </script>
      <template state="ask">
        <form on-submit="send">
          <ui-input label="Email" name="email" type="email" value="amara@example.org" required></ui-input>
          <ui-button variant="primary">Subscribe</ui-button>
        </form>
      </template>
      <template state="thanks"><p>The next letter goes to {$form.email}.</p></template>
    </ui-flow>
  `,
  { fixtures: { 'POST /api/letters': () => (attempts++ % 2 ? {} : new Response(null, { status: 500 })) } },
);

/** A bar shows while the flow loads, or an action runs. */
export const Loading = example(html` <ui-flow src="/flows/survey.json"></ui-flow> `, {
  height: '6rem',
  fixtures: { 'GET /flows/survey.json': () => new Promise(() => undefined) },
});
