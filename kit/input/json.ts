import { findNodeAtLocation, parseTree, printParseErrorCode, visit } from 'jsonc-parser';
import { InputError, placeIn } from './error.js';
import { LIMITS } from './limits.js';
import { put, type Data, type Sourced } from './values.js';

const OPTIONS = { allowTrailingComma: true };

const CAUSES: Record<string, string> = {
  InvalidSymbol: 'this is not JSON. Text and keys go in straight double quotes.',
  InvalidNumberFormat: 'this is not a JSON number.',
  PropertyNameExpected: 'a key in double quotes should be here.',
  ValueExpected: 'a value should be here.',
  ColonExpected: 'a colon should be here.',
  CommaExpected: 'a comma is missing before this.',
  CloseBraceExpected: 'a } is missing.',
  CloseBracketExpected: 'a ] is missing.',
  EndOfFileExpected: 'the file should end before this.',
  UnexpectedEndOfComment: 'this comment is never closed.',
  UnexpectedEndOfString: 'this text has no closing quote on its line.',
  InvalidEscapeCharacter: 'a backslash in text must be doubled.',
  InvalidCharacter: 'write a tab in text as \\t.',
};

/** Reads JSON with comments and trailing commas. A key that stands twice is an error, since one would be lost. */
export function parseJson(file: string, text: string): Sourced {
  const top: unknown[] = [];
  const open: (unknown[] | Data)[] = [top];
  let key = '';

  function fail(offset: number, cause: string): never {
    throw new InputError(placeIn(file, text, offset), cause);
  }
  function add(value: unknown): void {
    const parent = open.at(-1)!;
    if (Array.isArray(parent)) parent.push(value);
    else put(parent, key, value);
  }
  function begin(value: unknown[] | Data, offset: number): void {
    add(value);
    if (open.push(value) > LIMITS.depth + 1) fail(offset, `values may nest only ${LIMITS.depth} levels deep.`);
  }

  visit(
    text,
    {
      onObjectBegin: (offset) => begin({}, offset),
      onArrayBegin: (offset) => begin([], offset),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onObjectProperty(name, offset) {
        if (Object.hasOwn(open.at(-1)!, name)) fail(offset, `the key ${JSON.stringify(name)} stands twice.`);
        key = name;
      },
      onLiteralValue(value: unknown, offset, length) {
        if (typeof value === 'number' && !Number.isSafeInteger(value)) {
          const digits = text.slice(offset, offset + length);
          if (/^-?\d+$/.test(digits) || !Number.isFinite(value)) {
            fail(offset, `${digits} is too large to keep as a number. Put it in quotes.`);
          }
        }
        add(value);
      },
      onError: (code, offset) => fail(offset, CAUSES[printParseErrorCode(code)] ?? 'this is not valid JSON.'),
    },
    OPTIONS,
  );

  return {
    value: top[0],
    placeOf(path) {
      const tree = parseTree(text, [], OPTIONS)!;
      for (let length = path.length; ; length--) {
        const node = findNodeAtLocation(tree, path.slice(0, length));
        if (node) return placeIn(file, text, (node.parent?.type === 'property' ? node.parent : node).offset);
      }
    },
  };
}
