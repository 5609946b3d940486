import { DomUtils, parseDocument } from 'htmlparser2';
import { Tokenizer, TypeGuards, type TagToken, type TopLevelToken } from 'liquidjs/dist/liquid.node.mjs';
import type { Place } from '../input/error.js';
import type { Messages } from './extract-messages.js';

const QUOTED = /'(?:[^'\\]|\\[^])*'|"(?:[^"\\]|\\[^])*"/g;
const FALLBACK = /<!--[^]*?-->|\sdata-ui-fallback\s*=\s*(?:"[^"]*"|'[^']*')/g;

/** The tokens that run, with those of a `{% liquid %}` tag in its place. */
function* withoutComments(tokens: TopLevelToken[]): Generator<TopLevelToken> {
  let isComment = false;
  for (const token of tokens) {
    const name = TypeGuards.isTagToken(token) ? token.name : undefined;
    if (isComment || name === 'comment') isComment = name !== 'endcomment';
    else if (name === 'liquid') yield* withoutComments((token as TagToken).tokenizer.readLiquidTagTokens());
    else if (name !== '#') yield token;
  }
}

/** Reads `'…' | t: plural: '…', context: '…'`, if that is what stands in a range of the text. */
function readMessage(text: string, range: [number, number], place: Place, messages: Messages): void {
  const tokenizer = new Tokenizer(text, undefined, undefined, range);
  const message = tokenizer.readQuoted()!.content;
  if (!/^\s*\|\s*t(?![\w-])/.test(tokenizer.remaining())) return;
  const options: { plural?: string; context?: string } = {};
  for (const argument of tokenizer.readFilter()!.args) {
    const [name, value] = Array.isArray(argument) ? argument : [];
    if (name !== 'plural' && name !== 'context') continue;
    if (!TypeGuards.isQuotedToken(value)) return messages.passOver(place, name);
    options[name] = value.content;
  }
  messages.add({ text: message, ...options, place });
}

/** Finds the messages in some Liquid that is known to parse. */
export function extractFromLiquid(text: string, placeAt: (offset: number) => Place, messages: Messages): void {
  for (const token of withoutComments(new Tokenizer(text).readTopLevelTokens())) {
    const source = token.getText();
    if (TypeGuards.isHTMLToken(token)) {
      for (const { 0: attribute, index } of source.matchAll(FALLBACK)) {
        if (attribute.startsWith('<!--')) continue;
        const { attribs } = DomUtils.findOne(() => true, parseDocument(`<i${attribute}>`).children)!;
        messages.add({ text: attribs['data-ui-fallback']!, place: placeAt(token.begin + index + 1) });
      }
      continue;
    }
    const [, end] = token.contentRange;
    for (const { index } of source.matchAll(QUOTED)) {
      // A filter's argument is not what the next filter gets, unless it is a default.
      const before = source.slice(0, index).trimEnd();
      if (/[:,]$/.test(before) && !/\|\s*default\s*:$/.test(before)) continue;
      readMessage(text, [token.begin + index, end], placeAt(token.begin + index), messages);
    }
  }
}
