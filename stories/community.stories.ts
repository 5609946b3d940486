import type { StoryObj } from '@storybook/web-components-vite';
import { bareStage, windowStage } from '../.storybook/bare-stage.js';
import type { Meta } from '../.storybook/story.js';
import baseline from '../dist/themes/baseline.css?raw';
import defaultTheme from '../dist/themes/default.css?raw';
import styles from '../examples/community/community.css?raw';
import page from '../examples/community/index.html?raw';
import { fixtures } from '../src/data/fixtures.js';

export default { title: 'Examples/Community', tags: ['!autodocs', 'page'] } satisfies Meta;

const files = import.meta.glob<object>('../examples/community/*.json', { import: 'default', eager: true });

/** The app saves its store and owns its window's address, so it gets a window that no other story uses. */
export const Community: StoryObj = {
  render: (_, { globals }) => windowStage('examples-community--app', 'Community', globals),
};

/** What that window shows: the files of examples/community, with its JSON answered in the page. */
export const App: StoryObj = {
  tags: ['!dev'],
  render() {
    const pathOf = (file: string): string => new URL(file.split('/').at(-1)!, location.href).pathname;
    fixtures(Object.fromEntries(Object.entries(files).map(([file, data]) => [`GET ${pathOf(file)}`, data])));
    // The toolbar's theme wins over the layered one, and the app's background over Storybook's.
    const sheets = `@layer { ${defaultTheme} } ${baseline} ${styles} body { background: var(--ui-color-page) }`;
    return bareStage(Object.assign(document.createElement('style'), { textContent: sheets }));
  },
  async play({ canvasElement }) {
    // As in a page of its own, the script's guard is there before the first navigation.
    await import('../examples/community/community.js');
    const { body } = new DOMParser().parseFromString(page, 'text/html');
    canvasElement.querySelector('.stage')!.append(...body.childNodes);
  },
};
