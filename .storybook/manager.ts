import { createElement as h } from 'react';
import { AddonPanel } from 'storybook/internal/components';
import { GLOBALS_UPDATED, SET_GLOBALS } from 'storybook/internal/core-events';
import { addons, types } from 'storybook/manager-api';
import { brand, systemIsDark } from './brand.js';
import { EventsPanel } from './panels/events-panel.js';
import { followPreview } from './panels/feed.js';
import { StorePanel } from './panels/store-panel.js';

addons.setConfig({
  theme: brand('system'),
  // Storybook would capitalise Every Word of a story's name.
  sidebar: {
    renderLabel: ({ type, name, id }) =>
      type === 'story' && !id.startsWith('guides-') ? name[0] + name.slice(1).toLowerCase() : name,
  },
  layoutCustomisations: {
    // The pages in stories/ have nothing to control.
    showPanel: ({ index, storyId }, isShown) => !index?.[storyId]?.tags.includes('page') && isShown,
  },
});

addons.register('widgets/scheme', (api) => {
  const follow = ({ globals }: { globals: { scheme?: string } }): void =>
    api.setOptions({ theme: brand(globals.scheme) });
  systemIsDark.addEventListener('change', () => follow({ globals: api.getGlobals() }));
  api.on(SET_GLOBALS, follow);
  api.on(GLOBALS_UPDATED, follow);
});

addons.register('widgets/panels', (api) => {
  followPreview(api);
  for (const [title, panel] of Object.entries({ Store: StorePanel, Events: EventsPanel })) {
    addons.add(`widgets/${title.toLowerCase()}`, {
      type: types.PANEL,
      title,
      render: ({ active = false }) => h(AddonPanel, { active, children: h(panel) }),
    });
  }
});
