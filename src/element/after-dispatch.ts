/**
 * Runs `act` as the browser runs a default action: straight after the event's last listener, and only if none of them
 * cancelled it. Call it from a listener of the event.
 */
export function afterDispatch(event: Event, act: () => void): void {
  const path = event.composedPath();
  let done = false;
  const finish = (): void => {
    if (done) return;
    done = true;
    clearTimeout(timer);
    for (const node of path) node.removeEventListener(event.type, check);
    if (!event.defaultPrevented) act();
  };
  // Being added last, these run last at each node.
  const check = (seen: Event): void => {
    if (seen === event && (event.cancelBubble || !event.bubbles || event.currentTarget === path.at(-1))) finish();
  };
  for (const node of path) node.addEventListener(event.type, check);
  // After `stopImmediatePropagation` no listener hears of the event again.
  const timer = setTimeout(finish);
}
