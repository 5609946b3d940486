import { html, isServer, nothing, type TemplateResult } from 'lit';
import { describedBy, fieldLabel, fieldMessages, outsideLabel } from '../../src/forms/field.template.js';
import { t } from '../../src/i18n/translate.js';
import { glyph } from '../../src/icons/glyph.template.js';
import { alert, chevronDown, close } from '../../src/icons/glyphs.js';
import type { Choice } from '../../src/listbox/choice.js';
import { aroundMatch } from '../../src/i18n/fold.js';
import { activeId, clearButton, keepFocus, popup } from '../../src/listbox/listbox.template.js';
import { onKey } from './keys.js';
import type { UiCombobox } from './ui-combobox.js';

// The input comes before the tags that show ahead of it, because a label's focus goes to the first thing that takes it.
export function template(host: UiCombobox): TemplateResult {
  const { draft } = host;
  const tags = host.multiple ? host.tags : [];
  const isEditable = !host.isDisabled && !host.readOnly;
  const descriptions = [tags.length > 0 && 'chosen', describedBy(host)].filter((id) => typeof id === 'string');
  return html`
    ${fieldLabel(host)}
    <div
      part="field"
      @mousedown=${(event: Event) => (event.target as Element).id === 'control' || keepFocus(event)}
      @click=${host.onClick}
      @keydown=${(event: KeyboardEvent) => onKey(host, event)}
      @keypress=${(event: KeyboardEvent) => onKey(host, event)}
      @focusout=${host.onFocusOut}
    >
      <input
        id="control"
        ?autofocus=${host.hasAttribute('autofocus')}
        part="input"
        role="combobox"
        value=${(isServer && draft.text) || nothing}
        name=${host.name || nothing}
        placeholder=${(!tags.length && host.placeholder) || nothing}
        autocomplete=${host.autocomplete || 'off'}
        spellcheck="false"
        ?readonly=${host.readOnly}
        ?disabled=${host.isDisabled}
        aria-autocomplete="list"
        aria-expanded=${host.open}
        aria-controls=${host.open ? 'list' : nothing}
        aria-activedescendant=${activeId(host)}
        aria-label=${outsideLabel(host)}
        aria-describedby=${descriptions.join(' ') || nothing}
        aria-required=${host.required ? 'true' : nothing}
        aria-invalid=${host.looksInvalid ? 'true' : nothing}
        @input=${draft}
        @change=${draft}
        @focus=${host.outside.refresh}
      />
      ${tags.map((choice) => tag(host, choice, isEditable))}
      ${host.clearable ? clearButton(host, isEditable && !!(draft.text || tags.length)) : nothing}
      <span part="chevron">${glyph(chevronDown)}</span>
    </div>
    ${host.open ? popup(host, message(host), ({ label }) => marked(label, host.suggestions.query)) : nothing}
    ${tags.length ? html`<span id="chosen" hidden>${tags.map(({ label }) => label).join(', ')}</span>` : nothing}
    <div role="status">${announcement(host) || nothing}</div>
    ${fieldMessages(host)}
    <slot hidden></slot>
  `;
}

function tag(host: UiCombobox, choice: Choice, isEditable: boolean): TemplateResult {
  const remove = (): void => {
    host.focus();
    host.draft.remove(choice);
  };
  const name = t('Remove {label}', { label: choice.label });
  return html`<span part="tag">
    <span>${choice.label}</span>
    ${
      isEditable
        ? html`<button part="remove" tabindex="-1" aria-label=${name} @click=${remove}>${glyph(close)}</button>`
        : nothing
    }
  </span>`;
}

function marked(label: string, query: string): unknown {
  const parts = aroundMatch(label, query);
  return parts ? html`${parts[0]}<mark part="match">${parts[1]}</mark>${parts[2]}` : label;
}

function message(host: UiCombobox): unknown {
  const { state } = host.suggestions.search;
  if (state === 'loading') return html`<i class="spinner"></i>${status(host)}`;
  if (state === 'failed') return html`${glyph(alert)}${status(host)}`;
  return host.listbox.choices.length ? '' : status(host);
}

function status({ suggestions: { search, query }, listbox }: UiCombobox): string {
  const count = listbox.choices.length;
  if (search.state) return search.state === 'loading' ? t('Searching…') : t('The options could not be loaded.');
  if (count) return t({ one: '{count} result', other: '{count} results' }, { count });
  return search.isUsed && !query ? t('Type to search') : t('No results');
}

function announcement(host: UiCombobox): string {
  const { lastTag } = host.draft;
  if (lastTag) return lastTag.isAdded ? t('{label} added', lastTag) : t('{label} removed', lastTag);
  return host.open ? status(host) : '';
}
