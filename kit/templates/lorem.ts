import { hash } from '../input/hash.js';

const WORDS =
  `lorem ipsum dolor sit amet consectetur adipiscing elit sed do eiusmod tempor incididunt ut labore et dolore
magna aliqua enim ad minim veniam quis nostrud exercitation ullamco laboris nisi aliquip ex ea commodo consequat duis aute
irure in voluptate velit esse cillum eu fugiat nulla pariatur sint occaecat non proident sunt culpa qui officia deserunt
mollit anim id est laborum`.split(/\s+/);

export type LoremUnit = 'word' | 'sentence' | 'paragraph';

/** From `min` to `max` words, sentences or paragraphs of filler. One seed always gives the same. */
export function lorem(unit: LoremUnit, min: number, max: number, seed: unknown): string[] {
  let state = parseInt(hash(seed).slice(0, 8), 16);
  const between = (low: number, high: number): number => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return low + Math.floor((state / 2 ** 32) * (high - low + 1));
  };
  const some = (low: number, high: number, make: () => string): string[] =>
    Array.from({ length: between(low, high) }, make);
  const word = (): string => WORDS[between(0, WORDS.length - 1)]!;
  const sentence = (): string =>
    `${some(5, 13, word)
      .join(' ')
      .replace(/^./, (letter) => letter.toUpperCase())}.`;
  const paragraph = (): string => some(3, 6, sentence).join(' ');
  return some(min, max, { word, sentence, paragraph }[unit]);
}
