import { intl } from '../../src/i18n/formats.js';
import { getLocale } from '../../src/i18n/language.js';

/** In these scripts one character stands for a name, and two would join up or read as a word. */
const SINGLE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Arabic}]/u;

/** The first letters of the first and last words, leaving out asides in brackets and words with no letter. */
export function initials(name: string): string {
  const letters = name
    .replace(/(?<=\S)\s*\(.*?\)/g, '')
    .split(/\s+/)
    .flatMap((word) => {
      const start = word.search(/[\p{L}\p{N}]/u);
      return start < 0 ? [] : intl(Intl.Segmenter).segment(word).containing(start)!.segment;
    });
  const [first = '', ...rest] = letters;
  return (SINGLE.test(first) ? first : first + (rest.at(-1) ?? '')).toLocaleUpperCase(getLocale());
}
