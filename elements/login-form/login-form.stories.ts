import { example, html, playground, type Meta } from '../../.storybook/story.js';
import { amara } from '../../stories/people.js';

export default {
  title: 'Widgets/Login form',
  component: 'login-form',
  parameters: { arrange: 'column' },
} satisfies Meta;

export const Playground = playground({ label: 'Welcome back' });

/** With `src` it posts by itself. The member goes into the store, where the card finds it. */
export const WithAServer = example(
  html`
    <login-form src="/api/session" email="amara@example.org">
      <span slot="footer">The password is <b>espresso</b>.</span>
    </login-form>
    <profile-card></profile-card>
  `,
  {
    fixtures: {
      'POST /api/session': ({ body }) =>
        (body as { password: string }).password === 'espresso'
          ? { member: amara }
          : new Response(null, { status: 401 }),
    },
  },
);

/** Without `src`, listen for `ui-submit` and set `loading` and `error` yourself. */
export const LoadingAndError = example(html`
  <login-form email="amara@example.org" loading></login-form>
  <login-form email="amara@example.org" error="Your session has ended. Sign in again."></login-form>
`);
