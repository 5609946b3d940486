import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { glyph } from '../../src/icons/glyph.template.js';
import { chevronDown } from '../../src/icons/glyphs.js';
import type { UiDetails } from './ui-details.js';

export function template(host: UiDetails): TemplateResult {
  return html`<details ?open=${live(host.open)} @toggle=${host.onToggle}>
    <summary part="header" @click=${host.onClick}>
      <slot name="summary">${host.summary}</slot>${glyph(chevronDown)}
    </summary>
    <div part="body"><slot></slot></div>
  </details>`;
}
