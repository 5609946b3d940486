import type { StoryObj } from '@storybook/web-components-vite';
import '../pages.scss';
import './foundations.scss';
import './readings.js';
import { fallback, tokens } from './tokens.js';

const withCode = (text: string): string => text.replace(/`(.+?)`/g, '<code>$1</code>');

/** `advice` is a few lines of guidance, where backticks mark code. */
export function page(title: string, lead: string, advice: string[], sections: Record<string, string>): StoryObj {
  const parts = Object.entries(sections).map(([heading, body]) => `<section><h2>${heading}</h2>${body}</section>`);
  return {
    render: () => `${fallback}
      <main class="page foundation" lang="en" dir="ltr">
        <header><h1>${title}</h1><p>${lead}</p></header>
        <ul class="guidance">${advice.map((line) => `<li>${withCode(line)}</li>`).join('')}</ul>
        ${parts.join('')}
      </main>`,
  };
}

/** The first cell of each row heads it. */
export function table(columns: string[], rows: string[][]): string {
  const head = columns.map((column) => `<th scope="col">${column}</th>`).join('');
  const body = rows.map(
    ([first, ...rest]) => `<tr><th scope="row">${first}</th><td>${rest.join('</td><td>')}</td></tr>`,
  );
  return `<div class="sheet" tabindex="0"><table><thead><tr>${head}</tr></thead><tbody>${body.join('')}</tbody></table></div>`;
}

export const code = (token: string): string => `<code>--ui-${token}</code>`;
export const value = (token: string): string => `<token-value name="${token}"></token-value>`;

/** A row for each token that matches, with a sample whose `property` it sets. */
export function scale(pattern: string, property: string, kind: string, text: string = ''): string {
  const sample = (token: string): string =>
    `<div class="sample-${kind}" style="${property}: var(--ui-${token})">${text}</div>`;
  return table(
    ['Token', 'Value', 'Sample'],
    tokens(pattern).map((token) => [code(token), value(token), sample(token)]),
  );
}

/** The same as tiles, for samples that need room. */
export function tiles(pattern: string, property: string, kind: string): string {
  const tile = (token: string): string =>
    `<li><span class="sample-${kind}" style="${property}: var(--ui-${token})"></span>${code(token)}${value(token)}</li>`;
  return `<ul class="tiles of-${kind}">${tokens(pattern).map(tile).join('')}</ul>`;
}
