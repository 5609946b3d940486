import { expect } from '@open-wc/testing';

const errors: string[] = [];

/**
 * Waits for the page that `start` loads, then collects what it throws or logs until the frame is removed. WebKit then
 * fails the imports that were under way, so late that the page's report of them would count against the next test.
 */
export async function loadWatched(frame: HTMLIFrameElement, start: () => void): Promise<void> {
  await new Promise((loaded) => ((frame.onload = loaded), start()));
  const page = frame.contentWindow as typeof window;
  const add = (...parts: unknown[]): void => {
    if (frame.isConnected) errors.push(parts.map(String).join(' '));
  };
  page.addEventListener('error', ({ message }) => add(message));
  page.addEventListener('unhandledrejection', ({ reason }) => add(reason));
  page.console.warn = page.console.error = add;
}

/** Fails with what was collected since the last call, if anything. */
export function expectNoErrors(): void {
  const found = errors.splice(0);
  expect(found, found.join('\n')).to.eql([]);
}
