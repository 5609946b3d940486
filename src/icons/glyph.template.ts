import { html, type TemplateResult } from 'lit';

/** Draws one of the glyphs as decoration, as large as the text around it and in its colour. */
export function glyph(outline: string): TemplateResult {
  return html`<svg
    viewBox="0 0 24 24"
    width="1em"
    height="1em"
    fill="none"
    stroke="currentColor"
    stroke-width="1.75"
    stroke-linecap="round"
    stroke-linejoin="round"
    aria-hidden="true"
  >
    <path d=${outline}></path>
  </svg>`;
}
