import { example, html, type Meta } from '../.storybook/story.js';
import './pages.scss';
import { amara, mei, tomas } from './people.js';

export default { title: 'Welcome', tags: ['!autodocs', 'page'] } satisfies Meta;

function comment({ id, name, avatar }: typeof mei, minutesAgo: number, text: string): object {
  return { author: { id, name, avatar }, text, createdAt: new Date(Date.now() - minutesAgo * 60_000).toISOString() };
}

const comments = {
  tide: comment(tomas, 95, 'Is the cliff path open at high tide?'),
  answer: { ...comment(amara, 12, 'It is. Only the beach steps flood.'), parentId: 'tide' },
};

export const Welcome = example(
  html`
    <main class="page">
      <header lang="en" dir="ltr">
        <h1>One tag each. One store for all.</h1>
        <p>Edit the form and the card follows. Post a comment and it joins the thread. No element knows another.</p>
      </header>

      <div class="demo">
        <form class="panel" aria-label="Your profile">
          <ui-input label="Name" name="name" bind="member.name" required></ui-input>
          <ui-input label="Headline" name="headline" bind="member.headline"></ui-input>
          <ui-input label="Location" name="location" bind="member.location" clearable>
            <ui-icon slot="prefix" name="location"></ui-icon>
          </ui-input>
          <ui-textarea label="About you" name="bio" bind="member.bio"></ui-textarea>
        </form>

        <profile-card bind="member">
          <ui-button slot="actions" id="next-picture"><ui-icon name="edit"></ui-icon> Change picture</ui-button>
        </profile-card>

        <section aria-label="Discussion">
          <discussion-input thread="coast"></discussion-input>
          <discussion-area thread="coast"></discussion-area>
        </section>
      </div>

      <footer lang="en" dir="ltr">
        <p>It takes three lines, and no build step.</p>
        <pre><code>&lt;<b>script</b> type=<i>"module"</i> src=<i>"node_modules/@org/widgets/dist/cdn/autoload.js"</i>>&lt;/<b>script</b>></code>
          <code>&lt;<b>ui-input</b> label=<i>"Name"</i> bind=<i>"member.name"</i>>&lt;/<b>ui-input</b>></code>
          <code>&lt;<b>profile-card</b> bind=<i>"member"</i>>&lt;/<b>profile-card</b>></code></pre>
      </footer>
    </main>

    <script type="module">
      import { store } from '@org/widgets/store';

      const pictures = ['pictures/amara.svg', 'pictures/mei.svg', 'pictures/tomas.svg', ''];
      document.querySelector('#next-picture').addEventListener('click', () => {
        store.member.avatar = pictures[(pictures.indexOf(store.member.avatar) + 1) % pictures.length];
      });
    </script>
  `,
  { arrange: 'wide', state: { member: amara, discussions: { threads: { coast: { comments } } } } },
);
