import { createRequire } from 'node:module';
import type { Document } from 'yaml';
import { InputError, messageOf, type Place } from './error.js';
import { LIMITS } from './limits.js';
import { lazy } from './memo.js';
import { isData, type Data, type Path, type Sourced } from './values.js';

const yaml = lazy(() => createRequire(import.meta.url)('yaml') as typeof import('yaml'));

const PLAIN_LINE = /^([a-z][\w-]{0,99}): (\p{L}(?:[\p{L}\p{N} .,'!?()&/_-]*[\p{L}\p{N}.!?)])?)$/u;
const KEYWORD = /^(true|false|null)$/i;

/** Most front matter is a few lines of plain words, which need no parser. */
function plainLines(text: string): Data | undefined {
  const value: Data = {};
  for (const line of text.split('\n').slice(0, -1)) {
    const [, key, words] = PLAIN_LINE.exec(line) ?? [];
    if (!key || key in value || KEYWORD.test(key) || KEYWORD.test(words!)) return undefined;
    value[key] = words;
  }
  return value;
}

/** Reads front matter. `text` is whole lines. */
export function parseYaml(text: string, placeAt: (offset: number) => Place): Sourced<Data> {
  const document = lazy(() => yaml().parseDocument(text, { prettyErrors: false }));
  const fail = (offset: number, cause: string): never => {
    throw new InputError(placeAt(offset), `in the front matter: ${cause}`);
  };

  function parsed(): Data {
    const fault = document().errors[0] ?? document().warnings[0];
    if (fault) fail(fault.pos[0], `${fault.message.replace(/\.$/, '')}. Text with a colon or {{ goes in quotes.`);
    const unquoted = /^[^\n"'#]*?(?::|^\s*-)[ \t]+\{[{%]/m.exec(text);
    if (unquoted) fail(unquoted.index + unquoted[0].length - 2, 'text that begins with {{ or {% goes in quotes.');
    let value: unknown;
    try {
      value = document().toJS() ?? {};
    } catch (error) {
      fail(0, messageOf(error));
    }
    if (!isData(value)) return fail(0, 'write it as lines of "name: value".');
    return isTooDeep(value, 0) ? fail(0, `values may nest only ${LIMITS.depth} levels deep.`) : value;
  }

  return { value: plainLines(text) ?? parsed(), placeOf: (path) => placeAt(offsetOf(document(), path)) };
}

function isTooDeep(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || !value) return false;
  return depth >= LIMITS.depth || Object.values(value).some((inner) => isTooDeep(inner, depth + 1));
}

function offsetOf(document: Document, path: Path): number {
  if (!path.length) return 0;
  const { isMap, isNode, isScalar } = yaml();
  const parent = document.getIn(path.slice(0, -1), true);
  const node = isMap(parent)
    ? parent.items.find(({ key }) => isScalar(key) && String(key.value) === path.at(-1))?.key
    : document.getIn(path, true);
  return (isNode(node) ? node.range?.[0] : undefined) ?? offsetOf(document, path.slice(0, -1));
}
