import { html, type TemplateResult } from 'lit';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import type { Article } from '../markdown/render.js';

const notes = import.meta.glob<Article>('../../elements/*/*.usage.md', { import: 'default', eager: true });

function section(tag: string, id: string): unknown {
  const article = notes[`../../elements/${tag}/${tag}.usage.md`];
  const found = article?.sections.find((one) => one.id === id);
  return found ? unsafeHTML(found.html) : html`<p>Write this in <code>elements/${tag}/${tag}.usage.md</code>.</p>`;
}

export function whenToUse(tag: string): TemplateResult {
  return html`<div class="advice prose">
    <section class="do">
      <h3><ui-icon name="check"></ui-icon> When to use</h3>
      ${section(tag, 'when-to-use')}
    </section>
    <section class="do-not">
      <h3><ui-icon name="close"></ui-icon> When not to use</h3>
      ${section(tag, 'when-not-to-use')}
    </section>
  </div>`;
}

export function access(tag: string): TemplateResult {
  return html`<div class="prose">
    <h2 id="keyboard">Keyboard</h2>
    ${section(tag, 'keyboard')}
    <h2 id="accessibility">Accessibility</h2>
    ${section(tag, 'accessibility')}
  </div>`;
}
