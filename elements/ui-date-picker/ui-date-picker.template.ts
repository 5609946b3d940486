import { html, nothing, type TemplateResult } from 'lit';
import { withProblem } from '../../src/dates/date-field.template.js';
import { fillPattern } from '../../src/dates/format.js';
import { RANGE_MARK } from '../../src/dates/write.js';
import { describedBy, fieldLabel, fieldMessages, outsideLabel } from '../../src/forms/field.template.js';
import { getLocale } from '../../src/i18n/language.js';
import { t } from '../../src/i18n/translate.js';
import { glyph } from '../../src/icons/glyph.template.js';
import { calendar } from '../../src/icons/glyphs.js';
import type { UiDatePicker } from './ui-date-picker.js';

export function template(host: UiDatePicker): TemplateResult {
  const messages = withProblem(host);
  const pattern = fillPattern(getLocale(), { day: t('dd'), month: t('mm'), year: t('yyyy') });
  const action = host.range ? t('Choose dates') : t('Choose a date');
  return html`
    ${fieldLabel(host)}
    <div part="field">
      <input
        id="control"
        ?autofocus=${host.hasAttribute('autofocus')}
        part="input"
        value=${host.text || nothing}
        name=${host.name || nothing}
        size=${host.range ? 25 : nothing}
        placeholder=${host.placeholder || (host.range ? pattern + RANGE_MARK + pattern : pattern)}
        autocomplete=${host.autocomplete || nothing}
        spellcheck="false"
        ?required=${host.required}
        ?readonly=${host.readOnly}
        ?disabled=${host.isDisabled}
        aria-label=${outsideLabel(host)}
        aria-describedby=${describedBy(messages)}
        aria-invalid=${host.looksInvalid ? 'true' : nothing}
        @input=${host.onInput}
        @change=${host.commit}
        @blur=${host.commit}
        @focus=${host.outside.refresh}
        @keydown=${host.onKeyDown}
        @keypress=${host.onKeyPress}
      />
      ${host.readOnly ? nothing : button(host, action)}
    </div>
    ${host.open ? popup(host, action) : nothing} ${fieldMessages(messages)}
  `;
}

// A press leaves the focus where it is, so that closing finds it in the calendar and returns it to the field.
function button(host: UiDatePicker, name: string): TemplateResult {
  return html`<button
    part="button"
    aria-label=${name}
    aria-haspopup="dialog"
    aria-expanded=${host.open}
    ?disabled=${host.isDisabled}
    @mousedown=${(event: Event) => event.preventDefault()}
    @click=${host.onToggle}
  >
    ${glyph(calendar)}
  </button>`;
}

function popup(host: UiDatePicker, name: string): TemplateResult {
  return html`<div part="popup" popover="manual" role="dialog" aria-label=${name}>
    <ui-calendar
      exportparts="day, today, selected, in-range"
      value=${host.storedValue}
      size=${host.size}
      min=${host.min}
      max=${host.max}
      disabled-dates=${host.disabledDates}
      disabled-weekdays=${host.disabledWeekdays}
      first-weekday=${host.firstWeekday}
      ?range=${host.range}
      .isDateDisabled=${host.isDateDisabled}
      .handOver=${host.onPick}
    ></ui-calendar>
  </div>`;
}
