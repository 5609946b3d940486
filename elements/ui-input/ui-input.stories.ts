import { example, html, playground, type Meta } from '../../.storybook/story.js';

export default { title: 'Forms/Input', component: 'ui-input', parameters: { arrange: 'column' } } satisfies Meta;

export const Playground = playground({
  label: 'Email',
  type: 'email',
  placeholder: 'amara@example.com',
  hint: 'We send the receipt here.',
});

/** Each type brings the browser's own keyboard, picker and checks. */
export const Types = example(html`
  <ui-input label="Phone" type="tel" autocomplete="tel"></ui-input>
  <ui-input label="Walkers" type="number" value="4" min="1" max="12"></ui-input>
  <ui-input label="Departure" type="date" value="2027-05-14"></ui-input>
`);

export const Sizes = example(html`
  <ui-input label="Small" size="small" value="Sintra"></ui-input>
  <ui-input label="Medium" value="Sintra"></ui-input>
  <ui-input label="Large" size="large" value="Sintra"></ui-input>
`);

export const PrefixAndSuffix = example(html`
  <ui-input label="Meeting point" value="Rossio station">
    <ui-icon slot="prefix" name="location"></ui-icon>
  </ui-input>
  <ui-input label="Distance" type="number" value="14.5" step="0.5">
    <span slot="suffix">km</span>
  </ui-input>
`);

export const ClearAndReveal = example(html`
  <ui-input label="Search routes" type="search" value="Coastal walks" clearable></ui-input>
  <ui-input label="Password" type="password" value="seven hills by tram" revealable></ui-input>
`);

/** The browser's checks stop the form. `error` shows a message of your own, such as a server's. */
export const Validation = example(html`
  <form>
    <ui-input label="Username" name="username" value="amara" error="That name is taken."></ui-input>
    <ui-input label="Email" name="email" type="email" required></ui-input>
    <div><ui-button variant="primary">Create account</ui-button></div>
  </form>
`);

export const ReadOnlyAndDisabled = example(html`
  <ui-input label="Booking code" value="LX-48213" readonly></ui-input>
  <ui-input label="Voucher" value="SPRING27" disabled></ui-input>
`);

/** Fields with the same `bind` stay in step. */
export const BoundToTheStore = example(
  html`
    <ui-input label="Name on the booking" bind="booking.name"></ui-input>
    <ui-input label="Name on the ticket" bind="booking.name"></ui-input>
  `,
  { state: { booking: { name: 'Mei Tanaka' } } },
);
