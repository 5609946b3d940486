import { html, nothing, type TemplateResult } from 'lit';
import { describedBy, fieldMessages, outsideLabel } from '../../src/forms/field.template.js';
import { t } from '../../src/i18n/translate.js';
import type { UiRating } from './ui-rating.js';

const STAR = 'M12 2.8l2.8 5.9 6.4.8-4.7 4.5 1.2 6.4-5.7-3.1-5.7 3.1 1.2-6.4-4.7-4.5 6.4-.8z';

export function template(host: UiRating): TemplateResult {
  return html`
    ${host.label ? html`<div id="label" part="label">${host.label}</div>` : nothing}
    ${host.readOnly ? picture(host) : slider(host)} ${fieldMessages(host)}
  `;
}

/** A list of products should not be a list of tab stops. */
function picture(host: UiRating): TemplateResult {
  const name = outsideLabel(host);
  return html`<div part="stars" role="img" aria-label="${name === nothing ? '' : `${name}: `}${words(host)}">
    ${stars(host)}
  </div>`;
}

function slider(host: UiRating): TemplateResult {
  return html`<div
    id="control"
    ?autofocus=${host.hasAttribute('autofocus')}
    part="stars"
    role="slider"
    tabindex=${host.isDisabled ? nothing : 0}
    aria-valuemin="0"
    aria-valuemax=${host.max}
    aria-valuenow=${host.value}
    aria-valuetext=${words(host)}
    aria-labelledby=${host.label && outsideLabel(host) === nothing ? 'label' : nothing}
    aria-label=${outsideLabel(host)}
    aria-describedby=${describedBy(host)}
    aria-disabled=${host.isDisabled ? 'true' : nothing}
    aria-invalid=${host.looksInvalid ? 'true' : nothing}
    @pointermove=${host.onPointer}
    @pointerleave=${host.onPointer}
    @click=${host.onClick}
    @keydown=${host.onKeyDown}
    @keypress=${host.onKeyPress}
    @focus=${host.outside.refresh}
  >
    ${stars(host)}
  </div>`;
}

function words({ value, max }: UiRating): string {
  return value ? t('{value} out of {max}', { value, max }) : t('Not rated');
}

function stars({ max, preview, value }: UiRating): TemplateResult[] {
  return Array.from({ length: max }, (_, index) => star(Math.max(0, Math.min(1, (preview ?? value) - index))));
}

// An inner <svg> clips its content to its width. The star itself runs from 2.8 to 21.2.
function star(share: number): TemplateResult {
  return html`<svg viewBox="0 0 24 24" aria-hidden="true">
    <path d=${STAR}></path>
    <svg width=${share % 1 ? 2.8 + share * 18.4 : share * 24}><path d=${STAR}></path></svg>
  </svg>`;
}
