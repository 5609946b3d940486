import { html, nothing, svg, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { t } from '../../src/i18n/translate.js';
import type { Donut } from './donut.js';
import { percent, type Entry, type Reading } from './figure.js';
import { ring, series, table, valueLabels, xLabels } from './figure.template.js';
import { marker, swatch } from './looks.template.js';
import type { Plot } from './plot.js';
import type { UiChart } from './ui-chart.js';

/** More rows would not fit a small screen. */
const TOOLTIP_ROWS = 12;

const kindOf = ({ type }: UiChart): string =>
  ({ line: t('Line chart'), area: t('Area chart'), bar: t('Bar chart'), donut: t('Donut chart') })[type];

const hasLines = ({ type }: UiChart): boolean => type === 'line' || type === 'area';

const spoken = ({ title, rows }: Reading): string =>
  [title, ...rows.map(({ name, text }) => `${name}: ${text === '–' ? t('No data') : text}`)].join('; ');

function highlight(host: UiChart, figure: Plot | Donut, { x, rows }: Reading): TemplateResult {
  if ('slices' in figure) {
    return svg`<svg viewBox="-100 -100 200 200"><path class="chosen" d=${figure.slices[host.cursor.index!]!.path}></path></svg>`;
  }
  const band = 1 / figure.count;
  return hasLines(host)
    ? svg`<line x1=${percent(x)} x2=${percent(x)} y2="100%"></line>${rows.map(({ look, y }) => (y === undefined ? nothing : marker(look, x, y)))}`
    : svg`<rect class="band" x=${percent(x - band / 2)} width=${percent(band)} height="100%"></rect>`;
}

/** What the tooltip stands beside. It spans a group of bars, so that none of them is covered. */
function anchor({ x, y }: Reading, width: number): TemplateResult {
  return svg`<rect class="anchor" x=${percent(x - width / 2)} y=${percent(y)} width=${percent(width + 0.001)} height="1"></rect>`;
}

function plot(host: UiChart, figure: Plot | Donut, reading?: Reading): TemplateResult {
  const { cursor } = host;
  return html`<div
    part="plot"
    role="application"
    tabindex="0"
    aria-label=${host.label || kindOf(host)}
    aria-roledescription=${host.label ? kindOf(host) : nothing}
    aria-describedby="keys"
    @pointerdown=${cursor.onPointer}
    @pointermove=${cursor.onPointer}
    @pointerleave=${cursor.onLeave}
    @pointercancel=${cursor.hide}
    @focus=${cursor.onFocus}
    @blur=${cursor.hide}
    @keydown=${cursor.onKey}
  >
    ${guard([figure], () => ('slices' in figure ? ring(figure) : series(figure)))}
    ${
      reading
        ? html`<svg class="layer cursor" aria-hidden="true">
            ${highlight(host, figure, reading)} ${anchor(reading, host.type === 'bar' ? 0.75 / figure.count : 0)}
          </svg>`
        : nothing
    }
  </div>`;
}

function tooltip(host: UiChart, { title, rows }: Reading): TemplateResult {
  return html`<div part="tooltip" popover="manual" aria-hidden="true">
    <b>${title}</b>
    ${rows
      .slice(0, TOOLTIP_ROWS)
      .map(({ look, name, text }) => html`${swatch(look, hasLines(host))}<span>${name}</span><bdi>${text}</bdi>`)}
    ${rows.length > TOOLTIP_ROWS ? html`<b>…</b>` : nothing}
  </div>`;
}

function legend(host: UiChart, entries: Entry[]): TemplateResult {
  const button = ({ id, name, look, isShown, detail }: Entry): TemplateResult =>
    html`<button part="legend-item" type="button" aria-pressed=${isShown} @click=${() => host.drawing.toggle(id)}>
      ${swatch(look, hasLines(host))}<span>${name}</span> ${detail ? html`<bdi>${detail}</bdi>` : nothing}
    </button>`;
  return html`<div part="legend" role="group" aria-label=${t('Legend')}>${entries.map(button)}</div>`;
}

export function template(host: UiChart): TemplateResult {
  const { figure, digest } = host.drawing;
  if (!figure || !digest) {
    return html`<div part="empty" role="group" aria-label=${host.label || kindOf(host)}>
      <slot name="empty">${t('No data')}</slot>
    </div>`;
  }
  const { reading, isSpoken } = host.cursor;
  return html`
    ${
      'slices' in figure
        ? html`<div class="round">${plot(host, figure, reading)}</div>`
        : html`<div class="axes">
            ${guard([figure], () => valueLabels(figure))} ${plot(host, figure, reading)}
            ${guard([figure], () => xLabels(figure))}
          </div>`
    }
    ${guard([figure], () => (figure.legend.length ? legend(host, figure.legend) : nothing))}
    ${'note' in figure && figure.note ? html`<p part="note">${figure.note}</p>` : nothing}
    ${reading ? tooltip(host, reading) : nothing}
    <span id="keys" hidden>${t('Use the arrow keys to move between values.')}</span>
    <div class="unseen" role="status">${reading && isSpoken ? spoken(reading) : nothing}</div>
    ${guard([figure, host.label], () => table(digest, host.label || kindOf(host)))}
  `;
}
