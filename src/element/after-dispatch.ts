/** How to finish with each event that is still awaited. */
const awaited = new Map<() => void, Event>();

/**
 * Runs `act` as the browser runs a default action: straight after the event's last listener, and only if none of them
 * cancelled it; otherwise `undo`. Call it from a listener of the event.
 */
export function afterDispatch(event: Event, act: () => void, undo?: () => void): void {
  const path = event.composedPath();
  const finish = (): void => {
    awaited.delete(finish);
    clearTimeout(timer);
    for (const node of path) node.removeEventListener(event.type, check);
    (event.defaultPrevented ? undo : act)?.();
  };
  // Being added last, these run last at each node.
  const check = (seen: Event): void => {
    if (seen === event && (event.cancelBubble || !event.bubbles || event.currentTarget === path.at(-1))) finish();
  };
  for (const node of path) node.addEventListener(event.type, check);
  // After `stopImmediatePropagation` no listener hears of the event again.
  const timer = setTimeout(finish);
  awaited.set(finish, event);
}

/** Clicks an element, and returns only once the click has had its effect, even if a listener stopped it short. */
export function clickNow(element: HTMLElement): void {
  HTMLElement.prototype.click.call(element);
  for (const [finish, event] of awaited) if (event.eventPhase === Event.NONE) finish();
}
