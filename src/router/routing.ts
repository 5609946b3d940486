import { shared } from '../store/shared.js';
import { Navigator, type Guard, type Screen, type StartOptions } from './navigator.js';

/** What every copy of the library on a page shares about routing. */
export const routing = shared('routing', () => ({
  guards: new Set<Guard>(),
  navigator: undefined as Navigator | undefined,
  /** Those who wait for a navigator. */
  early: [] as (() => void)[],
}));

/** Puts a navigator in charge, in place of any other. */
export function takeCharge(options: StartOptions, screen?: Screen): Navigator {
  if (!globalThis.history) throw new Error('The router needs a browser. On a server, give renderHtml() the URL.');
  routing.navigator?.stop();
  for (const resume of routing.early.splice(0)) resume();
  return (routing.navigator = new Navigator(options, routing.guards, screen));
}

/** Waits for the page's `<ui-router>`, if it has one, since only that knows the routes. */
export async function started(): Promise<Navigator> {
  if (globalThis.document?.readyState === 'loading')
    await new Promise((parsed) => document.addEventListener('DOMContentLoaded', parsed));
  if (!routing.navigator && globalThis.document?.querySelector('ui-router'))
    await new Promise<void>((resume) => routing.early.push(resume));
  return routing.navigator ?? takeCharge({});
}

export function resign(navigator: Navigator): void {
  if (routing.navigator !== navigator) return;
  navigator.stop();
  routing.navigator = undefined;
}
