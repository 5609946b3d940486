import { html, nothing, svg, type TemplateResult } from 'lit';
import { describedBy, fieldLabel, fieldMessages, outsideLabel } from '../../src/forms/field.template.js';
import { intl } from '../../src/i18n/formats.js';
import { t } from '../../src/i18n/translate.js';
import { shareOf } from './scale.js';
import type { UiSlider } from './ui-slider.js';

// Native controls take the pointer and the keys, unseen. The drawing is SVG, whose positions need no inline style.
export function template(host: UiSlider): TemplateResult {
  const places = host.shown.map((value) => `${shareOf(host, value) * 100}%`);
  return html`
    ${host.label ? heading(host) : nothing}
    <div class="slider" @input=${host.onInput} @change=${host.onChange} @keypress=${host.onKeyPress}>
      ${control(host, 0)} ${host.range ? control(host, 1) : nothing}
      <svg aria-hidden="true">
        <line part="track" x2="100%"></line>
        <line part="fill" x1=${host.range ? places[0] : 0} x2=${places.at(-1)}></line>
        ${places.map((place) => svg`<g><circle class="ring" cx=${place}></circle><circle part="thumb" cx=${place}></circle></g>`)}
      </svg>
    </div>
    ${fieldMessages(host)}
  `;
}

function heading(host: UiSlider): TemplateResult {
  return html`<div class="heading">
    ${fieldLabel(host)}
    <span part="value" aria-hidden="true">${host.shown.map((value) => words(host, value)).join(' – ')}</span>
  </div>`;
}

function control(host: UiSlider, index: number): TemplateResult {
  return html`<input
    id=${index ? nothing : 'control'}
    type="range"
    ?autofocus=${!index && host.hasAttribute('autofocus')}
    min=${host.min || nothing}
    max=${host.max || nothing}
    step=${host.step || nothing}
    value=${(!host.range && host.defaultValue) || nothing}
    ?disabled=${host.isDisabled}
    aria-label=${host.range ? endLabel(host, index) : outsideLabel(host)}
    aria-valuetext=${host.format ? words(host, host.shown[index] ?? 0) : nothing}
    aria-describedby=${describedBy(host)}
    aria-invalid=${host.looksInvalid ? 'true' : nothing}
    @focus=${host.outside.refresh}
  />`;
}

function endLabel(host: UiSlider, index: number): string {
  const outside = outsideLabel(host);
  const label = outside === nothing ? host.label : outside;
  return index ? t('{label}, maximum', { label }) : t('{label}, minimum', { label });
}

function words({ format }: UiSlider, value: number): string {
  return format?.(value) ?? intl(Intl.NumberFormat, { maximumFractionDigits: 6 }).format(value);
}
