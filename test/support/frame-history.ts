import { engine } from './capabilities.js';

/**
 * Call it once a frame that will go Back has loaded. WebKit's history entry remembers frames that have gone, and then
 * cannot move a new one, so this starts a clean entry.
 */
export function startFrameHistory(): void {
  if (engine === 'webkit') history.pushState(null, '');
}
