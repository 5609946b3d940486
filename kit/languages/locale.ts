import { LRUCache } from 'lru-cache';
import { memo } from '../input/memo.js';
import { is, type Shape } from '../input/shape.js';

/** `en_GB`, `en-gb` and `en_GB.UTF-8` give `en-GB`. Anything that is no language tag gives nothing. */
export function canonicalLocale(tag: unknown): string | undefined {
  if (typeof tag !== 'string' || !/^\s*[a-z]{2,3}\b|^\s*[a-z]{2,3}_/i.test(tag)) return undefined;
  try {
    return Intl.getCanonicalLocales(tag.trim().replace(/\..*/, '').replaceAll('_', '-'))[0];
  } catch {
    return undefined;
  }
}

const directions = new LRUCache<string, 'ltr' | 'rtl'>({
  max: 500,
  memoMethod: (locale) =>
    /^(Adlm|Arab|Hebr|Nkoo|Rohg|Syrc|Thaa)$/.test(new Intl.Locale(locale).maximize().script ?? '') ? 'rtl' : 'ltr',
});

export function directionOf(locale: string): 'ltr' | 'rtl' {
  return directions.memo(locale);
}

/** A language's name for itself. */
export const ownName: (locale: string) => string = memo(
  (locale) => new Intl.DisplayNames(locale, { type: 'language' }).of(locale) ?? locale,
);

export const LOCALE: Shape = is('a language tag such as en or pt-BR', (value) => !!canonicalLocale(value));
