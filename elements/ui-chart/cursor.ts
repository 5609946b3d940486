import type { ReactiveController } from 'lit';
import { addLayer } from '../../src/overlay/layers.js';
import { keepPlaced, type Placement } from '../../src/overlay/placement.js';
import type { Reading } from './figure.js';
import type { UiChart } from './ui-chart.js';

/** Pixels between the point and its tooltip. */
const GAP = 12;

/** The point that the user is looking at, by pointer, touch or keyboard, and its tooltip. */
export class Cursor implements ReactiveController {
  /** Whether the keyboard put it there, in which case it is announced. */
  isSpoken = false;
  #index = 0;
  #isShown = false;
  #open?: { panel: HTMLElement; close(): void };

  constructor(private readonly host: UiChart) {
    host.addController(this);
  }

  /** The point that shows. The data may have shrunk since it was chosen. */
  get index(): number | undefined {
    return this.#isShown && this.#count ? Math.min(this.#index, this.#count - 1) : undefined;
  }

  get reading(): Reading | undefined {
    return this.index === undefined ? undefined : this.host.drawing.figure!.read(this.index);
  }

  readonly onPointer = (event: PointerEvent): void => {
    const { x, y, width, height } = (event.currentTarget as Element).getBoundingClientRect();
    this.#move(this.host.drawing.figure?.nearest((event.clientX - x) / width, (event.clientY - y) / height));
  };

  /** A finger leaves as it lifts, which is just when the tooltip can be read. */
  readonly onLeave = (event: PointerEvent): void => {
    if (event.pointerType !== 'touch' && !this.isSpoken) this.hide();
  };

  readonly onFocus = (event: FocusEvent): void => {
    if ((event.target as Element).matches(':focus-visible')) this.#move(this.#index, true);
  };

  readonly onKey = (event: KeyboardEvent): void => {
    const last = this.#count - 1;
    const from = Math.min(this.#index, last);
    const page = Math.ceil(this.#count / 10);
    const targets: Record<string, number> = {
      ArrowRight: from + 1,
      ArrowDown: from + 1,
      ArrowLeft: from - 1,
      ArrowUp: from - 1,
      PageDown: from + page,
      PageUp: from - page,
      Home: 0,
      End: last,
    };
    const target = targets[event.key];
    if (target === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    this.#move(Math.max(0, Math.min(target, last)), true);
  };

  readonly hide = (): void => this.#move(undefined);

  hostUpdated(): void {
    const { host } = this;
    const panel = host.isConnected ? host.renderRoot.querySelector<HTMLElement>('[popover]') : null;
    if (panel === this.#open?.panel) return;
    this.#open?.close();
    if (panel) this.#show(panel);
  }

  hostDisconnected(): void {
    this.#open?.close();
    this.hide();
  }

  get #count(): number {
    return this.host.drawing.figure?.count ?? 0;
  }

  #move(index: number | undefined, isSpoken: boolean = false): void {
    if (index === (this.#isShown ? this.#index : undefined) && isSpoken === this.isSpoken) return;
    this.#isShown = index !== undefined;
    this.#index = index ?? this.#index;
    this.isSpoken = isSpoken;
    this.host.requestUpdate();
  }

  #show(panel: HTMLElement): void {
    const anchor = this.host.renderRoot.querySelector('.anchor')!;
    const plot = anchor.closest('[part=plot]')!;
    // Beside the point it covers least, but a phone may have no room on either side.
    const placement = (): Placement => {
      const { left, right } = anchor.getBoundingClientRect();
      return Math.max(left, visualViewport!.width - right) > panel.offsetWidth + GAP * 2 ? 'end' : 'top';
    };
    panel.showPopover();
    const stopPlacing = keepPlaced(panel, anchor, placement, GAP);
    const removeLayer = addLayer({ parts: () => [panel, plot], dismiss: this.hide });
    // It is kept on screen, so it would stay behind when the chart scrolls away.
    let wasInView = false;
    const observer = new IntersectionObserver((entries) => {
      if (wasInView && !entries.at(-1)!.isIntersecting) this.hide();
      wasInView = entries.at(-1)!.isIntersecting;
    });
    observer.observe(plot);
    const close = (): void => {
      this.#open = undefined;
      stopPlacing();
      removeLayer();
      observer.disconnect();
    };
    this.#open = { panel, close };
  }
}
