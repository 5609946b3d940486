import { focused, focusFirst } from '../element/focus.js';

/** The parent that events go to, through slots and shadow roots. */
export function parentOf(node: Node): Node | undefined {
  return (node as Element).assignedSlot ?? node.parentNode ?? (node as ShadowRoot).host;
}

/** Of a group of radio buttons, Tab stops at the chosen one only. */
export function isPassedOver(element: Element): boolean {
  if (!element.matches('input[type=radio][name]:not(:checked)')) return false;
  const { name, form } = element as HTMLInputElement;
  const chosen = (element.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>('[type=radio]:checked');
  return [...chosen].some((one) => one.name === name && one.form === form);
}

/** What Tab may reach under a node, in order. Some may turn out to be hidden or disabled. */
export function tabStops(root: Node): Element[] {
  const assigned = (root as HTMLSlotElement).assignedElements?.() ?? [];
  const children = assigned.length ? assigned : [...(((root as Element).shadowRoot ?? root) as ParentNode).children];
  return children.flatMap((child) => {
    const { tabIndex, contentEditable } = child as HTMLElement;
    const isStop = (tabIndex >= 0 || contentEditable === 'true') && !isPassedOver(child);
    return isStop ? [child, ...tabStops(child)] : tabStops(child);
  });
}

/**
 * A native modal lets Tab out to the browser's toolbar, or to the page around its frame. Called on Tab's keydown, this
 * puts one more stop at the end for the length of that key, so that the browser still decides the order.
 */
export function wrapTab(event: KeyboardEvent): void {
  const dialog = event.currentTarget as HTMLElement;
  const end = Object.assign(document.createElement('span'), { tabIndex: 0 });
  const goRound = (): void => {
    const stops = tabStops(dialog).filter((one) => one !== end);
    focusFirst([...(event.shiftKey ? stops.reverse() : stops), dialog]);
  };
  // Nothing inside the dialog comes before the dialog itself.
  if (event.shiftKey && focused() === dialog) {
    event.preventDefault();
    return goRound();
  }
  end.style.position = 'fixed';
  end.addEventListener('focus', goRound);
  dialog[event.shiftKey ? 'prepend' : 'append'](end);
  setTimeout(() => end.remove());
}

/** The focused element and those around it, nearest first. They are noted early, since it may be removed. */
export function focusTrail(): Node[] {
  const trail: Node[] = [];
  for (let node: Node | null | undefined = focused(); node && node !== document.body; node = parentOf(node))
    trail.push(node);
  return trail;
}

/** Focuses where a trail began, or if all those have gone, the first control in the nearest thing that was around one. */
export function retrace(trails: Node[][]): void {
  const options = { preventScroll: true };
  // Safari would focus what has just lost its slot.
  const focusShown = (all: Element[]): boolean =>
    focusFirst(
      all.filter((one) => one.checkVisibility()),
      options,
    );
  if (focusShown(trails.flatMap((trail) => trail.slice(0, 1) as Element[]))) return;
  trails.flat().some((node) => node.isConnected && focusShown(tabStops(node)));
}
