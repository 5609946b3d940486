import type { CustomElementDeclaration } from 'custom-elements-manifest';
import { html, nothing, type TemplateResult } from 'lit';
import { prose } from './api.js';

export function header(title: string, hasExamples: boolean, element?: CustomElementDeclaration): TemplateResult {
  const [name, group] = title.split('/').reverse();
  const links = ['Usage', 'Examples', 'Keyboard', 'Accessibility', 'API']
    .filter((text) => hasExamples || text !== 'Examples')
    .map((text) => html`<a href="#${text.toLowerCase()}">${text}</a>`);
  return html`<header>
    <p class="group">${group}</p>
    <h1>${name} ${element ? html`<code class="tag">&lt;${element.tagName}&gt;</code>` : nothing}</h1>
    <p class="summary">${prose(element?.summary)}</p>
    ${element ? html`<nav aria-label="On this page">${links}</nav>` : nothing}
  </header>`;
}

export function playgroundLink(id: string): TemplateResult {
  return html`<p class="playground">
    <a href="./?path=/story/${id}">Open in the playground</a> to watch its events and the store.
  </p>`;
}

export function importLines({ tagName }: CustomElementDeclaration): TemplateResult {
  const lines = {
    'With a bundler': `import '@org/widgets/${tagName}';`,
    'Without one': '<script type="module" src="node_modules/@org/widgets/dist/cdn/autoload.js"></script>',
  };
  return html`<dl class="imports">
    ${Object.entries(lines).map(
      ([label, line]) =>
        html`<dt>${label}</dt>
          <dd>
            <code>${line}</code>
            <button data-copy aria-live="polite">Copy</button>
          </dd>`,
    )}
  </dl>`;
}
