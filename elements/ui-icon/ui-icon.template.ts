import { html, nothing, type TemplateResult } from 'lit';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import { glyph } from '../../src/icons/glyph.template.js';
import type { UiIcon } from './ui-icon.js';

// The markup of a registered icon has been written afresh by `cleanSvg`.
export function template({ label, drawing: { outline, svg } }: UiIcon): TemplateResult {
  return html`<span
    part="icon"
    role=${label ? 'img' : nothing}
    aria-label=${label || nothing}
    aria-hidden=${label ? nothing : 'true'}
  >
    ${outline ? glyph(outline) : svg ? unsafeHTML(svg) : nothing}
  </span>`;
}
