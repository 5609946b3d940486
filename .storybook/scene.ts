import { FORCE_REMOUNT } from 'storybook/internal/core-events';
import { addons } from 'storybook/preview-api';
import { fixtures } from '../src/data/fixtures.js';
import { batch, store } from '../src/store/index.js';
import { startReport } from './panels/report.js';
import type { Setting } from './story.js';

let current: string | undefined;
let removeFixtures: (() => void) | undefined;

addons.getChannel().on(FORCE_REMOUNT, () => (current = undefined));

/** Gives a story its own store and fixtures in place of the last one's. A change of control or toolbar keeps them. */
export function setScene(name: string, { state = {}, fixtures: routes = {} }: Setting): void {
  if (name === current) return;
  current = name;
  // The last story's elements would answer the change, perhaps with a request that nothing serves now.
  document.querySelector('#storybook-root')?.replaceChildren();
  removeFixtures?.();
  removeFixtures = fixtures(routes);
  batch(() => {
    // The router keeps `route` in step with the address, whichever story is showing.
    for (const branch of Object.keys(store)) if (branch !== 'route') Reflect.deleteProperty(store, branch);
    Object.assign(store, structuredClone(state));
  });
  startReport();
}
