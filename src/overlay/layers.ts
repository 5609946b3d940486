import { afterDispatch } from '../element/after-dispatch.js';
import { isComposing } from '../element/keys.js';
import { shared } from '../store/shared.js';
import { parentOf } from './tab-stops.js';

export type CloseReason = 'escape' | 'outside' | 'focus' | 'button';

/** Something open above the page. */
export interface Layer {
  /** A press or the focus in any of these is inside it. The first is what shows. */
  parts(): (Element | null | undefined)[];
  /** Nothing outside it reaches the layers below. It deals with its own backdrop. */
  isModal?: boolean;
  dismiss(reason: CloseReason): void;
  /** A modal hears of each press that gets as far as it: with no target if the press has closed a layer above. */
  pressed?(target?: EventTarget): void;
}

const EVENTS = ['keydown', 'pointerdown', 'focusin'];

/** Innermost last. Every copy of the library shares it, and it listens only while something is open. */
const stack = shared('layers', () => ({ layers: [] as Layer[], handleEvent }));

function handleEvent(event: Event): void {
  const path = event.composedPath();
  if (event.type === 'keydown') return onKeyDown(event as KeyboardEvent);
  const top = stack.layers.at(-1);
  for (const layer of stack.layers.toReversed()) {
    if (event.type === 'pointerdown') layer.pressed?.(layer === top ? path[0] : undefined);
    if (layer.isModal || layer.parts().some((part) => path.includes(part!))) return;
    layer.dismiss(event.type === 'focusin' ? 'focus' : 'outside');
  }
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.key !== 'Escape' || isComposing(event)) return;
  const layer = stack.layers.findLast((one) => one.parts()[0]?.checkVisibility());
  if (!layer) return;
  // The page may have opened a dialog of its own above ours.
  const dialog = (event.composedPath() as Element[]).find((node) => node.matches?.('dialog:modal'));
  if (dialog && !isInside(layer.parts()[0], dialog)) return;
  // Whatever is inside gets the key first. Cancelling it then keeps a native dialog around the layer open.
  afterDispatch(event, () => {
    event.preventDefault();
    if (!event.repeat && stack.layers.includes(layer)) layer.dismiss('escape');
  });
}

/** Follows slots and shadow roots, as events do. */
export function isInside(node: Node | null | undefined, ancestor: Node): boolean {
  return !!node && (node === ancestor || isInside(parentOf(node), ancestor));
}

/** Puts a layer on top, where Escape and a press outside reach it first. Returns the function that takes it off. */
export function addLayer(layer: Layer): () => void {
  stack.layers.push(layer);
  for (const type of EVENTS) addEventListener(type, stack, true);
  return () => {
    stack.layers = stack.layers.filter((one) => one !== layer);
    if (!stack.layers.length) for (const type of EVENTS) removeEventListener(type, stack, true);
  };
}

/** Fires the cancellable `ui-request-close`, and tells whether closing may go ahead. */
export function mayClose(host: Element, reason: CloseReason): boolean {
  return host.dispatchEvent(new CustomEvent('ui-request-close', { detail: { reason }, cancelable: true }));
}
