import { focused } from '../element/focus.js';
import { isInside } from './layers.js';

/** The control itself, where a tooltip or an overlay with a trigger, which have no box, is wrapped around it. */
export function controlOf(element: Element | null): HTMLElement | null {
  if (element?.localName === 'ui-tooltip') return controlOf(element.firstElementChild);
  return (element && triggerOf(element)) ?? (element as HTMLElement | null);
}

/** The control in a host's `trigger` slot. */
export function triggerOf(host: Element): HTMLElement | null {
  return controlOf(host.querySelector(':scope > [slot=trigger]'));
}

/** Tells screen readers what the trigger opens, and whether that shows. */
export function describeTrigger(host: Element & { open: boolean }, popup: 'dialog' | 'menu'): void {
  triggerOf(host)?.setAttribute('aria-haspopup', popup);
  triggerOf(host)?.setAttribute('aria-expanded', String(host.open));
}

/** Call it before a panel goes, or the focus inside it would fall to the top of the page. */
export function returnFocus(host: Element, to: HTMLElement | null | undefined): void {
  const panel = host.shadowRoot?.querySelector('[popover]');
  if (panel && isInside(focused(), panel)) to?.focus({ preventScroll: true });
}

/** The element with `data-close` that a click was on, if it belongs to the listening overlay and not to one inside it. */
export function closerOf(event: Event): Element | undefined {
  const path = event.composedPath() as Element[];
  const overlay = path.findIndex((node) => node.matches?.('[popover], dialog'));
  return path
    .slice(0, path[overlay] === event.currentTarget ? overlay : 0)
    .find((node) => node.matches?.('[data-close]'));
}
