import { example, html, playground, type Meta } from '../../.storybook/story.js';
import { amara, mei, tomas } from '../../stories/people.js';

export default {
  title: 'Widgets/Profile card',
  component: 'profile-card',
  parameters: { arrange: 'wide' },
} satisfies Meta;

const { name, avatar, headline, location, bio } = amara;

export const Playground = playground(
  { name, avatar, headline, location, bio },
  { content: html`<ui-button slot="actions" variant="primary">Follow</ui-button>` },
);

/** Type in the field and the card follows. Neither element knows the other. */
export const BoundToTheStore = example(
  html`
    <ui-input label="Name" bind="member.name"></ui-input>
    <profile-card bind="member"></profile-card>
  `,
  { state: { member: tomas }, arrange: 'column' },
);

/** `src` names an address that answers with the profile as JSON, links and figures included. */
export const FromTheServer = example(html`<profile-card src="/api/members/amara"></profile-card>`, {
  fixtures: { 'GET /api/members/amara': amara },
});

/** The layout follows the card's own width, not the window's. */
export const Widths = example(
  html`
    <profile-card bind="author" style="width: 16rem"></profile-card>
    <profile-card bind="author" style="width: 32rem"></profile-card>
  `,
  { state: { author: amara }, arrange: 'row' },
);

/** Placeholders hold the card's shape until `src` answers. */
export const Loading = example(html`<profile-card src="/api/members/tomas"></profile-card>`, {
  fixtures: { 'GET /api/members/tomas': () => new Promise(() => undefined) },
});

/** With nothing to show it says so, or shows your `empty` slot. */
export const Empty = example(html`
  <profile-card bind="guest"></profile-card>
  <profile-card bind="guest">
    <ui-button slot="empty" variant="primary">Create your profile</ui-button>
  </profile-card>
`);

let attempts = 0;

/** A request that fails can be tried again. Here the second try works. */
export const Failed = example(html`<profile-card src="/api/members/mei"></profile-card>`, {
  fixtures: { 'GET /api/members/mei': () => (attempts++ % 2 ? mei : new Response(null, { status: 404 })) },
});
