import { example, html, playground, type Meta } from '../../.storybook/story.js';
import type { FixtureRequest } from '../../src/data/fixtures.js';
import { amara, mei, tomas } from '../../stories/people.js';

export default {
  title: 'Widgets/Discussion area',
  component: 'discussion-area',
  parameters: { arrange: 'wide' },
} satisfies Meta;

function comment(id: string, person: typeof mei, minutesAgo: number, text: string, parentId?: string): object {
  const author = { id: person.id, name: person.name, avatar: person.avatar };
  return { id, parentId, author, text, createdAt: new Date(Date.now() - minutesAgo * 60_000).toISOString() };
}

const member = { id: amara.id, name: amara.name, avatar: amara.avatar };
const comments = [
  comment('4', tomas, 50, 'The footbridge below the lighthouse is open again.'),
  comment('5', amara, 4, 'Thank you. It will be on the next print.', '4'),
  comment('3', mei, 1500, 'Is the north beach passable at high tide?'),
];
const older = [comment('1', amara, 9000, 'Here is the first draft of the coast path. Corrections are welcome.')];
const state = { member, discussions: { threads: { 'coast-path': { comments: [...comments, ...older] } } } };

export const Playground = playground({ thread: 'coast-path', 'page-size': 2 }, { state });

/** The two meet in the store, which is all the back end that they need. */
export const WithAnInput = example(
  html`
    <discussion-input thread="coast-path"></discussion-input>
    <discussion-area thread="coast-path"></discussion-area>
  `,
  { state },
);

/** `src` on one widget serves both. */
export const FromTheServer = example(
  html`
    <discussion-input></discussion-input>
    <discussion-area src="/api/comments"></discussion-area>
  `,
  {
    state: { member },
    fixtures: {
      'GET /api/comments': ({ query }: FixtureRequest) =>
        query.before ? { comments: older } : { comments, next: '3' },
      'POST /api/comments': () => undefined,
      'PATCH /api/comments/:id': () => undefined,
      'DELETE /api/comments/:id': () => undefined,
    },
  },
);

/** Placeholders stand in until `src` answers. */
export const Loading = example(html`<discussion-area src="/api/slow"></discussion-area>`, {
  fixtures: { 'GET /api/slow': () => new Promise(() => undefined) },
});

/** With no comments it says so, or shows your `empty` slot. */
export const Empty = example(html`<discussion-area thread="new-map"></discussion-area>`);

let attempts = 0;

/** A list that fails can be tried again. Here the second try works. */
export const Failed = example(html`<discussion-area src="/api/flaky"></discussion-area>`, {
  fixtures: { 'GET /api/flaky': () => (attempts++ % 2 ? comments : new Response(null, { status: 500 })) },
});
