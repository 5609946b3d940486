import { example, html, playground, type Meta } from '../../.storybook/story.js';
import { amara } from '../../stories/people.js';

export default {
  title: 'Widgets/Discussion input',
  component: 'discussion-input',
  parameters: { arrange: 'wide' },
} satisfies Meta;

const member = { id: amara.id, name: amara.name, avatar: amara.avatar };

export const Playground = playground({ thread: 'coast-path' }, { state: { member } });

/** With no member it posts as a guest. The comments stay yours when you type a name, or change it. */
export const AsAGuest = example(html`
  <ui-input label="Your name" bind="member.name"></ui-input>
  <discussion-input placeholder="Ask about the route"></discussion-input>
  <discussion-area></discussion-area>
`);

let attempts = 0;

/** Post something. The first try fails and the text is kept; the second works. */
export const Failed = example(html`<discussion-input src="/api/comments"></discussion-input>`, {
  state: { member },
  fixtures: { 'POST /api/comments': () => new Response(null, { status: attempts++ % 2 ? 204 : 500 }) },
});
