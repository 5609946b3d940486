import { example, html, type Meta } from '../.storybook/story.js';
import './pages.scss';
import './theme-builder/theme-builder.js';
import './theme-builder/theme-builder.scss';

export default { title: 'Theme builder', tags: ['!autodocs', 'page'] } satisfies Meta;

export const ThemeBuilder = {
  name: 'Theme builder',
  ...example(
    html`
      <main class="page">
        <header lang="en" dir="ltr">
          <h1>Theme builder</h1>
          <p>Pick one colour. Light, dark and readable text all follow from it.</p>
        </header>
        <theme-builder></theme-builder>
      </main>
    `,
    { arrange: 'wide' },
  ),
};
