import { html, nothing, type TemplateResult } from 'lit';
import { t } from '../../src/i18n/translate.js';
import { glyph } from '../../src/icons/glyph.template.js';
import { menu } from '../../src/icons/glyphs.js';
import type { UiAppShell } from './ui-app-shell.js';

// Of two slots with one name the first gets the content, so the drawer takes the links from the side by existing.
export function template(host: UiAppShell): TemplateResult {
  const label = host.navigationLabel || t('Menu');
  return html`<div class="frame">
    <header part="header">
      <a part="skip-link" href="#content" @click=${host.onSkip}>${t('Skip to content')}</a>
      <button
        part="menu-button"
        aria-label=${label}
        aria-haspopup="dialog"
        aria-expanded=${host.isOpen}
        @click=${host.onOpen}
      >
        ${glyph(menu)}
      </button>
      <slot name="header"></slot>
    </header>
    ${host.isNarrow ? drawer(host, label) : nothing}
    <div class="side">${navigation(host, label)}</div>
    <div id="content" part="main" role=${host.isEmbedded ? nothing : 'main'} @focusin=${host.onContentFocus}>
      <slot></slot>
    </div>
  </div>`;
}

function drawer(host: UiAppShell, label: string): TemplateResult {
  return html`<ui-drawer
    placement="start"
    @click=${host.onNavigationClick}
    label=${label}
    .open=${host.isOpen}
    @ui-close=${() => (host.isOpen = false)}
  >
    ${navigation(host, label)}
  </ui-drawer>`;
}

function navigation(host: UiAppShell, label: string): TemplateResult {
  return html`<nav part="navigation" aria-label=${label}>
    <slot name="navigation"></slot>
  </nav>`;
}
