import { shared } from '../store/shared.js';
import { Navigator, type Guard, type Screen, type StartOptions } from './navigator.js';

/** What every copy of the library on a page shares about routing. */
export const routing = shared('routing', () => ({
  guards: new Set<Guard>(),
  navigator: undefined as Navigator | undefined,
}));

/** Puts a navigator in charge, in place of any other. */
export function takeCharge(options: StartOptions, screen?: Screen): Navigator {
  if (!globalThis.history) throw new Error('The router needs a browser. On a server, give renderHtml() the URL.');
  routing.navigator?.stop();
  return (routing.navigator = new Navigator(options, routing.guards, screen));
}

export function resign(navigator: Navigator): void {
  if (routing.navigator !== navigator) return;
  navigator.stop();
  routing.navigator = undefined;
}
