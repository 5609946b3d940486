import { html, nothing, type TemplateResult } from 'lit';
import { describedBy, fieldMessages, outsideLabel } from '../../src/forms/field.template.js';
import { glyph } from '../../src/icons/glyph.template.js';
import { chevronDown } from '../../src/icons/glyphs.js';
import { activeId, clearButton, popup } from '../../src/listbox/listbox.template.js';
import type { UiSelect } from './ui-select.js';

// The label is no `<label>`, which would click the button and so open the list. A press on it is delegated as focus.
export function template(host: UiSelect): TemplateResult {
  const { text } = host;
  const name = outsideLabel(host);
  return html`
    ${host.label ? html`<div id="label" part="label">${host.label}</div>` : nothing}
    <div part="field">
      <button
        id="control"
        ?autofocus=${host.hasAttribute('autofocus')}
        role="combobox"
        ?disabled=${host.isDisabled}
        aria-expanded=${host.open}
        aria-controls=${host.open ? 'list' : nothing}
        aria-activedescendant=${activeId(host)}
        aria-labelledby=${host.label && name === nothing ? 'label' : nothing}
        aria-label=${name}
        aria-describedby=${describedBy(host)}
        aria-required=${host.required ? 'true' : nothing}
        aria-invalid=${host.looksInvalid ? 'true' : nothing}
        @click=${host.onClick}
        @keydown=${host.keys}
        @keypress=${host.keys}
        @blur=${host.keys}
        @focus=${host.outside.refresh}
      >
        <span part="value" class=${text ? nothing : 'placeholder'}>${text || host.placeholder || '\u200b'}</span>
      </button>
      ${host.clearable ? clearButton(host, !!host.picked.length && !host.isDisabled) : nothing}
      <span part="chevron">${glyph(chevronDown)}</span>
      ${host.autofill.isWanted ? nativeSelect(host) : nothing}
    </div>
    ${host.open ? popup(host) : nothing} ${fieldMessages(host)}
    <slot hidden></slot>
  `;
}

function nativeSelect(host: UiSelect): TemplateResult {
  return html`<select
    tabindex="-1"
    aria-hidden="true"
    name=${host.name || nothing}
    autocomplete=${host.autocomplete}
    ?disabled=${host.isDisabled}
    @input=${host.autofill}
    @change=${host.autofill}
  ></select>`;
}
