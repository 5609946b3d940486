import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { outsideLabel } from '../forms/field.template.js';
import type { Field } from '../forms/field.js';
import { builtInStrings } from '../i18n/catalogues.js';
import { t } from '../i18n/translate.js';
import { glyph } from '../icons/glyph.template.js';
import { check, close } from '../icons/glyphs.js';
import type { Choice } from './choice.js';
import type { Listbox, Row } from './listbox.js';
import type { Selection } from './selection.js';

builtInStrings(() => import('./listbox.strings.js'));

interface Host extends Field {
  multiple: boolean;
  listbox: Listbox;
  selection: Selection;
  choose(choice: Choice): void;
  clear(): void;
}

type Content = (choice: Choice) => unknown;

/** The open list, with a message in place of it or below it. */
export function popup(
  host: Host,
  message: unknown = host.listbox.rows.length ? '' : t('No options'),
  content: Content = ({ label }) => label,
): TemplateResult {
  const { listbox } = host;
  const name = outsideLabel(host);
  // `.style` goes through the object model, which a content security policy allows.
  return html`<div part="popup" popover="manual" role="presentation" @mousedown=${keepFocus}>
    <div
      id="list"
      part="listbox"
      role="listbox"
      tabindex="-1"
      class=${listbox.isLong ? 'long' : nothing}
      aria-label=${name === nothing ? host.label || nothing : name}
      aria-multiselectable=${host.multiple ? 'true' : nothing}
      ?hidden=${!listbox.rows.length}
      .style=${`--_rows:${listbox.rows.length}`}
      @scroll=${(event: Event) => listbox.onScroll(event.target as Element)}
    >
      ${listbox.sections.map((rows) => section(host, rows, content))}
    </div>
    ${message ? html`<div part="message">${message}</div>` : nothing}
  </div>`;
}

function section(host: Host, rows: Row[], content: Content): unknown {
  const { group } = rows[0]!;
  const lines = repeat(
    rows,
    (row) => row.choice ?? row.index,
    (row) => (row.choice ? option(host, row, row.choice, content) : heading(row)),
  );
  return group ? html`<div role="group" aria-label=${group}>${lines}</div>` : lines;
}

function heading({ group, index }: Row): TemplateResult {
  return html`<div part="group-label" aria-hidden="true" .style=${`--_row:${index}`}><span>${group}</span></div>`;
}

function option(host: Host, { index, position }: Row, choice: Choice, content: Content): TemplateResult {
  const { listbox } = host;
  const isSelected = host.selection.picked.has(choice);
  // eslint-disable-next-line lit-a11y/click-events-have-key-events -- the keys go to the control, which keeps the focus
  return html`<div
    id=${listbox.idOf(choice)}
    part="option${isSelected ? ' selected' : ''}${choice === listbox.active ? ' active' : ''}"
    role="option"
    aria-selected=${isSelected}
    aria-disabled=${choice.isDisabled ? 'true' : nothing}
    aria-posinset=${position}
    aria-setsize=${listbox.choices.length}
    .style=${`--_row:${index}`}
    @click=${() => choice.isDisabled || host.choose(choice)}
  >
    <span>${content(choice)}</span>${isSelected ? glyph(check) : nothing}
  </div>`;
}

/** Hidden rather than absent, because a server cannot know whether an option is chosen. */
export function clearButton(host: Host, isShown: boolean): TemplateResult {
  return html`<button
    part="clear"
    tabindex="-1"
    aria-label=${t('Clear')}
    ?hidden=${!isShown}
    @mousedown=${keepFocus}
    @click=${() => host.clear()}
  >
    ${glyph(close)}
  </button>`;
}

export function activeId({ listbox }: Host): string | typeof nothing {
  return listbox.active ? listbox.idOf(listbox.active) : nothing;
}

export function keepFocus(event: Event): void {
  event.preventDefault();
}
