import { InputError, placeIn, type Place } from './error.js';
import type { Data, Sourced } from './values.js';
import { parseYaml } from './yaml.js';

export interface Template {
  file: string;
  matter: Sourced<Data>;
  body: string;
  /** How many lines of the file stand before the body. */
  skipped: number;
  /** It is finished HTML, and not Liquid. */
  isLiteral?: boolean;
}

/** Takes a file apart into its YAML front matter, if it has any, and the rest. */
export function splitFrontMatter(file: string, text: string): Template {
  const opening = /^\s*---[ \t]*\n/.exec(text)?.[0].length;
  if (!opening) return { file, matter: { value: {}, placeOf: () => ({ file }) }, body: text, skipped: 0 };
  const closing = /^---[ \t]*(\n|$)/m.exec(text.slice(opening));
  if (!closing) throw new InputError({ file, line: 1 }, 'the front matter is never closed. End it with a line of ---.');
  const end = opening + closing.index + closing[0].length;
  const placeAt = (offset: number): Place => placeIn(file, text, opening + offset);
  return {
    file,
    matter: parseYaml(text.slice(opening, opening + closing.index), placeAt),
    body: text.slice(end),
    skipped: text.slice(0, end).split('\n').length - 1,
  };
}
