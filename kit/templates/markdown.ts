import type MarkdownIt from 'markdown-it';
import { createRequire } from 'node:module';
import { lazy } from '../input/memo.js';

const parser = lazy(() => new (createRequire(import.meta.url)('markdown-it') as typeof MarkdownIt)({ html: true }));

/** A word that Markdown leaves alone wherever it stands, a link's address included. */
const HELD = /(<p>)?uiheld(\d+)q(<\/p>)?/g;

/** Keeps what Liquid printed out of Markdown's sight, so that data with `*` or `[x](y)` in it stays as it is. */
export class Held {
  readonly #values: { html: string; isBlock: boolean }[] = [];

  hold(html: string, isBlock: boolean): string {
    return html && `uiheld${this.#values.push({ html, isBlock }) - 1}q`;
  }

  render(markdown: string): string {
    return parser()
      .render(markdown)
      .replace(/<p>(<([a-z][\w.]*-[\w.-]*)[\s>](?:(?!<\/?p>)[^])*<\/\2>)<\/p>/g, '$1')
      .replace(HELD, (whole, open = '', index: string, close = '') => {
        const value = this.#values[Number(index)];
        if (!value) return whole;
        return open && close && value.isBlock ? value.html : open + value.html + close;
      });
  }
}

export function isMarkdown(file: string): boolean {
  return /\.(md|markdown)$/i.test(file);
}
