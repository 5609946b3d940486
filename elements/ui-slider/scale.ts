interface Scale {
  min: string;
  max: string;
  range: boolean;
}

function toNumber(text: unknown, otherwise: number): number {
  return String(text ?? '').trim() && Number.isFinite(Number(text)) ? Number(text) : otherwise;
}

function ends({ min, max }: Scale): [number, number] {
  const low = toNumber(min, 0);
  return [low, Math.max(low, toNumber(max, 100))];
}

/** How far along the track a value is, from 0 to 1. */
export function shareOf(scale: Scale, value: number): number {
  const [low, high] = ends(scale);
  return high > low ? (value - low) / (high - low) : 0;
}

/** The text for each thumb, lowest first. A missing end of a range is the end of the track. */
export function split(scale: Scale, value: string): string[] {
  if (!scale.range) return [value];
  const given = value.trim().split(/\s*,\s*|\s+/);
  return ends(scale)
    .map((end, index) => toNumber(given[index], end))
    .sort((a, b) => a - b)
    .map(String);
}

/** Where native controls would put the thumbs, but for their rounding to a step. */
export function estimate(scale: Scale, value: string): number[] {
  const [low, high] = ends(scale);
  return split(scale, value).map((text) => Math.min(high, Math.max(low, toNumber(text, (low + high) / 2))));
}
