import { html, nothing, type TemplateResult } from 'lit';
import { glyph } from '../../src/icons/glyph.template.js';
import { user } from '../../src/icons/glyphs.js';
import { initials } from './initials.js';
import type { UiAvatar } from './ui-avatar.js';

export function template(host: UiAvatar): TemplateResult {
  const name = String(host.name ?? '').trim();
  return html`
    <span part="initials" role=${name ? 'img' : nothing} aria-label=${name || nothing}>
      ${initials(name) || glyph(user)}
    </span>
    ${host.picture ? picture(host) : nothing}
  `;
}

function picture({ picture, loaded, onLoad, onError }: UiAvatar): TemplateResult {
  return html`<img
    part="image"
    alt=""
    loading="lazy"
    src=${picture}
    ?data-loaded=${loaded === picture}
    @load=${onLoad}
    @error=${onError}
  />`;
}
