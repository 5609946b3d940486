import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default { title: 'Forms/Form', component: 'ui-form', parameters: { arrange: 'column' } } satisfies Meta;

export const Playground = playground(
  {},
  {
    content: html`
      <form>
        <ui-input label="Name" name="name" data-value-missing="Enter your name." required></ui-input>
        <ui-input label="Email" name="email" type="email" data-invalid="Enter an email address." required></ui-input>
        <div><ui-button variant="primary">Join the club</ui-button></div>
      </form>
    `,
  },
);

/** Native controls get the same messages. */
export const NativeControls = example(html`
  <ui-form no-summary>
    <form>
      <label>Town <input name="town" data-value-missing="Enter a town." required /></label>
      <div><button>Find walks</button></div>
    </form>
  </ui-form>
`);

/** The fields fill a branch of the store by their names. */
export const BoundToTheStore = example(
  html`
    <ui-form bind="member">
      <form>
        <ui-input label="Name" name="name"></ui-input>
        <ui-input label="Location" name="location"></ui-input>
      </form>
    </ui-form>
    <profile-card></profile-card>
  `,
  { state: { member: { name: 'Mei Tanaka', location: 'Kyoto' } } },
);

/** The server's errors land on their fields. Here it refuses the code SUMMER, and takes any other. */
export const SentAsJson = example(
  html`
    <ui-form json>
      <form action="/api/coupons">
        <ui-input label="Coupon code" name="code" value="SUMMER" required></ui-input>
        <div><ui-button variant="primary">Redeem</ui-button></div>
      </form>
      <p slot="success">The coupon is yours.</p>
    </ui-form>
  `,
  {
    fixtures: {
      'POST /api/coupons': ({ body }) =>
        (body as { code: string }).code === 'SUMMER'
          ? Response.json({ errors: { code: 'This code ran out in September.' } }, { status: 422 })
          : undefined,
    },
  },
);
