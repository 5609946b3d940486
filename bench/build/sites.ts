import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const CARDS = 20;

/** The one element that every contestant renders. */
const CARD = `import { css, html, LitElement } from 'lit';

customElements.define('product-card', class extends LitElement {
  static properties = { name: {}, blurb: {}, price: { type: Number }, tags: {} };
  static styles = css\`
    :host { display: grid; gap: 0.5rem; padding: 1.5rem; border: 1px solid #d8dbe2; border-radius: 0.75rem; background: #fff; color: #1b1e24; }
    h2 { margin: 0; font: 600 1.25rem/1.25 system-ui, sans-serif; text-wrap: balance; }
    p { margin: 0; color: #5a6070; font: 1rem/1.5 system-ui, sans-serif; }
    ul { display: flex; flex-wrap: wrap; gap: 0.25rem; margin: 0; padding: 0; list-style: none; }
    li { padding: 0.125rem 0.5rem; border-radius: 999px; background: #eef1fb; color: #2b44b5; font-size: 0.75rem; }
    footer { display: flex; align-items: center; justify-content: space-between; }
    button { padding: 0.5rem 1rem; border: 0; border-radius: 0.5rem; background: #3d5ce0; color: #fff; font: inherit; }
  \`;
  render() {
    return html\`<h2>\${this.name}</h2><p>\${this.blurb}</p><ul>\${this.tags.split(' ').map((tag) => html\`<li>\${tag}</li>\`)}</ul>
      <footer><strong>€\${this.price.toFixed(2)}</strong><button aria-label="Add \${this.name}">Add</button><slot></slot></footer>\`;
  }
});
`;

const LAYOUT = (title: string): string =>
  `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>{{ ${title} }}</title></head><body><main><h1>{{ ${title} }}</h1>{{ content }}</main></body></html>\n`;

/** No two cards are the same, so no contestant gains from a cache. */
export function pageText(page: number): string {
  const cards = Array.from({ length: CARDS }, (_, card) => {
    const id = `${page}-${card}`;
    return `<product-card name="Product ${id}" blurb="Made to last, in batch ${id}." price="${page + card / 4}" tags="new wool size-${card}"></product-card>`;
  });
  return `---\ntitle: Page ${page}\nlayout: page.html\n---\n${cards.join('\n')}\n`;
}

function writeSite(folder: string, pages: number, files: Record<string, string>): void {
  rmSync(folder, { recursive: true, force: true });
  for (let page = 0; page < pages; page++) files[`pages/p${page}.html`] = pageText(page);
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), text);
  }
}

export function writeKitSite(folder: string, pages: number): void {
  writeSite(folder, pages, {
    'site.json': '{ "url": "https://example.com" }',
    'layouts/page.html': LAYOUT('page.title'),
    'elements/product-card/product-card.js': CARD,
  });
}

export function writeEleventySite(folder: string, pages: number, withLit: boolean): void {
  const plugin = `config.addPlugin(require('@lit-labs/eleventy-plugin-lit'), { mode: 'worker', componentModules: ['product-card.mjs'] });`;
  writeSite(folder, pages, {
    'eleventy.config.cjs': `module.exports = (config) => { config.setUseGitIgnore(false); ${withLit ? plugin : ''} return { dir: { input: 'pages', output: 'dist' } }; };`,
    'pages/_includes/page.html': LAYOUT('title'),
    'product-card.mjs': CARD,
  });
}

/** The floor: Lit's renderer in a loop, with no templates, assets or checks. */
export function writeBareSite(folder: string, pages: number): void {
  writeSite(folder, pages, {
    'product-card.mjs': CARD,
    'build.mjs': `import { html, renderThunked } from '@lit-labs/ssr'; import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'; import './product-card.mjs';
for (let page = 0; page < ${pages}; page++) {
  const cards = [...readFileSync(\`pages/p\${page}.html\`, 'utf8').matchAll(/name="(.*?)" blurb="(.*?)" price="(.*?)" tags="(.*?)"/g)];
  const body = cards.map(([, name, blurb, price, tags]) => html\`<product-card name=\${name} blurb=\${blurb} price=\${price} tags=\${tags}></product-card>\`);
  mkdirSync(\`dist/p\${page}\`, { recursive: true });
  writeFileSync(\`dist/p\${page}/index.html\`, collectResultSync(renderThunked(html\`<main>\${body}</main>\`)));
}`,
  });
}
