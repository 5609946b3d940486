import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { repeat } from 'lit/directives/repeat.js';
import { t } from '../../src/i18n/translate.js';
import { glyph } from '../../src/icons/glyph.template.js';
import type { Field } from './columns.js';
import { HEADER } from './cursor.js';
import type { UiTable } from './ui-table.js';

const ARROW = 'M12 19V5M6 11l6-6 6 6';

/** A real table, so that a server's markup reads well even where its styles are refused. */
export function grid(host: UiTable): TemplateResult {
  const { fields, rows, paged, isBusy } = host.listing;
  const [first, end] = host.viewport.range;
  const indexes = Array.from({ length: end - first }, (_, offset) => first + offset);
  const held = host.cursor.row;
  if (held >= end) indexes.push(held);
  else if (held < first && held !== HEADER) indexes.unshift(held);
  return html`<table
    class="grid"
    role="grid"
    aria-label=${host.label || nothing}
    aria-rowcount=${paged && !paged.isAnswered ? -1 : rows.count + 1}
    aria-multiselectable=${host.selection === 'multiple' ? 'true' : nothing}
    aria-busy=${isBusy ? 'true' : nothing}
    @keydown=${host.onKey}
    @focusin=${host.cursor.onFocus}
    @mousedown=${host.onPointer}
    @click=${host.onPointer}
    @dblclick=${host.onPointer}
  >
    <thead part="header">
      <tr aria-rowindex="1">
        ${host.leading ? selectAll(host) : nothing}${fields.map((field, index) => heading(host, field, index))}
      </tr>
    </thead>
    <tbody>
      ${repeat(indexes, Number, (index) => row(host, index, index < first || index >= end))}
    </tbody>
  </table>`;
}

function stop({ cursor }: UiTable, row: number, column: number): number {
  return cursor.row === row && cursor.column === column ? 0 : -1;
}

function selectAll(host: UiTable): TemplateResult {
  return html`<th scope="col" class="marks" tabindex=${stop(host, HEADER, 0)}>
    <span class="unseen">${t('Selection')}</span>
    ${host.selection === 'multiple' ? mark(host.selecting.extent, t('Select all')) : nothing}
  </th>`;
}

function mark(checked: string, label: string): TemplateResult {
  return html`<span part="checkbox" role="checkbox" aria-checked=${checked} aria-label=${label}></span>`;
}

function heading(host: UiTable, field: Field, index: number): TemplateResult {
  const { key, sortable, resizable = true } = field;
  const order = key && (host.sort === key ? 'ascending' : host.sort === `-${key}` && 'descending');
  const onPointer = (event: PointerEvent): void => host.widths.onPointer(event, index);
  return html`<th
    part="heading"
    scope="col"
    class=${field.align}
    tabindex=${stop(host, HEADER, index + host.leading)}
    aria-sort=${order || (sortable ? 'none' : nothing)}
    aria-keyshortcuts=${resizable ? 'Shift+ArrowLeft Shift+ArrowRight' : nothing}
  >
    <span class="label">${field.label}</span>${sortable || order ? glyph(ARROW) : nothing}
    ${
      resizable
        ? html`<span
            class="resizer"
            aria-hidden="true"
            @pointerdown=${onPointer}
            @pointermove=${onPointer}
            @lostpointercapture=${onPointer}
            @dblclick=${onPointer}
          ></span>`
        : nothing
    }
  </th>`;
}

function row(host: UiTable, index: number, isAway: boolean): TemplateResult {
  const { listing, selecting, leading } = host;
  const data = listing.rows.at(index);
  const cells = data ? host.drawings.of(data, listing.fields) : [];
  const isSelected = !!leading && !!data && selecting.has(data);
  // A custom cell may hold state, such as typed text, which must not pass to the next row in its place.
  const content = (field: Field, at: number): unknown =>
    field.render ? keyed(data && selecting.keyOf(data), cells[at]) : cells[at];
  // prettier-ignore
  const cell = (field: Field, at: number): TemplateResult =>
    html`<td part="cell" class=${field.render ? `${field.align} custom` : field.align} tabindex=${stop(host, index, at + leading)}>${content(field, at) ?? nothing}</td>`;
  return html`<tr
    part=${isSelected ? 'row selected' : 'row'}
    class=${isAway ? 'away' : !data && listing.paged ? 'pending' : nothing}
    aria-rowindex=${index + 2}
    aria-selected=${leading ? String(isSelected) : nothing}
  >
    ${
      leading
        ? html`<td class="marks ${host.selection}" tabindex=${stop(host, index, 0)}>
            ${data ? mark(String(isSelected), t('Select row')) : nothing}
          </td>`
        : nothing
    }${listing.fields.map(cell)}
  </tr>`;
}
