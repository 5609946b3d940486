import { html, nothing, type TemplateResult } from 'lit';
import { glyph } from '../../src/icons/glyph.template.js';
import { check, chevronRight } from '../../src/icons/glyphs.js';
import { safeLink } from '../../src/url/safe-url.js';
import type { UiMenuItem } from './ui-menu-item.js';

const ROLES = { command: 'menuitem', checkbox: 'menuitemcheckbox', radio: 'menuitemradio' };

// An anchor with no address is no link, so one element serves for both.
export function template(host: UiMenuItem): TemplateResult {
  const isChoice = host.type !== 'command';
  return html`
    <a
      id="item"
      part="item"
      role=${ROLES[host.type]}
      tabindex="-1"
      href=${(!host.disabled && safeLink(host.href)) || nothing}
      aria-checked=${isChoice ? host.checked : nothing}
      aria-disabled=${host.disabled ? 'true' : nothing}
      aria-haspopup=${host.hasSubmenu ? 'menu' : nothing}
      aria-expanded=${host.hasSubmenu ? host.open : nothing}
    >
      <slot name="prefix"></slot>
      <slot class="label"></slot>
      <slot name="suffix"></slot>
      ${isChoice ? glyph(check) : nothing} ${host.hasSubmenu ? glyph(chevronRight) : nothing}
    </a>
    ${host.open ? html`<div part="panel" popover="manual" role="menu" aria-labelledby="item"><slot name="submenu"></slot></div>` : nothing}
  `;
}
