import { LRUCache } from 'lru-cache';
import { canonicalLocale } from '../../languages/locale.js';

/** The tags of an `Accept-Language` header that Intl knows, the most wanted first and with no extensions. */
const wishesOf = new LRUCache<string, string[]>({
  max: 500,
  memoMethod: (header) =>
    header
      .split(',', 20)
      .map((wish) => ({
        tag: canonicalLocale(wish.split(';')[0]),
        weight: Number(/;\s*q=([\d.]+)/.exec(wish)?.[1] ?? 1),
      }))
      .filter(({ tag, weight }) => tag && weight > 0 && Intl.PluralRules.supportedLocalesOf(tag).length)
      .sort((a, b) => b.weight - a.weight)
      .map(({ tag }) => {
        const { language, script, region } = new Intl.Locale(tag!);
        return [language, script, region].filter(Boolean).join('-');
      }),
});

/** The language to render in. `fr-CA` stays itself where a widget has `fr`, so that its numbers and dates are Canadian. */
export function chooseLocale(header: string, locales: string[]): string {
  const wishes = wishesOf.memo(header.slice(0, 300));
  if (!locales.length) return wishes[0] ?? 'en';
  for (const wish of wishes) {
    if (locales.some((own) => `${wish}-`.startsWith(`${own}-`))) return wish;
    const kin = locales.find((own) => own.split('-')[0] === wish.split('-')[0]);
    if (kin) return kin;
  }
  return locales[0]!;
}
