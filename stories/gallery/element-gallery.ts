import { html, LitElement, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import type { Globals } from 'storybook/internal/types';
import { prose } from '../../.storybook/docs/api.js';
import { storyFrame } from '../../.storybook/story-frame.js';
import { exhibits, needsFrame, type Exhibit } from './exhibits.js';

export class ElementGallery extends LitElement {
  /** The toolbar's choices, for the previews that have a window of their own. */
  globals: Globals = {};
  /** The sidebar's order of groups. */
  order: string[] = [];
  #words: string[] = [];

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override render(): TemplateResult {
    const found = exhibits.filter((one) => this.#matches(one));
    const place = (group: string): number => this.order.indexOf(this.order.includes(group) ? group : '*');
    const groups = [...new Set(exhibits.map(({ group }) => group))].sort((one, other) => place(one) - place(other));
    return html`<main class="page">
      <header lang="en" dir="ltr">
        <h1>All elements</h1>
        <p>Each picture is the element itself, in the toolbar’s theme and language.</p>
      </header>
      <div class="finder" lang="en" dir="ltr">
        <ui-input
          type="search"
          aria-label="Find an element"
          placeholder="Find an element"
          clearable
          @input=${this.#onInput}
        >
          <ui-icon slot="prefix" name="search"></ui-icon>
        </ui-input>
        <p role="status">
          ${found.length ? `${found.length} of ${exhibits.length}` : 'No element matches. Try a word such as “date”.'}
        </p>
      </div>
      ${groups.map(
        (group) =>
          html`<section ?hidden=${!found.some((one) => one.group === group)}>
            <h2 lang="en">${group}</h2>
            <ul class="exhibits">
              ${exhibits.filter((one) => one.group === group).map((one) => this.#card(one))}
            </ul>
          </section>`,
      )}
    </main>`;
  }

  #card(exhibit: Exhibit): TemplateResult {
    const { tag, name, summary, address, storyId, markup, setting } = exhibit;
    const picture = (): unknown =>
      needsFrame(exhibit)
        ? storyFrame(storyId, name, this.globals, '&thumbnail')
        : html`<div class="stage ${setting.arrange ?? 'row'}">${unsafeHTML(markup)}</div>`;
    return html`<li data-tag=${tag} ?hidden=${!this.#matches(exhibit)}>
      <div class="picture" inert>${guard([], picture)}</div>
      <div class="caption" lang="en" dir="ltr">
        <h3><a href=${address}>${name}</a></h3>
        <p>${prose(summary)}</p>
      </div>
    </li>`;
  }

  #matches({ tag, group, name, summary }: Exhibit): boolean {
    const text = `${tag} ${group} ${name} ${summary}`.toLowerCase();
    return this.#words.every((word) => text.includes(word));
  }

  #onInput({ target }: Event): void {
    this.#words = (target as HTMLInputElement).value.toLowerCase().split(/\s+/);
    this.requestUpdate();
  }
}

customElements.define('element-gallery', ElementGallery);
