import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default { title: 'Forms/Textarea', component: 'ui-textarea', parameters: { arrange: 'column' } } satisfies Meta;

export const Playground = playground({
  label: 'About you',
  value: 'I draw walking maps of coastlines.',
  hint: 'Shown on your profile.',
});

/** It starts at `rows` lines and grows as you type, up to `--ui-textarea-max-height`. */
export const Growing = example(html`
  <ui-textarea
    label="Directions"
    rows="1"
    placeholder="Start at the lighthouse…"
    style="--ui-textarea-max-height: 10rem"
  ></ui-textarea>
`);

export const WithAnError = example(html`
  <ui-textarea label="Reason for return" error="Tell us what went wrong." required></ui-textarea>
`);

export const ReadOnlyAndDisabled = example(html`
  <ui-textarea label="Guide's note" rows="2" value="Bring a windproof layer." readonly></ui-textarea>
  <ui-textarea label="Your review" rows="2" placeholder="Opens after the walk" disabled></ui-textarea>
`);

export const BoundToTheStore = example(
  html`
    <ui-textarea label="About you" bind="member.bio"></ui-textarea>
    <profile-card></profile-card>
  `,
  { state: { member: { name: 'Mei Tanaka', bio: 'I photograph mountains in winter.' } } },
);
