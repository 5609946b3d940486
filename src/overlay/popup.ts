import type { ReactiveController, ReactiveElement } from 'lit';
import { addLayer, mayClose, type CloseReason } from './layers.js';
import { keepPlaced, type Placement } from './placement.js';

export interface PopupOptions {
  /** What it stands beside. */
  anchor(): Element | null | undefined;
  /** The default is `bottom-start`. */
  placement?(): Placement;
  /** Pixels between the two. */
  gap?: number;
  /** The user is closing it, and the page has not objected. The host's `open` is still true. */
  dismissed?(reason: CloseReason): void;
}

/**
 * Shows the host's `<div popover="manual">` in the top layer while the host's `open` is true, and fires `ui-open`,
 * `ui-request-close` and `ui-close`. The template needs to render that element only while it is open.
 */
export class Popup implements ReactiveController {
  #hide?: () => void;
  #shown?: [panel: HTMLElement, anchor: Element];

  constructor(
    private readonly host: ReactiveElement & { open: boolean },
    private readonly options: PopupOptions,
  ) {
    host.addController(this);
  }

  /** Closes it on the user's behalf, unless the page objects. */
  dismiss(reason: CloseReason): void {
    if (!this.host.open || !mayClose(this.host, reason)) return;
    this.options.dismissed?.(reason);
    this.host.open = false;
  }

  hostUpdated(): void {
    const { host, options } = this;
    const panel = host.open && host.isConnected ? host.renderRoot.querySelector<HTMLElement>('[popover]') : null;
    const anchor = panel && options.anchor();
    const wasShown = !!this.#shown;
    if (wasShown && panel === this.#shown![0] && anchor === this.#shown![1]) return;
    this.#hide?.();
    if (panel && anchor) this.#show(panel, anchor);
    // Outside the update, so that a listener may read and write the host.
    if (wasShown !== !!this.#shown)
      queueMicrotask(() => host.dispatchEvent(new Event(wasShown ? 'ui-close' : 'ui-open')));
  }

  hostDisconnected(): void {
    this.#hide?.();
    this.host.open = false;
  }

  #show(panel: HTMLElement, anchor: Element): void {
    const { placement = (): Placement => 'bottom-start', gap } = this.options;
    panel.showPopover();
    const stopPlacing = keepPlaced(panel, anchor, placement, gap);
    const removeLayer = addLayer({
      parts: () => [panel, anchor, this.host],
      dismiss: (reason) => this.dismiss(reason),
    });
    this.#shown = [panel, anchor];
    this.#hide = () => {
      this.#hide = this.#shown = undefined;
      stopPlacing();
      removeLayer();
      if (panel.matches(':popover-open')) panel.hidePopover();
    };
  }
}
