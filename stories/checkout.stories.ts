import { example, html, type Meta } from '../.storybook/story.js';
import type { Fixture } from '../src/data/fixtures.js';
import { pause } from '../src/data/request.js';
import './pages.scss';
import './patterns.scss';

export default { title: 'Patterns/Checkout', tags: ['!autodocs', 'page'] } satisfies Meta;

const items = [
  { id: 'map', name: 'Coast path map', note: 'Waterproof, 1:25,000', price: 14.5, quantity: '1' },
  { id: 'socks', name: 'Merino socks', note: 'Moss, medium', price: 18, quantity: '2' },
  { id: 'flask', name: 'Steel flask', note: '750 ml', price: 26, quantity: '1' },
];

const fixtures: Record<string, Fixture> = {
  async 'POST /api/orders'({ body }) {
    await pause(1200);
    const isDeclined = (body as { card: { number: string } }).card.number.trim().endsWith('0002');
    const errors = { 'card.number': 'Your bank declined this card. Try another.' };
    return isDeclined ? Response.json({ errors }, { status: 402 }) : { reference: 'WM-20418' };
  },
};

const inAWeek = new Date(Date.now() + 7 * 86_400_000).toISOString().slice(0, 10);

const money = (path: string): string =>
  `<ui-format-number bind="totals.${path}" type="currency" currency="EUR"></ui-format-number>`;

const line = ({ id, name, note }: (typeof items)[number], index: number): string => html`
  <li>
    <span>${name} <small>${note}</small></span>
    <ui-select
      aria-label="Quantity of ${name}"
      name="quantities.${id}"
      form="order"
      bind="basket.items.${index}.quantity"
      size="small"
    >
      ${[1, 2, 3, 4, 5].map((count) => `<ui-option>${count}</ui-option>`)}
    </ui-select>
    ${money(`lines.${index}`)}
  </li>
`;

/** Only the fields that the summary needs are bound, so the card never reaches the store. */
export const Checkout = example(
  html`
    <main class="page pattern">
      <header>
        <h1>Checkout</h1>
        <p>Standard delivery is free from €100.</p>
      </header>

      <div class="checkout">
        <section class="panel" aria-labelledby="summary">
          <h2 id="summary">Your order</h2>
          <ul>
            ${items.map(line)}
          </ul>
          <dl>
            <div>
              <dt>Goods</dt>
              <dd>${money('goods')}</dd>
            </div>
            <div>
              <dt>Delivery</dt>
              <dd>${money('delivery')}</dd>
            </div>
            <div>
              <dt>Gift wrapping</dt>
              <dd>${money('wrapping')}</dd>
            </div>
            <div class="total" aria-live="polite" aria-atomic="true">
              <dt>Total</dt>
              <dd>${money('total')}</dd>
            </div>
          </dl>
          <small>Prices include VAT.</small>
        </section>

        <ui-form class="panel" json>
          <form id="order" action="/api/orders" aria-label="Checkout">
            <fieldset>
              <legend>Address</legend>
              <div class="pair">
                <ui-input
                  label="Full name"
                  name="address.name"
                  autocomplete="shipping name"
                  data-value-missing="Enter a name."
                  required
                ></ui-input>
                <ui-input
                  label="Email"
                  name="email"
                  type="email"
                  autocomplete="email"
                  data-invalid="Enter an email address."
                  required
                ></ui-input>
              </div>
              <ui-input
                label="Street and number"
                name="address.street"
                autocomplete="shipping address-line1"
                data-value-missing="Enter a street."
                required
              ></ui-input>
              <div class="pair">
                <ui-input
                  label="Postcode"
                  name="address.postcode"
                  autocomplete="shipping postal-code"
                  data-value-missing="Enter a postcode."
                  required
                ></ui-input>
                <ui-input
                  label="Town"
                  name="address.town"
                  autocomplete="shipping address-level2"
                  data-value-missing="Enter a town."
                  required
                ></ui-input>
              </div>
              <ui-select
                label="Country"
                name="address.country"
                autocomplete="shipping country"
                placeholder="Choose a country"
                data-value-missing="Choose a country."
                required
              >
                <ui-option value="AT">Austria</ui-option>
                <ui-option value="FR">France</ui-option>
                <ui-option value="DE">Germany</ui-option>
                <ui-option value="IE">Ireland</ui-option>
                <ui-option value="PT">Portugal</ui-option>
              </ui-select>
            </fieldset>

            <fieldset>
              <legend>Delivery</legend>
              <ui-radio-group label="Speed" name="speed" bind="basket.speed">
                <ui-radio value="standard">Standard, 3 to 5 days</ui-radio>
                <ui-radio value="express">Express, 1 or 2 days</ui-radio>
              </ui-radio-group>
              <ui-date-picker
                label="Hold it until"
                name="holdUntil"
                min="${inAWeek}"
                disabled-weekdays="sun"
                hint="If you are away: a week or more from now, and not a Sunday."
              ></ui-date-picker>
              <ui-switch name="isGift" bind="basket.isGift">Wrap it as a gift</ui-switch>
            </fieldset>

            <fieldset>
              <legend>Payment</legend>
              <ui-input
                label="Card number"
                name="card.number"
                autocomplete="cc-number"
                inputmode="numeric"
                pattern=" *(\\d *){13,19}"
                data-invalid="Enter the long number on the card."
                required
              ></ui-input>
              <div class="pair">
                <ui-input
                  label="Expiry"
                  name="card.expiry"
                  autocomplete="cc-exp"
                  placeholder="MM/YY"
                  pattern="(0?[1-9]|1[0-2]) ?/ ?(20)?\\d\\d"
                  data-invalid="Enter it as MM/YY."
                  required
                ></ui-input>
                <ui-input
                  label="Security code"
                  name="card.code"
                  autocomplete="cc-csc"
                  inputmode="numeric"
                  pattern="\\d{3,4}"
                  data-invalid="Enter 3 or 4 digits."
                  required
                ></ui-input>
              </div>
            </fieldset>

            <ui-button variant="primary" size="large"><span>Pay ${money('total')}</span></ui-button>
          </form>

          <div slot="success">
            <ui-icon name="check"></ui-icon>
            <h2 tabindex="-1">Thank you for your order</h2>
            <p>Its reference is <b id="reference"></b>. The receipt is on its way.</p>
          </div>
        </ui-form>
      </div>

      <footer>
        <p>Nothing leaves this page. Pay with 4242 4242 4242 4242, or see 4000 0000 0000 0002 declined.</p>
      </footer>
    </main>

    <script type="module">
      import { store, watch } from '@org/widgets/store';

      function totals() {
        if (!store.basket) return undefined;
        const { items, speed, isGift } = store.basket;
        const lines = items.map(({ price, quantity }) => price * quantity);
        const goods = lines.reduce((sum, line) => sum + line);
        const delivery = speed === 'express' ? 11.9 : goods < 100 ? 4.9 : 0;
        const wrapping = isGift ? 3 : 0;
        return { lines, goods, delivery, wrapping, total: goods + delivery + wrapping };
      }

      const form = document.querySelector('ui-form');
      store.totals = totals();
      const stop = watch(totals, (now) => (form.isConnected ? (store.totals = now) : stop()));

      form.rules = {
        'card.expiry'(expiry) {
          const [month, year] = expiry.split('/').map(Number);
          return new Date(2000 + (year % 100), month) <= new Date() && 'This card has expired.';
        },
      };
      form.addEventListener('ui-complete', async ({ detail }) => {
        form.querySelector('#reference').textContent = detail.response.reference;
        for (const quantity of document.querySelectorAll('[form=order]')) quantity.disabled = true;
        // The button that had the focus is about to be hidden.
        await form.updateComplete;
        form.querySelector('[slot=success] h2').focus();
      });
    </script>
  `,
  { arrange: 'wide', fixtures, state: { basket: { items, speed: 'standard', isGift: false } } },
);
