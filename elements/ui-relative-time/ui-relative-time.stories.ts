import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default { title: 'Display/Relative time', component: 'ui-relative-time' } satisfies Meta;

const inMinutes = (minutes: number): string => new Date(Date.now() + minutes * 60_000).toISOString();
const DAY = 24 * 60;

export const Playground = playground({ datetime: inMinutes(-5) });

export const PastAndFuture = example(
  html`
    <p>Edited <ui-relative-time datetime="${inMinutes(0)}"></ui-relative-time></p>
    <p>Published <ui-relative-time datetime="${inMinutes(-3 * DAY)}"></ui-relative-time></p>
    <p>The walk starts <ui-relative-time datetime="${inMinutes(15 * DAY)}"></ui-relative-time></p>
  `,
  { arrange: 'column' },
);

export const Formats = example(html`
  <ui-relative-time datetime="${inMinutes(-40)}"></ui-relative-time>
  <ui-relative-time datetime="${inMinutes(-40)}" format="short"></ui-relative-time>
  <ui-relative-time datetime="${inMinutes(-40)}" format="narrow"></ui-relative-time>
`);

/** The words follow the nearest `lang`. */
export const Languages = example(html`
  <ui-relative-time datetime="${inMinutes(-180)}" lang="de"></ui-relative-time>
  <ui-relative-time datetime="${inMinutes(-180)}" lang="pl"></ui-relative-time>
  <ui-relative-time datetime="${inMinutes(-180)}" lang="ja"></ui-relative-time>
`);

/** Its content shows until it has a time. */
export const NoTime = example(html`<ui-relative-time>Not published yet</ui-relative-time>`);
