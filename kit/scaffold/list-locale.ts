import { applyEdits, findNodeAtLocation, modify, parseTree, type Edit } from 'jsonc-parser';
import { markedEncoding } from '../input/text.js';

/** The edits that add a language. `modify` would lay the lines out afresh, so the spacing is copied from the file. */
function editsFor(text: string, locales: string[], locale: string): Edit[] {
  const root = parseTree(text, [], { allowTrailingComma: true })!;
  const gapBefore = (offset: number): string => /(\r\n|\r|\n)[ \t]*$/.exec(text.slice(0, offset))?.[0] ?? ' ';
  const last = findNodeAtLocation(root, ['locales'])?.children?.at(-1);
  if (!last) {
    const [first] = root.children ?? [];
    const [edit] = modify(text, ['locales'], [...locales, locale], { getInsertionIndex: () => 0 }) as [Edit];
    const gap = first && edit.content.startsWith('"') ? gapBefore(first.offset) : '';
    return [{ ...edit, content: gap + edit.content.replace('","', '", "') }];
  }
  const [edit] = modify(text, ['locales', -1], locale, {}) as [Edit];
  const item = gapBefore(last.offset) + JSON.stringify(locale);
  // A comment at the end of the line belongs to the language before it.
  const [rest, comma] = /^[ \t]*(,?)[ \t]*\/\/[^\r\n]*/.exec(text.slice(edit.offset)) ?? [];
  if (!rest || item.startsWith(' ')) return [{ ...edit, content: `,${item}` }];
  return [{ ...edit, length: rest.length, content: comma ? `${rest}${item},` : `,${rest}${item}` }];
}

/** A site.json with one more language, and with its comments, encoding and line endings as they were. */
export function withLocale(bytes: Buffer, locales: string[], locale: string): Buffer {
  const encoding = markedEncoding(bytes) ?? 'utf-8';
  const whole = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  const text = whole.replace(/^\uFEFF+/, '');
  const edited = whole.slice(0, whole.length - text.length) + applyEdits(text, editsFor(text, locales, locale));
  if (encoding === 'utf-8') return Buffer.from(edited);
  return encoding === 'utf-16le' ? Buffer.from(edited, 'utf16le') : Buffer.from(edited, 'utf16le').swap16();
}
