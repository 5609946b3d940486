import { Tokenizer, TypeGuards } from 'liquidjs/dist/liquid.node.mjs';
import { applyEdits, ATTRIBUTE, TOKEN, type Edit } from '../document/scan.js';
import { InputError, placeIn } from '../input/error.js';
import type { Template } from '../input/front-matter.js';
import { isMarkdown } from './markdown.js';

const OUTPUT = '\uE000';
const SCRIPT = /(<script\b[^>]*>)([^]*?)(?:<\/script|$)/gi;
const DOES_NOT_RUN = /\stype\s*=\s*["']?(?!module|[\w/-]*(java|ecma)script|["'\s>])/i;

/**
 * Escaping keeps a value text only in an element's content and in quoted attributes. This refuses a template that prints
 * one where it would run, and gives its text with a stricter or a more fitting filter on those in other odd places.
 */
export function guardOutputs({ file, body, skipped }: Template): string {
  if (!body.includes('{{')) return body;
  const outputs = new Map<number, { content: string; end: number }>();
  // The same text, with each output a mark and each tag blank, so that offsets carry over.
  let outline = '';
  for (const token of new Tokenizer(body, undefined, file).readTopLevelTokens()) {
    const isOutput = TypeGuards.isOutputToken(token);
    if (isOutput) outputs.set(token.begin, { content: token.content, end: token.contentRange[1] });
    outline =
      outline.padEnd(token.begin) +
      (TypeGuards.isHTMLToken(token)
        ? token.getText()
        : (isOutput ? OUTPUT : '').padEnd(token.end - token.begin, isOutput ? '_' : ' '));
  }

  const edits: Edit[] = [];
  const within = (start: number, text: string): [number, { content: string; end: number }][] =>
    [...text.matchAll(/\uE000/g)].flatMap(({ index }) =>
      outputs.has(start + index) && !/\|\s*raw$/.test(outputs.get(start + index)!.content)
        ? [[start + index, outputs.get(start + index)!]]
        : [],
    );
  const isJson = (content: string): boolean => /\|\s*json(ify)?(\s*:\s*\d+)?$/.test(content);
  const refuse = (offset: number, cause: string): never => {
    const place = placeIn(file, body, offset);
    throw new InputError({ ...place, line: place.line! + skipped }, cause);
  };

  const marked = (isMarkdown(file) ? outline.replace(/<(\uE000_*)>/g, ' $1 ') : outline).replace(
    /(?<=<\/?)\uE000/g,
    'x',
  );
  for (const { 0: tag, 2: name, index: start } of marked.matchAll(TOKEN)) {
    if (!name) continue;
    for (const { 0: whole, 1: attribute, 4: unquoted, index } of outline
      .slice(start + 1, start + tag.length)
      .matchAll(ATTRIBUTE)) {
      for (const [offset, { content, end }] of within(start + 1 + index, whole)) {
        if (offset < start + 1 + index + attribute!.length) edits.push({ start: end, end, text: ' | in_tag' });
        else if (unquoted) refuse(offset, `put the value of "${attribute}" in quotes.`);
        else if (/^srcdoc$/i.test(attribute!)) refuse(offset, 'data cannot go into "srcdoc", where it would run.');
        else if (/^on[a-z]+$/i.test(attribute!) && !isJson(content))
          refuse(offset, `data would run in "${attribute}". Print it with | json, and no quotes of its own.`);
      }
    }
  }
  for (const { 1: opening, 2: code, index } of outline.matchAll(SCRIPT)) {
    for (const [offset, { content, end }] of within(index + opening!.length, code!)) {
      if (isJson(content)) edits.push({ start: end, end, text: ' | raw' });
      else if (!DOES_NOT_RUN.test(opening!))
        refuse(offset, 'data would run in a script. Print it with | json, and no quotes of its own.');
    }
  }
  return applyEdits(body, edits);
}
