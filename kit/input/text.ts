import { InputError, placeIn } from './error.js';

const UTF_8 = new TextDecoder('utf-8', { fatal: true });

/** What a byte-order mark says, or the zero bytes that UTF-16 gives plain letters. */
export function markedEncoding(bytes: Uint8Array): string | undefined {
  const [first, second, third] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return undefined;
}

/** A file's text, with no byte-order mark and with `\n` for every kind of line ending. */
export function decode(file: string, bytes: Uint8Array, declared = 'utf-8'): string {
  const encoding = markedEncoding(bytes) ?? declared;
  let text: string;
  try {
    // Streaming makes Node 20 use the real windows-1252 table, not Latin-1.
    const decoder = encoding === 'utf-8' ? UTF_8 : new TextDecoder(encoding, { fatal: true });
    text = encoding === 'utf-8' ? decoder.decode(bytes) : decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    const damaged = new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, '\n');
    const place = placeIn(file, damaged, Math.max(0, damaged.indexOf('\uFFFD')));
    throw new InputError(place, `this is not ${encoding.toUpperCase()} text. Save the file as UTF-8.`);
  }
  if (text.includes('\0')) {
    throw new InputError(placeIn(file, text, text.indexOf('\0')), 'this is not text. Save the file as UTF-8.');
  }
  return text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
}
