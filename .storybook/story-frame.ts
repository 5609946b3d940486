import type { Globals } from 'storybook/internal/types';
import { initialGlobals } from './toolbar.js';

/** A story in a window of its own, with the toolbar's choices. `query` adds to its address. */
export function storyFrame(id: string, title: string, globals: Globals, query: string = ''): HTMLIFrameElement {
  // Nothing would show the results of an accessibility check in the frame.
  const choices = [...Object.keys(initialGlobals).map((key) => `${key}:${globals[key]}`), 'a11y.manual:!true'];
  const frame = Object.assign(document.createElement('iframe'), { title, loading: 'lazy' });
  frame.src = `iframe.html?id=${id}&viewMode=story&globals=${choices.join(';')}${query}`;
  return frame;
}
