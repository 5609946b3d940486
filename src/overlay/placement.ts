export type Side = 'top' | 'bottom' | 'start' | 'end';
export type Placement = Side | `${Side}-start` | `${Side}-end`;

export const PLACEMENTS: Placement[] = (['top', 'bottom', 'start', 'end'] as const).flatMap(
  (side) => [side, `${side}-start`, `${side}-end`] as const,
);

const GAP = 4;
/** The least distance from the window's edge. */
const MARGIN = 8;

/** A stretch along one axis. */
type Span = [start: number, end: number];

/** What shows of the page, which an on-screen keyboard or a pinch makes smaller than the window. */
function viewport(): { x: Span; y: Span } {
  const { offsetLeft, offsetTop, width, height } = visualViewport!;
  return {
    x: [offsetLeft + MARGIN, offsetLeft + width - MARGIN],
    y: [offsetTop + MARGIN, offsetTop + height - MARGIN],
  };
}

/**
 * Puts a panel in the top layer beside its anchor. It flips to the other side for more room, and slides to stay on screen.
 * There no ancestor clips, scrolls or transforms it, which is why this can be so much less than a positioning library.
 * It sets `data-side`, `--_anchor-width`, and `--_room-width` and `--_room-height`, for the panel's styles.
 */
export function place(
  panel: HTMLElement,
  anchor: DOMRect,
  placement: Placement,
  isRtl: boolean,
  gap: number = GAP,
): void {
  const [side, alignment] = placement.split('-') as [Side, 'start' | 'end' | undefined];
  const isVertical = side === 'top' || side === 'bottom';
  const view = viewport();
  const spans = { x: [anchor.left, anchor.right] as Span, y: [anchor.top, anchor.bottom] as Span };
  const [main, cross] = isVertical ? (['y', 'x'] as const) : (['x', 'y'] as const);
  const set = (name: string, pixels: number): void => panel.style.setProperty(name, `${pixels}px`);
  const limit = (axis: 'x' | 'y', pixels: number): void => set(`--_room-${axis === 'x' ? 'width' : 'height'}`, pixels);
  const size = (axis: 'x' | 'y'): number => (axis === 'x' ? panel.offsetWidth : panel.offsetHeight);

  const before = spans[main][0] - gap - view[main][0];
  const after = view[main][1] - spans[main][1] - gap;
  const { scrollTop } = panel;
  set('--_anchor-width', anchor.width);
  limit(cross, view[cross][1] - view[cross][0]);
  // Beside a wide anchor there may be no room on either side, and then it overlaps.
  limit(main, isVertical ? Math.max(before, after) : view.x[1] - view.x[0]);
  const wantsAfter = side === 'bottom' || side === (isRtl ? 'start' : 'end');
  const isAfter = size(main) <= (wantsAfter ? after : before) ? wantsAfter : after > before;
  panel.scrollTop = scrollTop;

  const share = alignment ? Number((alignment === 'end') !== (isRtl && isVertical)) : 0.5;
  const wanted = {
    [main]: isAfter ? spans[main][1] + gap : spans[main][0] - gap - size(main),
    [cross]: spans[cross][0] + share * (spans[cross][1] - spans[cross][0] - size(cross)),
  };
  // Vertically it follows an anchor that scrolls away.
  const fit = (axis: 'x' | 'y'): number =>
    axis === 'y' && isVertical
      ? wanted.y!
      : Math.max(view[axis][0], Math.min(wanted[axis]!, view[axis][1] - size(axis)));
  set('left', Math.round(fit('x')));
  set('top', Math.round(fit('y')));
  panel.dataset.side = isVertical ? (isAfter ? 'bottom' : 'top') : isAfter ? 'right' : 'left';
}

/** Keeps a panel in place whatever moves its anchor, which no observer reports in full. Returns how to stop. */
export function keepPlaced(panel: HTMLElement, anchor: Element, placement: () => Placement, gap?: number): () => void {
  let frame = 0;
  let last = '';
  const measure = (): string =>
    JSON.stringify([anchor.getBoundingClientRect(), viewport(), panel.offsetWidth, panel.scrollHeight, placement()]);
  const follow = (): void => {
    if (measure() !== last) place(panel, anchor.getBoundingClientRect(), placement(), anchor.matches(':dir(rtl)'), gap);
    last = measure();
    frame = requestAnimationFrame(follow);
  };
  follow();
  return () => cancelAnimationFrame(frame);
}
