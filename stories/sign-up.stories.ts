import { example, html, type Meta } from '../.storybook/story.js';
import type { Fixture } from '../src/data/fixtures.js';
import { pause } from '../src/data/request.js';
import './pages.scss';
import './patterns.scss';

export default { title: 'Patterns/Sign-up', tags: ['!autodocs', 'page'] } satisfies Meta;

const TOWNS = ['Aberystwyth', 'Bath', 'Bristol', 'Edinburgh', 'Keswick', 'Penzance', 'Sheffield', 'Ynys Môn'];

const fixtures: Record<string, Fixture> = {
  async 'GET /api/usernames/:name'({ params }) {
    await pause(400);
    return { isTaken: ['amara', 'mei', 'tomas'].includes(params.name!.toLowerCase()) };
  },
  async 'POST /api/pictures'() {
    await pause(1200);
    return { id: 'picture-31' };
  },
  async 'POST /api/members'({ body }) {
    await pause(1200);
    const isKnown = (body as { email: string }).email.toLowerCase() === 'mei@example.org';
    const errors = { email: 'There is already an account for this address.' };
    return isKnown ? Response.json({ errors }, { status: 422 }) : { id: 31 };
  },
};

export const SignUp = example(
  html`
    <main class="page pattern narrow">
      <header>
        <h1>Join Waymark</h1>
        <p>Find people to walk with, most weekends of the year.</p>
      </header>

      <ui-form class="panel" json>
        <form action="/api/members" aria-label="Sign up">
          <fieldset>
            <legend>Your account</legend>
            <ui-input
              label="Full name"
              name="name"
              autocomplete="name"
              data-value-missing="Enter your name."
              required
            ></ui-input>
            <ui-input
              label="Email"
              name="email"
              type="email"
              autocomplete="email"
              data-invalid="Enter an address such as noor@example.org."
              required
            ></ui-input>
            <ui-input
              label="Username"
              name="username"
              autocomplete="username"
              pattern="\\w{3,20}"
              hint="Other members see this."
              data-invalid="Use 3 to 20 letters or digits."
              required
            >
              <span slot="prefix">@</span>
            </ui-input>
            <div class="pair">
              <ui-input
                label="Password"
                name="password"
                type="password"
                autocomplete="new-password"
                minlength="10"
                hint="At least 10 characters."
                data-value-missing="Choose a password."
                data-too-short="This is too short."
                revealable
                required
              ></ui-input>
              <ui-input
                label="Password again"
                name="confirmation"
                type="password"
                autocomplete="new-password"
                data-match="password"
                data-value-missing="Repeat the password."
                data-invalid="The passwords differ."
                revealable
                required
              ></ui-input>
            </div>
          </fieldset>

          <fieldset>
            <legend>Your profile, if you like</legend>
            <div class="pair">
              <ui-combobox label="Nearest town" name="town" autocomplete="address-level2" free-text>
                ${TOWNS.map((town) => `<ui-option>${town}</ui-option>`)}
              </ui-combobox>
              <ui-date-picker
                label="Date of birth"
                name="birthday"
                autocomplete="bday"
                max="${new Date().toISOString().slice(0, 10)}"
              ></ui-date-picker>
            </div>
            <ui-file-upload
              label="Picture"
              name="picture"
              action="/api/pictures"
              accept="image/*"
              max-size="5 MB"
              hint="Up to 5 MB."
            ></ui-file-upload>
          </fieldset>

          <ui-checkbox name="agrees" data-value-missing="Agree to the code to join." required
            >I will follow the Countryside Code</ui-checkbox
          >
          <ui-button variant="primary" size="large">Create account</ui-button>
        </form>

        <div slot="success">
          <ui-icon name="check"></ui-icon>
          <h2 tabindex="-1">Welcome to the club</h2>
          <p>Follow the link that we have sent to <b id="address"></b>.</p>
        </div>
      </ui-form>

      <footer>
        <p>Nothing leaves this page. The username “mei” is taken, and the server already knows mei@example.org.</p>
      </footer>
    </main>

    <script type="module">
      import { request } from '@org/widgets/data';

      const form = document.querySelector('ui-form');
      form.rules = {
        async username(name, values, { signal }) {
          const { isTaken } = await request('/api/usernames/' + encodeURIComponent(name), { signal });
          return isTaken && 'This name is taken. Try another.';
        },
      };
      form.addEventListener('ui-complete', async ({ detail }) => {
        form.querySelector('#address').textContent = detail.values.email;
        // The button that had the focus is about to be hidden.
        await form.updateComplete;
        form.querySelector('[slot=success] h2').focus();
      });
    </script>
  `,
  { arrange: 'wide', fixtures },
);
// Named like its page, it takes one line in the sidebar.
SignUp.storyName = 'Sign-up';
