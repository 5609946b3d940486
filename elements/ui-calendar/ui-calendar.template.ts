import { html, nothing, type TemplateResult } from 'lit';
import { withProblem } from '../../src/dates/date-field.template.js';
import { addMonths } from '../../src/dates/day.js';
import { formatDay, formatter, unitsOf } from '../../src/dates/format.js';
import { describedBy, fieldMessages, outsideLabel } from '../../src/forms/field.template.js';
import { getLocale } from '../../src/i18n/language.js';
import { t } from '../../src/i18n/translate.js';
import { glyph } from '../../src/icons/glyph.template.js';
import { chevronDown, chevronLeft, chevronRight } from '../../src/icons/glyphs.js';
import { grid } from './grid.template.js';
import type { UiCalendar } from './ui-calendar.js';

const TITLE = { year: 'numeric', month: 'long' } as const;

// The browser focuses the first thing that it can, for a label or a message, so the box passes focus on to a day.
export function template(host: UiCalendar): TemplateResult {
  const locale = getLocale();
  const messages = withProblem(host);
  const units = unitsOf(formatter(locale, TITLE).formatToParts(0)) as ('month' | 'year')[];
  return html`
    ${host.label ? html`<div id="label" part="label">${host.label}</div>` : nothing}
    <div
      id="control"
      part="calendar"
      role="group"
      tabindex=${host.isDisabled ? nothing : -1}
      aria-labelledby=${host.label && outsideLabel(host) === nothing ? 'label' : nothing}
      aria-label=${outsideLabel(host)}
      aria-describedby=${describedBy(messages)}
      @focus=${() => host.focus()}
      @focusin=${host.outside.refresh}
      @focusout=${host.onFocusOut}
      @keydown=${host.onEscape}
    >
      <div class="heading">${units.map((unit) => menu(host, unit, locale))} ${turn(host, -1)} ${turn(host, 1)}</div>
      ${grid(host, locale)}
      <div id="title" class="spoken" aria-live="polite" aria-atomic="true">
        ${formatDay(host.cursor, locale, TITLE)}
      </div>
      <div class="spoken" aria-live="polite">
        ${host.firstEnd === undefined ? nothing : t('Now choose the other end of the range.')}
      </div>
    </div>
    ${fieldMessages(messages)}
  `;
}

function menu(host: UiCalendar, unit: 'month' | 'year', locale: string): TemplateResult {
  const { menus, cursor } = host;
  const name = (day: number): string => formatDay(day, locale, { [unit]: TITLE[unit] });
  return html`<div class="menu" part=${unit}>
    <span aria-hidden="true">${name(cursor)}</span>${glyph(chevronDown)}
    <select
      id=${unit}
      aria-label=${unit === 'month' ? t('Month') : t('Year')}
      ?disabled=${host.isDisabled}
      @focus=${menus.onUse}
      @pointerdown=${menus.onUse}
      @blur=${menus.onLeave}
      @input=${menus.hush}
      @change=${({ target }: Event) => host.visit(Number((target as HTMLSelectElement).value))}
    >
      ${menus
        .choices(unit)
        .map(
          (day) =>
            html`<option value=${day} ?selected=${day === cursor} ?disabled=${unit === 'month' && !menus.reaches(day)}>
              ${name(day)}
            </option>`,
        )}
    </select>
  </div>`;
}

// At a limit it is only announced as disabled, so that it keeps the focus.
function turn(host: UiCalendar, months: -1 | 1): TemplateResult {
  const day = addMonths(host.cursor, months);
  const canTurn = host.menus.reaches(day);
  return html`<button
    part=${months < 0 ? 'previous' : 'next'}
    aria-label=${months < 0 ? t('Previous month') : t('Next month')}
    aria-disabled=${canTurn ? nothing : 'true'}
    ?disabled=${host.isDisabled}
    @click=${() => canTurn && host.visit(day)}
  >
    ${glyph(months < 0 ? chevronLeft : chevronRight)}
  </button>`;
}
