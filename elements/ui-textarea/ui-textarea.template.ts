import { html, nothing, type TemplateResult } from 'lit';
import { forwarded } from '../../src/element/aria.js';
import { describedBy, fieldLabel, fieldMessages, outsideLabel } from '../../src/forms/field.template.js';
import type { UiTextarea } from './ui-textarea.js';

export function template(host: UiTextarea): TemplateResult {
  return html`
    ${fieldLabel(host)}
    <div part="field" data-text=${host.text}>
      <textarea
        id="control"
        ?autofocus=${host.hasAttribute('autofocus')}
        part="textarea"
        rows=${host.rows}
        minlength=${host.minLength < 0 ? nothing : host.minLength}
        maxlength=${host.maxLength < 0 ? nothing : host.maxLength}
        name=${host.name || nothing}
        placeholder=${host.placeholder || nothing}
        autocomplete=${host.autocomplete || nothing}
        autocapitalize=${forwarded(host, 'autocapitalize')}
        spellcheck=${forwarded(host, 'spellcheck')}
        inputmode=${forwarded(host, 'inputmode')}
        dir=${host.getAttribute('dir') === 'auto' ? 'auto' : nothing}
        enterkeyhint=${forwarded(host, 'enterkeyhint')}
        ?required=${host.required}
        ?readonly=${host.readOnly}
        ?disabled=${host.isDisabled}
        aria-label=${outsideLabel(host)}
        aria-describedby=${describedBy(host)}
        aria-invalid=${host.looksInvalid ? 'true' : nothing}
        @input=${host.onInput}
        @change=${host.onChange}
        @select=${host.onSelect}
        @focus=${host.outside.refresh}
      ></textarea>
    </div>
    ${fieldMessages(host)}
  `;
}
