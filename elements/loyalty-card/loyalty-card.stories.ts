import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default {
  title: 'Widgets/Loyalty card',
  component: 'loyalty-card',
  parameters: { arrange: 'column' },
} satisfies Meta;

const loyalty = {
  points: 1240,
  tier: 'Silver',
  nextTier: 'Gold',
  nextTierAt: 2000,
  history: [
    { label: 'Flat white and a bun', points: 45, date: '2026-03-09' },
    { label: 'Free filter coffee', points: -300, date: '2026-03-02' },
  ],
};

export const Playground = playground({ label: 'Harbour Rewards', data: JSON.stringify(loyalty) });

/** With no attributes it shows `store.member.loyalty`, and follows it. */
export const BoundToTheStore = example(
  html`
    <ui-slider label="Points" max="2000" step="10" bind="member.loyalty.points"></ui-slider>
    <loyalty-card></loyalty-card>
  `,
  { state: { member: { loyalty } } },
);

/** With no next tier there is no bar. */
export const TopTier = example(html`
  <loyalty-card data='{"points": 18420, "tier": "Platinum"}'>
    <ui-button slot="actions">Spend points</ui-button>
  </loyalty-card>
`);

export const LoadingEmptyAndFailed = example(
  html`
    <loyalty-card src="/api/slow"></loyalty-card>
    <loyalty-card bind="guest"></loyalty-card>
    <loyalty-card src="/api/broken"></loyalty-card>
  `,
  {
    fixtures: {
      'GET /api/slow': () => new Promise(() => undefined),
      'GET /api/broken': new Response(null, { status: 500 }),
    },
  },
);
