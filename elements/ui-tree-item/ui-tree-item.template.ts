/* eslint-disable lit-a11y/no-aria-slot -- Chrome drops the role of an item unless its slot is marked as presentation. */
import { html, nothing, type TemplateResult } from 'lit';
import { t } from '../../src/i18n/translate.js';
import { glyph } from '../../src/icons/glyph.template.js';
import { chevronRight } from '../../src/icons/glyphs.js';
import type { UiTreeItem } from './ui-tree-item.js';

// The tree handles the pointer and the keys for all of its items.
export function template(host: UiTreeItem): TemplateResult {
  const { isBranch, phase } = host;
  return html`<div part="row">
      ${isBranch ? html`<span part="toggle">${phase === 'loading' ? nothing : glyph(chevronRight)}</span>` : nothing}
      <slot part="label"></slot>
    </div>
    ${phase === 'error' ? failure() : nothing}
    <div part="group" role=${isBranch ? 'group' : nothing}><slot name="item" role="none"></slot></div>`;
}

function failure(): TemplateResult {
  return html`<div part="error">
    <span role="alert">${t('Could not load.')}</span>
    <button part="retry" tabindex="-1">${t('Try again')}</button>
  </div>`;
}
