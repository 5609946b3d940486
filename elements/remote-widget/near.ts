/** Calls back once the element is about to come into view, unless `signal` is aborted first. */
export function whenNear(element: Element, signal: AbortSignal, callback: () => void): void {
  let box = element;
  // An element with no box of its own never intersects anything.
  while (getComputedStyle(box).display === 'contents') {
    box = box.assignedSlot ?? box.parentElement ?? (box.getRootNode() as ShadowRoot).host;
  }
  // `scrollMargin` also reaches into scrolling panels. A browser that has it would add the two margins up.
  const margin = 'scrollMargin' in IntersectionObserver.prototype ? 'scrollMargin' : 'rootMargin';
  const observer = new IntersectionObserver(
    (entries) => entries.some((entry) => entry.isIntersecting) && !signal.aborted && callback(),
    { [margin]: '200px' },
  );
  observer.observe(box);
  signal.addEventListener('abort', () => observer.disconnect());
}
