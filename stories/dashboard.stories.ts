import type { StoryObj } from '@storybook/web-components-vite';
import { bareStage, windowStage } from '../.storybook/bare-stage.js';
import type { Meta } from '../.storybook/story.js';
import baseline from '../dist/themes/baseline.css?raw';
import defaultTheme from '../dist/themes/default.css?raw';
import styles from '../examples/dashboard/dashboard.css?raw';
import page from '../examples/dashboard/index.html?raw';

export default { title: 'Examples/Dashboard', tags: ['!autodocs', 'page'] } satisfies Meta;

/** The app keeps its filters in its window's address, so it gets a window that no other story uses. */
export const Dashboard: StoryObj = {
  render: (_, { globals }) => windowStage('examples-dashboard--app', 'Dashboard', globals),
};

/** What that window shows: the files of examples/dashboard. */
export const App: StoryObj = {
  tags: ['!dev'],
  render() {
    // The toolbar's theme wins over the layered one.
    const sheets = `@layer { ${defaultTheme} } ${baseline} ${styles}`;
    return bareStage(Object.assign(document.createElement('style'), { textContent: sheets }));
  },
  async play({ canvasElement }) {
    const { body } = new DOMParser().parseFromString(page, 'text/html');
    canvasElement.querySelector('.stage')!.append(...body.childNodes);
    // As in a page of its own, the markup is there before the script looks for it.
    await import('../examples/dashboard/dashboard.js');
  },
};
