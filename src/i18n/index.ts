import { shared } from '../store/shared.js';
import { announce, library, loadingFor, shelve, type Catalogue, type PluralForms } from './catalogues.js';
import { canonical } from './language.js';

export { getLocale } from './language.js';
export { t, type TranslateOptions } from './translate.js';
export type { Catalogue, PluralForms };

const RIGHT_TO_LEFT = /^(Adlm|Arab|Hebr|Nkoo|Rohg|Syrc|Thaa)$/;
/** Counts the calls of `setLocale` in every copy of the library. */
const turns = shared('locale-turns', () => ({ latest: 0 }));
/** The page's own catalogues for each language, in the order of the calls that added them. */
const added = shared('catalogues', () => new Map<string, Catalogue[]>());

/**
 * Adds translations, which win over the built-in ones. A function is called when the language is first needed:
 * `addTranslations('fr', () => import('./fr.js'))`.
 */
export function addTranslations(
  locale: string,
  catalogue: Catalogue | (() => Promise<Catalogue | { default: Catalogue }>),
): void {
  const tag = checkedLocale('addTranslations', locale);
  const layers = added.get(tag) ?? [];
  added.set(tag, layers);
  const position = layers.push({}) - 1;
  const add = (entries: unknown): void => {
    layers[position] = checkedCatalogue(tag, entries);
    // A later call wins, whichever catalogue arrives last.
    for (const layer of layers.slice(position)) shelve(library.shelves[0], tag, layer);
  };
  if (typeof catalogue !== 'function') add(catalogue);
  else {
    library.loaders.add({
      serves: (wanted) => wanted === tag,
      async load() {
        const loaded = await catalogue();
        add(isModule(loaded) ? loaded.default : loaded);
      },
    });
  }
  announce();
}

/** Loads a language, then sets `lang` and `dir` on the page. If loading fails it rejects, and the page stays as it is. */
export async function setLocale(locale: string): Promise<void> {
  const tag = checkedLocale('setLocale', locale);
  const turn = ++turns.latest;
  await loadingFor(tag, true);
  if (turn !== turns.latest) return;
  const page = globalThis.document?.documentElement;
  if (page) {
    page.lang = tag;
    page.dir = RIGHT_TO_LEFT.test(new Intl.Locale(tag).maximize().script ?? '') ? 'rtl' : 'ltr';
  } else library.defaultLocale = tag;
  announce();
}

/** Bundlers differ in what `import()` gives, but the default export is always an object, where a translation is text. */
function isModule(value: unknown): value is { default: unknown } {
  return typeof (value as { default?: unknown } | undefined)?.default === 'object';
}

function checkedLocale(caller: string, locale: string): string {
  const tag = canonical(String(locale));
  if (!tag) throw new RangeError(`${caller}(): "${locale}" is not a language tag. Use one such as "fr" or "pt-BR".`);
  return tag;
}

function checkedCatalogue(locale: string, catalogue: unknown): Catalogue {
  if (!catalogue || typeof catalogue !== 'object' || Array.isArray(catalogue)) {
    throw new TypeError(`Translations for "${locale}" must be an object of source text and translation.`);
  }
  for (const [key, entry] of Object.entries(catalogue) as [string, string | Partial<PluralForms> | null][]) {
    if (typeof entry !== 'string' && typeof entry?.other !== 'string') {
      throw new TypeError(`Translations for "${locale}": "${key}" must be text, or plural forms that include "other".`);
    }
  }
  return catalogue as Catalogue;
}
