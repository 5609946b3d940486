import type { ReactiveElement } from 'lit';
import { keyOf, type Stored } from '../../src/discussion/comment.js';
import { allowFocusOnce } from '../../src/element/focus.js';

export type Panel = 'reply' | 'edit' | 'delete';

/** A comment itself, one of its buttons, or where focus starts in the panel that the button opens. */
type Spot = 'comment' | Panel | `${Panel}-panel`;

/** The name of a comment's draft in the store, and the `data-spot` of what can take focus. */
export function spot(name: Spot, comment: Stored): string {
  return `${name}:${keyOf(comment)}`;
}

/** After the next update, focuses the first of the spots that is there, or else the card. */
export async function focusOn(host: ReactiveElement, ...spots: string[]): Promise<void> {
  await host.updateComplete;
  const all = [...host.renderRoot.querySelectorAll<HTMLElement>('[data-spot]')];
  const byName = new Map(all.map((element) => [element.dataset.spot, element]));
  const target = byName.get(spots.find((name) => byName.has(name)) ?? 'card')!;
  if (target.localName.includes('-')) await (target as ReactiveElement).updateComplete;
  else allowFocusOnce(target);
  target.focus();
}

/** Notes where focus is. The function says whether it is still there or has been dropped, and so is ours to move. */
export function holdFocus(host: ReactiveElement): () => boolean {
  const root = host.shadowRoot!;
  const before = root.activeElement;
  return () => {
    const { activeElement, body } = host.ownerDocument;
    return host.isConnected && (activeElement === body || (!!before && root.activeElement === before));
  };
}
