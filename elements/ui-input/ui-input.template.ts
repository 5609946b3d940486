import { html, nothing, type TemplateResult } from 'lit';
import { forwarded } from '../../src/element/aria.js';
import { describedBy, fieldLabel, fieldMessages, outsideLabel } from '../../src/forms/field.template.js';
import { t } from '../../src/i18n/translate.js';
import { glyph } from '../../src/icons/glyph.template.js';
import { close, eye, eyeOff } from '../../src/icons/glyphs.js';
import type { UiInput } from './ui-input.js';

export function template(host: UiInput): TemplateResult {
  const canClear = host.clearable && host.text && !host.readOnly && !host.isDisabled;
  const canReveal = host.revealable && host.type === 'password';
  // White space would be a node in every instance.
  // prettier-ignore
  return html`${fieldLabel(host)}<div part="field"><slot name="prefix"></slot><input
      id="control"
      ?autofocus=${host.hasAttribute('autofocus') || nothing}
      part="input"
      type=${host.revealed ? 'text' : host.type}
      min=${host.min || nothing}
      max=${host.max || nothing}
      step=${host.step || nothing}
      pattern=${host.pattern || nothing}
      title=${host.pattern ? forwarded(host, 'title') : nothing}
      minlength=${host.minLength < 0 ? nothing : host.minLength}
      maxlength=${host.maxLength < 0 ? nothing : host.maxLength}
      ?multiple=${host.multiple || nothing}
      value=${host.valueAttribute || nothing}
      name=${host.name || nothing}
      placeholder=${host.placeholder || nothing}
      autocomplete=${host.autocomplete || nothing}
      autocapitalize=${host.revealed ? 'off' : forwarded(host, 'autocapitalize')}
      spellcheck=${host.revealed ? 'false' : forwarded(host, 'spellcheck')}
      inputmode=${forwarded(host, 'inputmode')}
      dir=${host.getAttribute('dir') === 'auto' ? 'auto' : nothing}
      enterkeyhint=${forwarded(host, 'enterkeyhint')}
      ?required=${host.required || nothing}
      ?readonly=${host.readOnly || nothing}
      ?disabled=${host.isDisabled || nothing}
      aria-label=${outsideLabel(host)}
      aria-describedby=${describedBy(host)}
      aria-invalid=${host.looksInvalid ? 'true' : nothing}
      @input=${host.onInput}
      @change=${host.onChange}
      @select=${host.onSelect}
      @focus=${host.outside.refresh}
      @keypress=${host.onKeyPress}
      @keyup=${host.type === 'text' ? nothing : host.onKeyUp}
    />${canClear ? clearButton(host) : nothing}${canReveal ? revealButton(host) : nothing}<slot name="suffix"></slot
    ></div>${fieldMessages(host)}`;
}

// Out of the tab order, like the browser's own: a keyboard has its own ways to empty a field.
function clearButton(host: UiInput): TemplateResult {
  return html`<button
    part="clear"
    tabindex="-1"
    aria-label=${t('Clear')}
    @mousedown=${keepFocus}
    @click=${host.onClear}
  >
    ${glyph(close)}
  </button>`;
}

function revealButton(host: UiInput): TemplateResult {
  return html`<button
    part="reveal"
    aria-label=${t('Show password')}
    aria-pressed=${host.revealed}
    ?disabled=${host.isDisabled || nothing}
    @mousedown=${keepFocus}
    @click=${() => (host.revealed = !host.revealed)}
  >
    ${glyph(host.revealed ? eyeOff : eye)}
  </button>`;
}

function keepFocus(event: Event): void {
  event.preventDefault();
}
