import { html, nothing, type TemplateResult } from 'lit';
import { t } from '../../src/i18n/translate.js';
import { glyph } from '../../src/icons/glyph.template.js';
import { close } from '../../src/icons/glyphs.js';
import type { UiTag } from './ui-tag.js';

export function template(host: UiTag): TemplateResult {
  return html`<span id="label" part="label"><slot></slot></span>${host.removable ? button(host) : nothing}`;
}

// Naming it by reference follows the text as that changes, and works from a server.
function button(host: UiTag): TemplateResult {
  return html`<button
    id="remove"
    part="remove"
    aria-label=${t('Remove')}
    aria-labelledby="remove label"
    ?disabled=${host.disabled}
    @click=${host.onRemove}
    @keydown=${host.onKeyDown}
  >
    ${glyph(close)}
  </button>`;
}
