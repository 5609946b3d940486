import { fold } from '../i18n/fold.js';

/** Milliseconds of quiet that end a word. */
const PAUSE = 1000;

/** Finds an item of a list by the first letters of its label. One letter, repeated, goes through all that start with it. */
export class Typeahead {
  #letters: string[] = [];
  #time = -Infinity;

  /** Whether a key types a letter. A space does only in the middle of a word. */
  accepts(event: KeyboardEvent): boolean {
    const isShortcut = (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState('AltGraph');
    return !isShortcut && [...event.key].length === 1 && (event.key !== ' ' || this.#isInWord(event));
  }

  /** Adds the key's letter to the word, and searches on from `current`. */
  find<T extends { label: string; isDisabled?: boolean }>(
    event: KeyboardEvent,
    items: readonly T[],
    current?: T,
  ): T | undefined {
    const letter = fold(event.key);
    this.#letters = [...(this.#isInWord(event) ? this.#letters : []), letter];
    this.#time = event.timeStamp;
    const isCycling = this.#letters.every((one) => one === letter);
    const word = isCycling ? letter : this.#letters.join('');
    const from = Math.max(0, items.indexOf(current!) + Number(isCycling));
    return [...items.slice(from), ...items.slice(0, from)].find(
      (item) => !item.isDisabled && fold(item.label).trimStart().startsWith(word),
    );
  }

  /** The next letter starts a new word. */
  reset(): void {
    this.#time = -Infinity;
  }

  #isInWord(event: KeyboardEvent): boolean {
    return event.timeStamp - this.#time < PAUSE;
  }
}
