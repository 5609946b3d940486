import { shared } from '../store/shared.js';
import { cleanSvg } from './clean-svg.js';

/** SVG text by name, or a function that gives it, at once or later. */
export type IconSet = Record<string, string> | ((name: string) => string | undefined | Promise<string | undefined>);

/** Cleaned markup, or why there is none. */
export type Found = { svg: string } | { problem: string };

export const icons = shared('icons', () => ({
  sets: new Map<string, { source: IconSet; found: Map<string, Found | undefined> }>(),
  listeners: new Set<() => void>(),
}));

function announce(): void {
  for (const listener of icons.listeners) listener();
}

/**
 * Makes a set of icons available as `<ui-icon name="<set>:<icon>">`. Icons that are on the page already follow.
 *
 * ```ts
 * registerIcons('shop', { cart: '<svg viewBox="0 0 24 24">…</svg>' });
 * registerIcons('lucide', (name) => fetch(`/icons/${name}.svg`).then((reply) => reply.text()));
 * ```
 */
export function registerIcons(set: string, source: IconSet): void {
  if (typeof set !== 'string' || !/^[\w-]+$/.test(set) || Object(source) !== source) {
    throw new TypeError("registerIcons() takes a name and the icons: registerIcons('shop', { cart: '<svg>…</svg>' }).");
  }
  icons.sets.set(set, { source, found: new Map() });
  announce();
}

function read(text: unknown): Found {
  if (typeof text !== 'string') return { problem: 'its set has no such icon' };
  const svg = cleanSvg(text);
  return svg ? { svg } : { problem: 'its set gave text that is not a whole <svg> element' };
}

/** Returns nothing while the set is not registered or the icon is loading. Each icon is asked for once. */
export function findIcon(setName: string, name: string): Found | undefined {
  const set = icons.sets.get(setName);
  if (!set || set.found.has(name)) return set?.found.get(name);
  const { source, found } = set;
  const failed = (error: unknown): Found => ({ problem: `its set failed to load it (${String(error)})` });
  try {
    // A name may come from data, and a set's function may put it in an address.
    const text = !/^\w[\w-]*(\/[\w-]+)*$/.test(name)
      ? undefined
      : typeof source === 'function'
        ? source(name)
        : source[name];
    found.set(name, typeof text === 'object' ? undefined : read(text));
    if (!found.get(name)) {
      void Promise.resolve(text)
        .then(read, failed)
        .then((result) => found.set(name, result))
        .then(announce);
    }
  } catch (error) {
    found.set(name, failed(error));
  }
  return found.get(name);
}
