import { getLocale } from './language.js';

const LIMIT = 200;
const cache = new Map<string, unknown>();

type Formatter<Options, T> = new (locale: string, options?: Options) => T;

/** An `Intl` object for the current language. They are slow to make, so they are kept. */
export function intl<Options, T>(
  Kind: Formatter<Options, T>,
  options?: NoInfer<Options>,
  locale: string = getLocale(),
): T {
  const key = Kind.name + locale + JSON.stringify(options);
  if (!cache.has(key)) {
    if (cache.size >= LIMIT) cache.clear();
    cache.set(key, new Kind(locale, options));
  }
  return cache.get(key) as T;
}
