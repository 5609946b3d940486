import { memo } from '../input/memo.js';

/** `en_GB`, `en-gb` and `en_GB.UTF-8` give `en-GB`. Anything that is no language tag gives nothing. */
export function canonicalLocale(tag: unknown): string | undefined {
  if (typeof tag !== 'string' || !/^\s*[a-z]{2,3}\b|^\s*[a-z]{2,3}_/i.test(tag)) return undefined;
  try {
    return Intl.getCanonicalLocales(tag.trim().replace(/\..*/, '').replaceAll('_', '-'))[0];
  } catch {
    return undefined;
  }
}

export const directionOf: (locale: string) => 'ltr' | 'rtl' = memo((locale) =>
  /^(Adlm|Arab|Hebr|Nkoo|Rohg|Syrc|Thaa)$/.test(new Intl.Locale(locale).maximize().script ?? '') ? 'rtl' : 'ltr',
);

/** A language's name for itself. */
export const ownName: (locale: string) => string = memo(
  (locale) => new Intl.DisplayNames(locale, { type: 'language' }).of(locale) ?? locale,
);
