import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default {
  title: 'Widgets/Coupon card',
  component: 'coupon-card',
  parameters: { arrange: 'column' },
} satisfies Meta;

export const Playground = playground({
  code: 'THANKS-20',
  label: '20% off your next order',
  description: 'At the counter or online.',
  expires: `${new Date().getFullYear() + 1}-03-31`,
});

/** Neither offers its code for copying. A coupon that runs out while it shows changes by itself. */
export const ExpiredAndRedeemed = example(html`
  <coupon-card code="SPRING-10" label="A free pastry" expires="2024-05-31"></coupon-card>
  <coupon-card code="WELCOME" label="Your first coffee is on us" redeemed></coupon-card>
`);

/** With no attributes it shows `store.member.coupon`, and follows it. */
export const BoundToTheStore = example(
  html`
    <ui-switch label="Redeemed" bind="member.coupon.redeemed"></ui-switch>
    <coupon-card></coupon-card>
  `,
  { state: { member: { coupon: { code: 'BIRTHDAY', label: 'A slice of cake', redeemed: false } } } },
);

export const LoadingEmptyAndFailed = example(
  html`
    <coupon-card src="/api/slow"></coupon-card>
    <coupon-card bind="guest"></coupon-card>
    <coupon-card src="/api/broken"></coupon-card>
  `,
  {
    fixtures: {
      'GET /api/slow': () => new Promise(() => undefined),
      'GET /api/broken': new Response(null, { status: 500 }),
    },
  },
);
