import type { StoryObj } from '@storybook/web-components-vite';
import { bareStage, windowStage } from '../.storybook/bare-stage.js';
import type { Meta } from '../.storybook/story.js';
import evergreen from '../dist/themes/evergreen.css?raw';
import marigold from '../dist/themes/marigold.css?raw';
import hostStyles from '../examples/loyalty/host.css?raw';
import page from '../examples/loyalty/index.html?raw';
import viewStyles from '../examples/loyalty/views/views.css?raw';
import { fixtures } from '../src/data/fixtures.js';

export default { title: 'Examples/Loyalty', tags: ['!autodocs', 'page'] } satisfies Meta;

const files = import.meta.glob<string>(['../examples/loyalty/**/*.json', '../examples/loyalty/views/*.html'], {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** The host page restyles everything and the flow owns the address, so they get a window that no other story uses. */
function inWindow(brand: string): StoryObj['render'] {
  return (_, { globals }) => windowStage('examples-loyalty--app', 'Loyalty programme', globals, `&brand=${brand}`);
}

/** Sign in, see points, comment. */
export const Evergreen: StoryObj = { render: inWindow('evergreen') };

/** The same flow under another theme. Its overlay adds a coupon after the comment. */
export const Marigold: StoryObj = { render: inWindow('marigold') };

/** What those windows show: the files of examples/loyalty, answered in the page. */
export const App: StoryObj = {
  tags: ['!dev'],
  render() {
    // The browser loads a stylesheet itself, so no fixture can answer for it.
    const sheet = URL.createObjectURL(new Blob([viewStyles], { type: 'text/css' }));
    const routes = Object.entries(files).map(([file, text]) => [
      `GET ${new URL(file.replace('../examples/loyalty/', ''), location.href).pathname}`,
      new Response(text.replace('views/views.css', sheet)),
    ]);
    fixtures(Object.fromEntries(routes));
    return bareStage(
      Object.assign(document.createElement('style'), { textContent: evergreen + marigold + hostStyles }),
    );
  },
  async play({ canvasElement }) {
    const { body } = new DOMParser().parseFromString(page, 'text/html');
    canvasElement.querySelector('.stage')!.append(...body.childNodes);
    await import('../examples/loyalty/loyalty.js');
  },
};
