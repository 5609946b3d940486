import { isData, type Data } from '../input/values.js';

const WORD = String.raw`(#[\da-f]{3,8}|[+-]?\d*\.?\d+([a-z]+|%)?|-?[a-z][\w-]*)`;
const CALL = String.raw`(rgba?|hsla?|(ok)?l(ab|ch)|hwb|var|calc|clamp|min|max|light-dark|color-mix|linear-gradient)\([\w\s#%.,/*+()-]*\)`;
/** Colours, lengths and keywords, alone or in a list. Anything else is text, and is never read as Sass. */
const PLAIN = new RegExp(`^(${WORD}|${CALL})((, ?| )(${WORD}|${CALL}))*$`, 'i');

/** A value from a theme's JSON, as Sass. */
export function sassValue(value: unknown, asText = false): string {
  if (Array.isArray(value)) return value.length ? `(${value.map((item) => sassValue(item)).join(', ')},)` : '()';
  if (isData(value)) {
    return `(${Object.entries(value)
      .map(([key, inner]) => `${sassValue(key, true)}: ${sassValue(inner)}`)
      .join(', ')})`;
  }
  if (typeof value !== 'string') return String(value);
  // "Source Sans 3" is one name, though its words could be a list.
  const isName = /^[A-Z][^,(]* /.test(value) || /\b(and|or|not|null)\b/.test(value);
  if (!asText && !isName && value.length < 200 && PLAIN.test(value.trim())) return `(${value})`;
  return `"${value.replace(/["\\#\p{Cc}]/gu, (character) => `\\${character.charCodeAt(0).toString(16)} `)}"`;
}

/** Declarations on one line, so that line numbers stay right. With `code`, only of the variables that it mentions. */
export function sassVariables(theme: Data, code?: string): string {
  return Object.keys(theme)
    .filter(
      (name) =>
        /^[a-z][\w-]*$/i.test(name) && (code === undefined || new RegExp(`(?<!\\.)\\$${name}(?![\\w-])`).test(code)),
    )
    .map((name) => `$${name}: ${sassValue(theme[name])};`)
    .join('');
}
