// Links between Storybook's pages. They are real addresses, but a plain click keeps Storybook and its toolbar as they are.
import { SELECT_STORY, STORY_RENDERED } from 'storybook/internal/core-events';
import { addons } from 'storybook/preview-api';

const isInStorybook = window.frameElement?.id === 'storybook-preview-iframe';
/** The heading to show once its page is there. */
let awaited = isInStorybook ? parent.location.hash.split('&')[0] : '';

function reveal(hash: string): void {
  const heading = document.getElementById(decodeURIComponent(hash.slice(1)));
  if (!heading) return;
  heading.tabIndex = -1;
  heading.focus({ preventScroll: true });
  heading.scrollIntoView();
}

addons.getChannel().on(STORY_RENDERED, () => {
  if (awaited) reveal(awaited);
  awaited = '';
});

document.addEventListener('click', (event) => {
  const link = (event.target as Element).closest?.<HTMLAnchorElement>(
    'a[href^="./?path="], .docs a[href^="#"]:not(.stage *)',
  );
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  const isHere = link.getAttribute('href')!.startsWith('#');
  if (!isHere && !isInStorybook) return;
  event.preventDefault();
  if (isHere) return reveal(link.hash);
  awaited = link.hash;
  const storyId = new URLSearchParams(link.search).get('path')!.split('/').at(-1);
  // With `scrollTo`, Storybook would write the toolbar's choices after the # of its address, and lose them on a reload.
  addons.getChannel().emit(SELECT_STORY, { storyId });
});
