import { po } from 'gettext-parser';
import { where } from '../input/error.js';
import { decode } from '../input/text.js';
import { pluralFormsOf } from './catalogue.js';
import { keyOf, type Message } from './extract-messages.js';
import { pluralHeaderOf } from './plural-forms.js';
import { entriesOf, parsePo, type Po, type PoEntry, type PoFile } from './po.js';

export interface Merged {
  bytes: Buffer;
  added: number;
  untranslated: number;
  obsolete: number;
}

const isFuzzy = ({ comments }: PoEntry): boolean => /\bfuzzy\b/.test(comments?.flag ?? '');
const hasText = ({ msgstr }: PoEntry): boolean => msgstr.some(Boolean);
const keyOfEntry = ({ msgctxt, msgid }: PoEntry): string => keyOf(msgctxt, msgid);

function byKey(table: PoFile['translations'] | undefined): Map<string, PoEntry> {
  return new Map(entriesOf(table).map((entry) => [keyOfEntry(entry), entry]));
}

function tableOf(entries: PoEntry[]): PoFile['translations'] {
  // With no prototype, "constructor" is a message like any other.
  const table = Object.create(null) as PoFile['translations'];
  for (const entry of entries) (table[entry.msgctxt ?? ''] ??= Object.create(null) as never)[entry.msgid] = entry;
  return table;
}

/** An entry as the source has it now. If its plural has changed, its translation needs another look. */
function updated(old: PoEntry | undefined, { text, plural, context, places }: Message, forms: number): PoEntry {
  const comments = { ...old?.comments, reference: [...new Set(places.map(where))].join('\n') };
  const count = plural === undefined ? 1 : forms;
  let msgstr = old && hasText(old) ? old.msgstr : Array<string>(count).fill('');
  if (old && hasText(old) && old.msgid_plural !== plural) {
    if (!isFuzzy(old)) comments.flag = ['fuzzy', comments.flag].filter(Boolean).join(', ');
    const spare = msgstr.slice(count).filter(Boolean);
    comments.translator = [comments.translator, ...spare.map((form) => `Was also: ${form}`)].filter(Boolean).join('\n');
    msgstr = Array.from({ length: count }, (_, index) => old.msgstr[index] ?? '');
  }
  return { msgctxt: context, msgid: text, msgid_plural: plural, msgstr, comments };
}

/** One .po file, or a new one, on its way to matching a site's messages. */
export class Translations {
  readonly #po: Po;
  readonly #live: Map<string, PoEntry>;
  readonly #obsolete: Map<string, PoEntry>;

  constructor(
    readonly file: string,
    readonly locale: string,
    readonly before?: Buffer,
  ) {
    this.#po = parsePo(file, before ?? Buffer.alloc(0));
    this.#live = byKey(this.#po.content.translations);
    this.#obsolete = byKey(this.#po.content.obsolete);
  }

  has({ context, text }: Message): boolean {
    return this.#live.has(keyOf(context, text)) || this.#obsolete.has(keyOf(context, text));
  }

  /** Takes the messages that belong in this file. An entry with no references was added by hand, and stays. */
  merge(messages: Message[]): Merged {
    const [live, obsolete] = [new Map(this.#live), new Map(this.#obsolete)];
    const forms = pluralFormsOf(this.#po, this.locale).count;
    const wanted = new Map(messages.map((message) => [keyOf(message.context, message.text), message]));
    let added = 0;
    for (const [key, message] of wanted) {
      const known = [live.get(key), obsolete.get(key)].filter((entry) => !!entry);
      if (!known.length) added++;
      live.set(key, updated(known.find(hasText) ?? known[0] ?? this.#withSamePlural(message), message, forms));
      // An older translation of a message that has a newer one is still somebody's work.
      if (known.filter(hasText).length < 2) obsolete.delete(key);
    }
    for (const [key, entry] of live) {
      if (wanted.has(key) || !entry.comments?.reference) continue;
      live.delete(key);
      if (hasText(entry) || !obsolete.has(key))
        obsolete.set(key, { ...entry, comments: { ...entry.comments, reference: '' } });
    }
    const entries = [...live.values()];
    const untranslated = entries.filter((entry) => isFuzzy(entry) || !entry.msgstr.every(Boolean)).length;
    return { bytes: this.#compile(entries, [...obsolete.values()]), added, untranslated, obsolete: obsolete.size };
  }

  /** `t()` looks a plural up by its `other` form, so such an entry translates the message already. */
  #withSamePlural({ context = '', plural }: Message): PoEntry | undefined {
    if (plural === undefined) return undefined;
    return [...this.#live.values()].find((entry) => entry.msgid_plural === plural && (entry.msgctxt ?? '') === context);
  }

  #compile(live: PoEntry[], obsolete: PoEntry[]): Buffer {
    const { content } = this.#po;
    const headers = { ...content.headers };
    headers.Language ||= this.locale.replaceAll('-', '_');
    headers['MIME-Version'] ||= '1.0';
    headers['Content-Type'] = 'text/plain; charset=utf-8';
    headers['Content-Transfer-Encoding'] = '8bit';
    if (/^$|INTEGER/.test(headers['Plural-Forms'] ?? '')) headers['Plural-Forms'] = pluralHeaderOf(this.locale);
    const header = content.translations['']?.[''] ?? { msgid: '', msgstr: [''] };
    const table = { charset: 'utf-8', headers, translations: tableOf([header, ...live]), obsolete: tableOf(obsolete) };
    // Without folding, a changed word changes one line.
    const text = [po.compile(table, { foldLength: 0 }).toString(), ...this.#closingComments()].join('\n');
    const isCrLf = /\r\0?\n/.test(this.before?.toString('latin1') ?? '');
    return Buffer.from(isCrLf ? text.replaceAll('\n', '\r\n') : text);
  }

  /** The parser keeps only the comments that have an entry after them. */
  #closingComments(): string[] {
    if (!this.before) return [];
    const declared = /charset\s*=\s*(?!CHARSET|(?:us-)?ascii)([\w.:-]+)/i.exec(
      this.#po.content.headers?.['Content-Type'] ?? '',
    )?.[1];
    const lines = decode(this.file, this.before, declared).split('\n');
    const last = lines.findLastIndex((line) => /^\s*(#~|[^#\s])/.test(line));
    const comments = lines
      .slice(last + 1)
      .join('\n')
      .trim();
    return comments ? [`${comments}\n`] : [];
  }
}
