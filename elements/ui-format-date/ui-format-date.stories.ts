import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default {
  title: 'Data/Format date',
  component: 'ui-format-date',
  parameters: { arrange: 'column' },
} satisfies Meta;

export const Playground = playground({ date: '2026-03-09T14:30:00Z', 'date-style': 'long', 'time-style': 'short' });

/** Name the fields, and the language orders them. */
export const SingleFields = example(html`
  <ui-format-date date="2026-03-09" month="long" year="numeric"></ui-format-date>
  <ui-format-date date="2026-03-09" weekday="long" month="short" day="numeric"></ui-format-date>
`);

/** One moment, in two places. */
export const TimeZones = example(html`
  <ui-format-date
    date="2026-03-09T23:30:00Z"
    date-style="medium"
    time-style="long"
    time-zone="America/Toronto"
  ></ui-format-date>
  <ui-format-date
    date="2026-03-09T23:30:00Z"
    date-style="medium"
    time-style="long"
    time-zone="Asia/Tokyo"
  ></ui-format-date>
`);

/** It follows the nearest `lang`. */
export const Languages = example(
  html`
    <ui-format-date lang="fr" bind="member.joined" date-style="full"></ui-format-date>
    <ui-format-date lang="pl" bind="member.joined" date-style="full"></ui-format-date>
    <ui-format-date lang="ja" bind="member.joined" date-style="full"></ui-format-date>
  `,
  { state: { member: { joined: '2024-11-02' } } },
);
