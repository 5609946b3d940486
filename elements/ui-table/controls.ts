const NATIVE = 'a[href], button, input, select, textarea, summary, [tabindex], [contenteditable]';

/** What takes focus for an element: itself, or the first control in its shadow root. */
export function focusTarget(element: Element): HTMLElement | undefined {
  for (const inner of element.shadowRoot?.querySelectorAll('*') ?? []) {
    const target = focusTarget(inner);
    if (target) return target;
  }
  return element.matches(NATIVE) ? (element as HTMLElement) : undefined;
}

/** The links, buttons and fields that a `render` function has put in a cell. */
export function controlsIn(cell: Element): HTMLElement[] {
  return [...cell.querySelectorAll<HTMLElement>('*')].filter(
    (element) => element.shadowRoot?.delegatesFocus || focusTarget(element),
  );
}

/** Focuses the first of these that will take it: some are disabled or hidden. */
export function focusFirst(controls: HTMLElement[]): boolean {
  return controls.some((control) => {
    focusTarget(control)?.focus();
    return (control.getRootNode() as ShadowRoot).activeElement === control;
  });
}

/** A grid is one stop for Tab, however many controls it holds. */
export function leaveTabOrder(root: ParentNode): void {
  for (const cell of root.querySelectorAll('.custom')) {
    for (const control of controlsIn(cell)) if (control.getAttribute('tabindex') !== '-1') control.tabIndex = -1;
  }
}
