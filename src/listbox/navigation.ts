const STEPS: Record<string, number> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  End: Infinity,
  Home: -Infinity,
};

export function isNavigationKey(key: string): boolean {
  return Object.hasOwn(STEPS, key);
}

/**
 * The item of a vertical list that an arrow, Page, Home or End key leads to, passing over disabled ones. With `wraps`,
 * the arrows go round the ends.
 */
export function itemAfterKey<T extends { isDisabled?: boolean }>(
  key: string,
  items: readonly T[],
  current: T | undefined,
  wraps: boolean = false,
): T | undefined {
  const step = STEPS[key] ?? 0;
  const stops = items.filter((item) => item === current || !item.isDisabled);
  const at = stops.indexOf(current!);
  const to = (at < 0 && step < 0 ? stops.length : at) + step;
  const found =
    wraps && Math.abs(step) === 1 ? stops.at(to % stops.length) : stops[Math.max(0, Math.min(to, stops.length - 1))];
  // The current one may be disabled, and at an end.
  return found?.isDisabled ? stops.filter((item) => item !== found).at(step < 0 ? 0 : -1) : found;
}
