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

  /** `<{{ address }}>` would otherwise be taken for a tag. */
  #autolink(word: string, value: string): string {
    if (/^(https?|mailto):\S+$/i.test(value)) return `[${word}](${word})`;
    return /^[^\s@:]+@[^\s@]+$/.test(value) ? `[${word}](mailto:${word})` : `&lt;${word}&gt;`;
  }

  render(markdown: string): string {
    return parser()
      .render(
        markdown.replace(/<(uiheld(\d+)q)>/g, (_, word: string, index: string) =>
          this.#autolink(word, this.#values[Number(index)]?.html ?? ''),
        ),
      )
      .replace(/<p>(<([a-z][\w.]*-[\w.-]*)[\s>](?:(?!<\/?p>|<\/\2>)[^])*<\/\2>)<\/p>/g, '$1')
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
