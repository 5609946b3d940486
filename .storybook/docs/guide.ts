import { html, nothing, type TemplateResult } from 'lit';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import type { Article } from '../markdown/render.js';

/** A page of docs/. `path` is its place in the sidebar. */
export function guide(path: string, { title, lead, sections }: Article): TemplateResult {
  const contents = html`<nav aria-labelledby="on-this-page">
    <p id="on-this-page">On this page</p>
    ${sections.map(({ id, heading }) => html`<a href="#${id}">${heading}</a>`)}
  </nav>`;
  return html`<main class="docs guide" lang="en" dir="ltr">
    <article class="prose">
      <header>
        <p class="group">${path.split('/').at(-2)}</p>
        <h1>${title}</h1>
      </header>
      ${unsafeHTML(lead)}
      ${sections.map(
        ({ id, heading, html: body }) =>
          html`<h2 id=${id}>${heading}</h2>
            ${unsafeHTML(body)}`,
      )}
    </article>
    ${sections.length > 1 ? contents : nothing}
  </main>`;
}
