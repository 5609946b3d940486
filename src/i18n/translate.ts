import { loadingFor, lookUp, SOURCE_LOCALE, type PluralForms } from './catalogues.js';
import { intl } from './formats.js';
import { getLocale } from './language.js';

export interface TranslateOptions {
  /** Tells two uses of one source text apart. The catalogue's key is `<context>|<text>`. */
  context?: string;
}

/**
 * Translates a message into the current language, and fills in its `{named}` values. Numbers are formatted for the
 * language, so pass a year or an id as text. `count` chooses among plural forms.
 *
 * ```ts
 * t('Welcome, {name}', { name });
 * t({ one: '{count} reply', other: '{count} replies' }, { count });
 * t('Member since {year}', { year: String(year) });
 * t('Post', {}, { context: 'verb' });
 * ```
 */
export function t(
  message: string | PluralForms,
  values: Record<string, unknown> = {},
  options?: TranslateOptions,
): string {
  const locale = getLocale();
  loadingFor(locale)?.catch(() => undefined);
  const source = typeof message === 'string' ? message : message.other;
  const translation = lookUp(locale, options?.context ? `${options.context}|${source}` : source);
  const text = choose(translation ?? message, Number(values.count), translation ? locale : SOURCE_LOCALE);
  return text.replace(/\{(\w+)\}/g, (placeholder, name: string) => {
    if (!Object.hasOwn(values, name)) return placeholder;
    const value = values[name];
    return typeof value === 'number' ? intl(Intl.NumberFormat, {}, locale).format(value) : String(value ?? '');
  });
}

function choose(forms: string | PluralForms, count: number, locale: string): string {
  if (typeof forms === 'string') return forms;
  return forms[`=${count}`] ?? forms[intl(Intl.PluralRules, {}, locale).select(count)] ?? forms.other;
}
