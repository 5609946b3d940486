/** Letters that Unicode does not take apart into a plain letter and a mark. */
const PLAIN: Record<string, string> = {
  ø: 'o',
  ł: 'l',
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ħ: 'h',
  ı: 'i',
  ς: 'σ',
  '’': "'",
};

/** Accents, and the optional vowels of Hebrew and Arabic. The marks of other scripts make different letters. */
const MARKS = /[\u0300-\u036f]|[\u0591-\u05bd]|[\u064b-\u065f]/g;

/** Text as it is compared with what the user types: with no case and no accents. */
export function fold(text: string): string {
  // A table folds every cell, and most are plain.
  if (!/[^ -~]/.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(MARKS, '')
    .replace(/[^ -~]/g, (letter) => PLAIN[letter] ?? letter);
}

/** Cuts text around the first match of a folded query. Folding changes lengths, so it goes letter by letter. */
export function aroundMatch(text: string, query: string): [before: string, match: string, after: string] | undefined {
  const start = query ? fold(text).indexOf(query) : -1;
  if (start < 0) return undefined;
  const parts: [string, string, string] = ['', '', ''];
  let at = 0;
  for (const letter of text.match(/\P{M}\p{M}*|\p{M}+/gu)!) {
    const next = at + fold(letter).length;
    parts[next <= start ? 0 : at < start + query.length ? 1 : 2] += letter;
    at = next;
  }
  return parts;
}
