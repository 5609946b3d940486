/** Proxies and clients refuse a header of many kilobytes. */
const WIDGETS_LISTED = 40;
const NAME_LENGTH = 60;

/** A `Server-Timing` header: the whole render, then the slowest widgets. */
export function serverTiming(total: number, widgets: [id: string, milliseconds: number][]): string {
  const slowest = widgets.toSorted((a, b) => b[1] - a[1]).slice(0, WIDGETS_LISTED);
  return [['page', total] as const, ...slowest]
    .map(([id, time]) => `${id.slice(0, NAME_LENGTH).replace(/[^\w.-]/g, '_') || '_'};dur=${time.toFixed(1)}`)
    .join(', ');
}
