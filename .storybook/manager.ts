import { GLOBALS_UPDATED, SET_GLOBALS } from 'storybook/internal/core-events';
import { addons } from 'storybook/manager-api';
import { brand } from './brand.js';

addons.setConfig({
  theme: brand('system'),
  // Storybook would capitalise Every Word of a story's name.
  sidebar: { renderLabel: ({ type, name }) => (type === 'story' ? name[0] + name.slice(1).toLowerCase() : name) },
  layoutCustomisations: {
    // The pages in stories/ have nothing to control.
    showPanel: ({ index, storyId }, isShown) => !index?.[storyId]?.tags.includes('page') && isShown,
  },
});

addons.register('widgets/scheme', (api) => {
  const follow = ({ globals }: { globals: { scheme?: string } }): void =>
    api.setOptions({ theme: brand(globals.scheme) });
  api.on(SET_GLOBALS, follow);
  api.on(GLOBALS_UPDATED, follow);
});
