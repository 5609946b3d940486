import type { po } from 'gettext-parser';
import { createRequire } from 'node:module';
import { InputError, messageOf, type Place } from '../input/error.js';
import { decode, markedEncoding } from '../input/text.js';

export type PoFile = ReturnType<typeof po.parse>;
export type PoEntry = PoFile['translations'][string][string];

export interface Po {
  content: PoFile;
  /** The line of a message, or of a header such as `Plural-Forms`. */
  placeOf(entry: PoEntry | string): Place;
}

const LINE = /^\s*(#.*|(msgctxt|msgid|msgid_plural|msgstr(\[\d+\])?)?\s*"([^"\\]|\\.)*")?\s*$/;

function charsetOf(file: string, bytes: Buffer): string {
  if (markedEncoding(bytes)) return 'utf-8';
  const text = bytes.toString('latin1');
  const found = /^"Content-Type:[^"]*charset\s*=\s*([\w.:-]+)/im.exec(text);
  // A template's header says CHARSET.
  if (!found || /^(CHARSET|(us-)?ascii)$/i.test(found[1]!)) return 'utf-8';
  try {
    return new TextDecoder(found[1]!.replace(/^cp(?=125)/i, 'windows-')).encoding;
  } catch {
    const line = text.slice(0, found.index).split('\n').length;
    throw new InputError(
      { file, line },
      `the charset "${found[1]}" is not known. Save the file as UTF-8, and say so here.`,
    );
  }
}

/** The parser passes over a broken line and a second entry for one message, so both are looked for first. */
function checkLines(file: string, lines: string[]): Map<string, number> {
  const starts = new Map<string, number>();
  let entry = { line: 0, msgctxt: '', msgid: '' };
  let field = 'msgstr';
  lines.forEach((line, index) => {
    const fail = (cause: string): never => {
      throw new InputError({ file, line: index + 1 }, cause);
    };
    if (!LINE.test(line))
      fail('this is not a line of a .po file. Text goes in double quotes, with \\" for a quote inside.');
    const [, keyword, quoted] = /^\s*(msg[a-z_]+)?[^"#]*"(.*)"\s*$/.exec(line) ?? [];
    if (quoted === undefined) return;
    const isDone = field === 'msgstr';
    if (keyword === 'msgctxt' || (keyword === 'msgid' && field !== 'msgctxt')) {
      if (!isDone) fail('the message before this one has no msgstr.');
      entry = { line: index + 1, msgctxt: '', msgid: '' };
    }
    field = keyword ?? field;
    if (field === 'msgctxt' || field === 'msgid') entry[field] += quoted;
    if (keyword !== 'msgstr' || isDone) return;
    const key = `${entry.msgctxt}|${entry.msgid}`;
    if (starts.has(key)) fail(`"${entry.msgid}" is translated on line ${starts.get(key)} already.`);
    starts.set(key, entry.line);
  });
  if (field !== 'msgstr') throw new InputError({ file, line: entry.line }, 'this message has no msgstr.');
  return starts;
}

/** Reads a gettext file in the charset that it declares. */
export function parsePo(file: string, bytes: Buffer): Po {
  const text = decode(file, bytes, charsetOf(file, bytes));
  const lines = text.split('\n');
  const starts = checkLines(file, lines);
  const quoted = (words = ''): string => JSON.stringify(words).slice(1, -1);
  try {
    return {
      // Loaded late, with its tables of charsets, since many sites have no translations.
      content: (createRequire(import.meta.url)('gettext-parser') as typeof import('gettext-parser')).po.parse(text),
      placeOf: (entry) => ({
        file,
        line:
          typeof entry === 'string'
            ? lines.findIndex((line) => line.includes(entry)) + 1
            : starts.get(`${quoted(entry.msgctxt)}|${quoted(entry.msgid)}`),
      }),
    };
  } catch (error) {
    throw new InputError({ file, line: (error as { lineNumber?: number }).lineNumber }, messageOf(error));
  }
}

/** Every entry but the header. */
export function entriesOf(translations: PoFile['translations'] = {}): PoEntry[] {
  return Object.values(translations)
    .flatMap((context) => Object.values(context))
    .filter(({ msgid }) => msgid);
}
