import type { CustomElementDeclaration } from 'custom-elements-manifest';
import { html, nothing, type TemplateResult } from 'lit';
import { prose } from './api.js';

/** A link's own way would navigate the preview frame away from the page. */
function jump(event: Event): void {
  event.preventDefault();
  document.querySelector((event.target as HTMLAnchorElement).hash)?.scrollIntoView();
}

export function header(title: string, element?: CustomElementDeclaration): TemplateResult {
  const [name, group] = title.split('/').reverse();
  const links = ['Usage', 'Examples', 'API'].map(
    (text) => html`<a href="#${text.toLowerCase()}" @click=${jump}>${text}</a>`,
  );
  return html`<header>
    <p class="group">${group}</p>
    <h1>${name} ${element ? html`<code class="tag">&lt;${element.tagName}&gt;</code>` : nothing}</h1>
    <p class="summary">${prose(element?.summary)}</p>
    ${element ? html`<nav aria-label="On this page">${links}</nav>` : nothing}
  </header>`;
}

async function copy(button: HTMLElement, text: string): Promise<void> {
  button.textContent = await navigator.clipboard.writeText(text).then(
    () => 'Copied',
    () => 'Not copied',
  );
  button.addEventListener('blur', () => (button.textContent = 'Copy'), { once: true });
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
            <button @click=${(event: Event) => copy(event.target as HTMLElement, line)}>Copy</button>
          </dd>`,
    )}
  </dl>`;
}
