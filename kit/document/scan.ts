import { Parser } from 'htmlparser2';
import { isCustomTag } from '../compile/elements.js';

/** An element and its place in the text. Its content runs from `inner` to `close`. */
export interface Found {
  tag: string;
  attributes: Record<string, string>;
  start: number;
  inner: number;
  close: number;
  end: number;
  /** Inside a `<template>`, where nothing is rendered. */
  isInert: boolean;
}

export interface Scanned {
  custom: Found[];
  /** The document's frame, what its head has, its first heading and its state scripts. */
  marks: Found[];
  /** Elements with an address. */
  linking: Found[];
}

const MARKS = new Set(['html', 'head', 'body', 'title', 'meta', 'link', 'h1', 'script']);
const ADDRESSES = ['href', 'src', 'action', 'formaction', 'poster', 'xlink:href'];

/** Finds what the kit must change in a page. The text itself is kept, so that all else stays as it was written. */
export function scan(html: string): Scanned {
  const scanned: Scanned = { custom: [], marks: [], linking: [] };
  const open: Found[] = [];
  let templates = 0;
  let foreign = 0;
  const parser: Parser = new Parser({
    onopentag(tag, attributes) {
      const inner = parser.endIndex + 1;
      const found = { tag, attributes, start: parser.startIndex, inner, close: -1, end: -1, isInert: templates > 0 };
      open.push(found);
      if (tag === 'template') templates++;
      if (tag === 'svg' || tag === 'math') foreign++;
      if (isCustomTag(tag)) scanned.custom.push(found);
      else if (MARKS.has(tag) && !templates && !foreign) scanned.marks.push(found);
      if (ADDRESSES.some((name) => name in attributes)) scanned.linking.push(found);
    },
    onclosetag(tag, isImplied) {
      const found = open.pop();
      if (tag === 'template') templates--;
      if (tag === 'svg' || tag === 'math') foreign--;
      if (!found || isImplied) return;
      found.close = parser.startIndex;
      found.end = html.indexOf('>', parser.endIndex) + 1;
    },
  });
  parser.end(html);
  return scanned;
}

export function textIn(html: string, { inner, close }: Found): string {
  let text = '';
  new Parser({ ontext: (part) => (text += part) }).end(html.slice(inner, Math.max(inner, close)));
  return text.replace(/\s+/g, ' ').trim();
}

export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** An edit inside text that an earlier one replaces is dropped. */
export function applyEdits(html: string, edits: Edit[]): string {
  let result = '';
  let cursor = 0;
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (start < cursor) continue;
    result += html.slice(cursor, start) + text;
    cursor = end;
  }
  return result + html.slice(cursor);
}
