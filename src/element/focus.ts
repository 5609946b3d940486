/** What really has the focus, through open shadow roots. */
export function focused(page: Document = document): HTMLElement | null {
  let element = page.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element as HTMLElement | null;
}

/** Focuses the first of these that will take it, and tells whether one did. */
export function focusFirst(candidates: Iterable<Element>, options?: FocusOptions): boolean {
  return [...candidates].some((one) => {
    (one as HTMLElement).focus(options);
    // The selector matches nothing while the window is in the background.
    return one.matches(':focus-within') || one.contains((one.getRootNode() as Document).activeElement);
  });
}

/** Lets a plain element take the focus until it next loses it. Left so for good, any click on its text would focus it. */
export function allowFocusOnce(element: HTMLElement): void {
  element.tabIndex = -1;
  element.addEventListener('blur', () => element.removeAttribute('tabindex'), { once: true });
}
