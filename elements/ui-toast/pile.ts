import { focused } from '../../src/element/focus.js';
import { isInside } from '../../src/overlay/layers.js';
import { parentOf } from '../../src/overlay/tab-stops.js';
import { shared } from '../../src/store/shared.js';
import type { UiToast } from './ui-toast.js';

const TICK = 100;
const GAP = 8;

interface Stay {
  /** Milliseconds that it has shown while nobody was attending to it. */
  elapsed: number;
  /** Marks its own place while it is inside a modal. */
  home?: Comment;
}

/** Only the topmost modal is not inert, so that is the one with the focus. */
function focusedModal(): Element | undefined {
  let node: Node | null | undefined = focused();
  while (node && !(node as Element).matches?.('dialog:modal')) {
    node = parentOf(node);
  }
  return (node as Element | null) ?? undefined;
}

/** The toasts that show, oldest first. One timer counts their time, stacks them, and keeps them above any modal. */
class Pile {
  readonly #stays = new Map<UiToast, Stay>();
  #timer?: ReturnType<typeof setInterval>;
  #modal?: Element;

  add(toast: UiToast): void {
    if (!this.#stays.has(toast)) this.#stays.set(toast, { elapsed: 0 });
    this.#timer ??= setInterval(() => this.#tick(), TICK);
    this.#arrange();
  }

  delete(toast: UiToast): void {
    const home = this.#stays.get(toast)?.home;
    if (!this.#stays.delete(toast)) return;
    if (toast.isConnected) home?.replaceWith(toast);
    home?.remove();
    if (this.#stays.size) return this.#arrange();
    clearInterval(this.#timer);
    this.#timer = this.#modal = undefined;
  }

  /** A toast whose modal was removed has gone with it, and must come back. */
  isAway(toast: UiToast): boolean {
    return !!toast.parentNode && !!this.#stays.get(toast)?.home?.isConnected;
  }

  #tick(): void {
    this.#arrange();
    // One that went would move the others out from under the pointer.
    if (document.hidden || [...this.#stays.keys()].some(({ panel }) => panel?.matches(':hover, :focus-within'))) return;
    for (const [toast, stay] of this.#stays)
      if (toast.open && toast.duration && (stay.elapsed += TICK) >= toast.duration) toast.close();
  }

  #arrange(): void {
    this.#modal = focusedModal() ?? (this.#modal?.matches(':modal') ? this.#modal : undefined);
    const panels: HTMLElement[] = [];
    for (const [toast, stay] of [...this.#stays].reverse()) {
      if (this.#modal && !isInside(toast, this.#modal)) {
        if (!stay.home) toast.before((stay.home = new Comment()));
        this.#modal.append(toast);
      } else if (!this.#modal && stay.home) {
        stay.home.replaceWith(toast);
        stay.home = undefined;
      }
      const { panel } = toast;
      if (!panel?.isConnected) continue;
      if (!panel.matches(':popover-open')) panel.showPopover();
      panels.push(panel);
    }
    // All are measured before any is moved, or each would cost a layout of its own.
    let offset = 0;
    for (const [{ style }, height] of panels.map((panel) => [panel, panel.offsetHeight] as const)) {
      if (offset) style.setProperty('--_offset', `${offset}px`);
      else if (style.length) style.removeProperty('--_offset');
      offset += height + GAP;
    }
  }
}

export const pile: Pile = shared('toasts', () => new Pile());
