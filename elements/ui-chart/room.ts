import type { ReactiveController, ReactiveElement } from 'lit';

/** The pixels that there are to draw in. */
export interface Space {
  /** Of the plot. */
  width: number;
  /** Of the plot with its x axis. The axis's labels depend on the width, so leaving them out could go in circles. */
  height: number;
  fontSize: number;
  /** The width of a tick's label. */
  measure(text: string): number;
}

/** A phone's, for a server and for the first render. What fits here fits anywhere wider. */
const ASSUMED: Space = {
  width: 232,
  height: 280,
  fontSize: 12,
  measure: (text) => [...text].reduce((sum, letter) => sum + (letter > '\u2e7f' ? 12 : 7.5), 0),
};

let ruler: OffscreenCanvasRenderingContext2D | undefined;

/** Measures the plot when the host changes size, and after each new drawing, whose value labels take width from it. */
export class Room implements ReactiveController {
  space: Space = ASSUMED;
  #measured = '';
  #drawn: unknown;
  #observer?: ResizeObserver;

  constructor(
    private readonly host: ReactiveElement,
    private readonly drawing: () => unknown,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    (this.#observer ??= new ResizeObserver(() => this.#measure())).observe(this.host);
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  hostUpdated(): void {
    // Later, so that charts which appear together share one layout.
    if (this.#drawn !== this.drawing()) queueMicrotask(() => this.#measure());
    this.#drawn = this.drawing();
  }

  #measure(): void {
    const plot = this.host.shadowRoot?.querySelector('.axes > [part=plot]');
    if (!plot?.clientWidth) return;
    const [width, height] = [plot.clientWidth, plot.parentElement!.clientHeight];
    const { fontSize, fontFamily } = getComputedStyle(plot);
    const font = `${fontSize} ${fontFamily}`;
    if (this.#measured === (this.#measured = [width, height, font].join())) return;
    const measure = (text: string): number => {
      ruler ??= new OffscreenCanvas(1, 1).getContext('2d')!;
      ruler.font = font;
      return ruler.measureText(text).width;
    };
    this.space = { width, height, fontSize: parseFloat(fontSize), measure };
    this.host.requestUpdate();
  }
}
