import { LitElement, type TemplateResult } from 'lit';
import { INITIAL, NOT_A_COLOUR, problemsWith, sassFor, type Choices, type Problems } from './choices.js';
import { Compiler } from './compiler.js';
import type { Outcome } from './sass.worker.js';
import { template } from './theme-builder.template.js';

/** Outside the element, which Storybook replaces whenever the toolbar changes. */
let kept: Choices = INITIAL;

export class ThemeBuilder extends LitElement {
  /** The last theme that compiled. `tokens` is its declarations, for the previews alone. */
  theme?: { sass: string; css: string; tokens: string };
  /** Why there can be no theme at all. */
  failure = '';
  #refused?: string;
  #compiler?: Compiler;

  get choices(): Choices {
    return kept;
  }

  get problems(): Problems {
    return { ...problemsWith(kept), ...(this.#refused === kept.brand && { brand: NOT_A_COLOUR }) };
  }

  /** Whether the theme on show is the one that the choices describe. */
  get isCurrent(): boolean {
    return this.theme?.sass === sassFor(kept);
  }

  choose(change: Partial<Choices>): void {
    kept = { ...kept, ...change };
    if (!Object.keys(this.problems).length) this.#compiler?.compile(sassFor(kept));
    this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#compiler = new Compiler(
      (sass, outcome) => this.#onDone(sass, outcome),
      () => {
        this.failure = 'The Sass compiler did not load. Reload the page to try again.';
        this.requestUpdate();
      },
    );
    this.choose({});
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#compiler?.stop();
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override render(): TemplateResult {
    return template(this);
  }

  #onDone(sass: string, outcome: Outcome): void {
    // The choices have gone back to the theme on show, so this answer is to one that was passed on the way.
    if (this.isCurrent) return;
    if ('css' in outcome) {
      this.theme = { sass, css: outcome.css, tokens: outcome.css.match(/--ui-[\w-]+: .*;/g)!.join('') };
    } else if (sass === sassFor(kept)) {
      // Every other choice has been checked, or comes from a list.
      this.#refused = kept.brand;
    }
    this.requestUpdate();
  }
}

customElements.define('theme-builder', ThemeBuilder);
