import { intl } from './formats.js';

/** The options to do without when `Intl` refuses a set, and the advice for the author. */
export interface Remedy<Options> {
  without: (keyof Options)[];
  advice: string;
}

/** The options that each element was last warned about. */
const warned = new WeakMap<Element, string>();

/** An `Intl` object for options that an author wrote. It drops as few as it must, and warns once. */
export function forgiving<Options extends object, T>(
  element: Element,
  Kind: new (locale: string, options?: Options) => T,
  options: NoInfer<Options>,
  remedies: Remedy<NoInfer<Options>>[],
): T {
  const make = (applied: Remedy<Options>[]): T => {
    const dropped = applied.flatMap(({ without }) => without);
    const kept = Object.entries(options).filter(([key, value]) => value !== '' && !dropped.includes(key as never));
    return intl(Kind, Object.fromEntries(kept) as Options);
  };
  try {
    return make([]);
  } catch (error) {
    const works = (remedy: Remedy<Options>): boolean => {
      try {
        return !!make([remedy]);
      } catch {
        return false;
      }
    };
    const enough = remedies.find(works);
    const applied = enough ? [enough] : remedies;
    const key = JSON.stringify(options);
    if (warned.get(element) !== key) {
      const advice = applied.map((remedy) => remedy.advice).join(' ');
      console.warn(`<${element.localName}>: ${advice} (${(error as Error).message})`);
    }
    warned.set(element, key);
    return make(applied);
  }
}
