import { html, nothing, type TemplateResult } from 'lit';
import { t } from '../../src/i18n/translate.js';
import { glyph } from '../../src/icons/glyph.template.js';
import { alert } from '../../src/icons/glyphs.js';
import { labelOf } from './notes.js';
import type { Problem } from './review.js';
import type { UiForm } from './ui-form.js';

export function template({ listed, sent }: UiForm): TemplateResult {
  return html`
    ${listed.length ? summary(listed) : nothing}
    <slot></slot>
    <div role="status">${sent ? html`<slot part="success" name="success"></slot>` : nothing}</div>
  `;
}

function summary(problems: Problem[]): TemplateResult {
  const general = problems.filter(({ controls }) => !controls.length);
  const placed = problems.filter(({ controls }) => controls.length);
  return html`<div part="summary" tabindex="-1">
    ${glyph(alert)}
    <div>
      <div role="alert">
        ${general.map(({ message }) => html`<p>${message}</p>`)}
        ${placed.length ? html`<p>${t('Some entries need another look.')}</p>` : nothing}
      </div>
      ${
        placed.length
          ? html`<ul>
              ${placed.map(item)}
            </ul>`
          : nothing
      }
    </div>
  </div>`;
}

function item({ controls, message }: Problem): TemplateResult {
  const label = labelOf(controls);
  return html`<li>
    <button @click=${() => controls[0]!.focus()}>
      ${label ? t('{label}: {message}', { label, message }) : message}
    </button>
  </li>`;
}
