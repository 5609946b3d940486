import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default {
  title: 'Widgets/Feedback form',
  component: 'feedback-form',
  parameters: { arrange: 'column' },
} satisfies Meta;

export const Playground = playground({ label: 'How was your visit?' });

let attempts = 0;

/** A send that fails loses nothing. Here the second try works. */
export const WithAServer = example(html`<feedback-form src="/api/feedback"></feedback-form>`, {
  fixtures: { 'POST /api/feedback': () => (attempts++ % 2 ? undefined : new Response(null, { status: 500 })) },
});

/** `bind` keeps the draft in the store, so it outlives the element. */
export const Draft = example(html`<feedback-form bind="draft"></feedback-form>`, {
  state: { draft: { rating: 4, comment: 'Lovely coffee, though the queue was long.' } },
});

export const Sent = example(html`<feedback-form sent><p slot="success">We read every comment.</p></feedback-form>`);

/** Without `src`, listen for `ui-submit` and set `loading` and `error` yourself. */
export const LoadingAndError = example(html`
  <feedback-form loading></feedback-form>
  <feedback-form error="We could not save your feedback. Try again in a minute."></feedback-form>
`);
