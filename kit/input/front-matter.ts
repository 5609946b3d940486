import { isMap, isNode, isScalar, parseDocument, type Document } from 'yaml';
import { InputError, messageOf, placeIn } from './error.js';
import { LIMITS } from './limits.js';
import { isData, type Data, type Path, type Sourced } from './values.js';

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
  const document = parseDocument(text.slice(opening, opening + closing.index), { prettyErrors: false });
  const fail = (offset: number, cause: string): never => {
    throw new InputError(placeIn(file, text, opening + offset), `in the front matter: ${cause}`);
  };
  const fault = document.errors[0] ?? document.warnings[0];
  if (fault) fail(fault.pos[0], `${fault.message.replace(/\.$/, '')}. Text with a colon or {{ goes in quotes.`);
  const unquoted = /^[^\n"'#]*?(?::|^\s*-)[ \t]+\{[{%]/m.exec(text.slice(opening, end));
  if (unquoted) fail(unquoted.index + unquoted[0].length - 2, 'text that begins with {{ or {% goes in quotes.');

  let value: unknown;
  try {
    value = document.toJS() ?? {};
  } catch (error) {
    fail(0, messageOf(error));
  }
  if (!isData(value)) return fail(0, 'write it as lines of "name: value".');
  if (isTooDeep(value, 0)) fail(0, `values may nest only ${LIMITS.depth} levels deep.`);
  return {
    file,
    matter: { value, placeOf: (path) => placeIn(file, text, opening + offsetOf(document, path)) },
    body: text.slice(end),
    skipped: text.slice(0, end).split('\n').length - 1,
  };
}

function isTooDeep(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || !value) return false;
  return depth >= LIMITS.depth || Object.values(value).some((inner) => isTooDeep(inner, depth + 1));
}

function offsetOf(document: Document, path: Path): number {
  if (!path.length) return 0;
  const parent = document.getIn(path.slice(0, -1), true);
  const node = isMap(parent)
    ? parent.items.find(({ key }) => isScalar(key) && String(key.value) === path.at(-1))?.key
    : document.getIn(path, true);
  return (isNode(node) ? node.range?.[0] : undefined) ?? offsetOf(document, path.slice(0, -1));
}
