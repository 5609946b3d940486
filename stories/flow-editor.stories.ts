import { example, html, type Meta } from '../.storybook/story.js';
import './flow-editor/flow-editor.js';
import './flow-editor/flow-editor.scss';
import { BACK_END } from './flow-editor/sample.js';
import './pages.scss';

export default { title: 'Flows/Live editor', tags: ['!autodocs', 'page'] } satisfies Meta;

export const LiveEditor = example(
  html`
    <main class="page">
      <header lang="en" dir="ltr">
        <h1>Change what happens next</h1>
        <p>Edit the JSON and the flow runs again. Try giving the coupon for three stars, or misspell a state.</p>
      </header>
      <flow-editor></flow-editor>
    </main>
  `,
  { fixtures: BACK_END },
);
