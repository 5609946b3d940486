/**
 * Adds to `errors` what the frame's present page throws or logs, until the frame is removed. WebKit then fails the
 * imports that were under way, so late that the page's report of them would count against the next test.
 */
export function collectErrors(frame: HTMLIFrameElement, errors: string[]): void {
  const page = frame.contentWindow as typeof window;
  const add = (...parts: unknown[]): void => {
    if (frame.isConnected) errors.push(parts.join(' '));
  };
  page.addEventListener('error', ({ message }) => add(message));
  page.addEventListener('unhandledrejection', ({ reason }) => add(reason));
  page.console.warn = page.console.error = add;
}
