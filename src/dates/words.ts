import { DAY_LENGTH, dayOf } from './day.js';
import { formatter } from './format.js';

/** What a locale writes in a date besides numbers, each as `lettersOf` gives it. */
interface Vocabulary {
  months: [name: string, month: number][];
  weekdays: [name: string, weekday: number][];
  /** Matches any run of words that say nothing, such as "de" or "г.". */
  filler: RegExp;
}

/** One way to understand the words of a date. */
export interface Meaning {
  month?: number;
  weekday?: number;
}

const ORDINALS: Record<string, string[]> = { en: ['st', 'nd', 'rd', 'th', 'of'], fr: ['er'], es: ['o'], pt: ['o'] };
const vocabularies = new Map<string, Vocabulary>();

/** Without case, accents, numbers or separators. A colon stays, so that a time is not taken for a date. */
function lettersOf(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replaceAll('ı', 'i')
    .replace(/[\u0300-\u036f]|(?!:)[\p{P}\p{Nd}\p{Cf}\s]/gu, '');
}

function learn(locale: string): Vocabulary {
  const language = locale.split('-')[0]!;
  const months: Vocabulary['months'] = language === 'en' ? [['sept', 9]] : [];
  const weekdays: Vocabulary['weekdays'] = [];
  const filler = new Set(ORDINALS[language]);
  const styles: Intl.DateTimeFormatOptions[] = [
    ...(['full', 'long', 'medium'] as const).map((dateStyle) => ({ dateStyle })),
    ...(['long', 'short'] as const).flatMap((width) => [{ month: width }, { weekday: width }]),
    { year: 'numeric', month: '2-digit', day: '2-digit' },
    { year: 'numeric', month: 'short', day: 'numeric', weekday: 'short' },
    // The locale's own calendar may name its era.
    { dateStyle: 'full', calendar: undefined },
  ];
  for (const style of styles) {
    // The firsts of a year's months fall on every weekday.
    for (let month = 1; month <= 12; month++) {
      const first = new Date(dayOf(2001, month, 1)! * DAY_LENGTH);
      for (const { type, value } of formatter(locale, style).formatToParts(first)) {
        const word = lettersOf(value);
        if (!word) continue;
        if (type === 'weekday') weekdays.push([word, first.getUTCDay()]);
        else if (type !== 'month' || /\p{Nd}/u.test(value)) filler.add(word);
        else if (!('calendar' in style)) months.push([word, month]);
      }
    }
  }
  const words = [...filler].map((word) => word.replace(/[$+^|]/g, '\\$&'));
  return { months, weekdays, filler: new RegExp(`^(?:${words.join('|')}){0,6}$`) };
}

/** Every way to account for all the words in a text. Spanish "mar" is both a month and a weekday. */
export function meaningsOf(text: string, locale: string): Meaning[] {
  const letters = lettersOf(text);
  if (!letters) return [{}];
  if (!vocabularies.has(locale)) vocabularies.set(locale, learn(locale));
  const { months, weekdays, filler } = vocabularies.get(locale)!;
  const without = (from: string, names: [string, number][]): [rest: string, number?][] => [
    [from],
    ...names.flatMap(([name, number]) =>
      [...from.matchAll(/(?=.)/g)]
        .filter(({ index }) => from.startsWith(name, index))
        .map(({ index }): [string, number] => [from.slice(0, index) + from.slice(index + name.length), number]),
    ),
  ];
  return without(letters, months).flatMap(([rest, month]) =>
    without(rest, weekdays).flatMap(([left, weekday]) => (filler.test(left) ? { month, weekday } : [])),
  );
}
