// The parts of a chart that a hover leaves alone.
import { html, nothing, svg, type TemplateResult } from 'lit';
import { t } from '../../src/i18n/translate.js';
import type { Digest } from './digest.js';
import { INNER, OUTER, type Donut } from './donut.js';
import { percent } from './figure.js';
import { colour, dash, fill, marker } from './looks.template.js';
import { SIDE, type Bars, type Trace } from './marks.js';
import type { Plot } from './plot.js';
import { LINES, type Tick } from './x-axis.js';

const rule = ({ y, isZero }: Plot['levels'][number]): TemplateResult =>
  svg`<line part="gridline" class=${isZero ? 'zero' : ''} x2="100%" y1=${percent(y)} y2=${percent(y)}></line>`;

const area = ({ look, area }: Trace): unknown =>
  area ? svg`<path part="area" class=${colour(look)} d=${area}></path>` : nothing;

const trace = ({ look, line, dots, isDashed, isDense }: Trace): TemplateResult =>
  svg`<g class="${colour(look)} ${isDense ? 'dense' : ''}"><path part="line" class="line" d=${line} stroke-dasharray=${isDashed ? dash(look) : 'none'}></path><path class="line dots" d=${dots}></path></g>`;

const box = ({ x, y, width, height }: Bars['boxes'][number]): TemplateResult =>
  svg`<rect part="bar" x=${percent(x)} y=${percent(y)} width=${percent(width)} height=${percent(height)}></rect>`;

const bars = ({ look, boxes, isDense }: Bars): TemplateResult =>
  html`<svg class="layer bars ${fill(look)} ${isDense ? 'dense' : ''}" aria-hidden="true">${boxes.map(box)}</svg>`;

const slice = ({ look, path }: Donut['slices'][number]): TemplateResult =>
  html`<svg class="layer ${fill(look)}" viewBox="-100 -100 200 200" aria-hidden="true">
    <path part="slice" d=${path}></path>
  </svg>`;

/** Only paths are stretched. Whatever has a shape of its own is placed by percentages. */
export function series(plot: Plot): TemplateResult {
  return html`<svg class="layer" aria-hidden="true">
      ${plot.levels.map(rule)}
      <svg viewBox="0 0 ${SIDE} ${SIDE}" preserveAspectRatio="none">
        ${plot.traces.map(area)}${plot.traces.map(trace)}
      </svg>
      ${plot.traces.map(({ look, markers }) => markers.map(({ x, y }) => marker(look, x, y)))}</svg
    >${plot.bars.map(bars)}`;
}

export function valueLabels(plot: Plot): TemplateResult {
  return html`<div class="levels" aria-hidden="true">
    ${plot.levels.map(({ text }) => html`<span part="tick" dir="auto">${text}</span>`)}
  </div>`;
}

// Every line is there even when it is empty, so that a label which stops wrapping as it hydrates keeps its nodes.
const tick = ({ x, shift, lines }: Tick): TemplateResult =>
  svg`<text part="tick">${Array.from(
    { length: LINES },
    (_, row) => svg`<tspan x=${percent(x)} dx=${shift} y="${1.6 + row * 1.25}em">${lines[row] ?? nothing}</tspan>`,
  )}</text>`;

export function xLabels({ ticks }: Plot): TemplateResult {
  const rows = Math.max(1, ...ticks.map(({ lines }) => lines.length));
  return html`<svg class="ticks" height="${0.75 + rows * 1.25}em" aria-hidden="true">${ticks.map(tick)}</svg>`;
}

export function ring({ slices, total }: Donut): TemplateResult {
  // The total shrinks to fit the hole.
  const size = Math.min(24, 160 / total.length).toFixed(1);
  return html`<svg class="layer" viewBox="-100 -100 200 200" aria-hidden="true">
      ${slices.length ? nothing : svg`<circle class="track" r=${(INNER + OUTER) / 2} stroke-width=${OUTER - INNER}></circle>`}
      <text part="total" y="2" font-size=${size}>${total}</text>
      <text y="21" font-size="13">${t('Total')}</text></svg
    >${slices.map(slice)}`;
}

export function table({ headings, rows, count }: Digest, label: string): TemplateResult {
  const sample = rows.length < count ? t('A sample of {shown} out of {count} rows', { shown: rows.length, count }) : '';
  return html`<div class="unseen">
    <table>
      <caption>
        ${[label, sample].filter(Boolean).join('. ')}
      </caption>
      <thead>
        <tr>
          ${headings.map((heading) => html`<th scope="col">${heading}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.map(
          ([heading, ...cells]) =>
            html`<tr>
              <th scope="row">${heading}</th>
              ${cells.map((cell) => html`<td>${cell}</td>`)}
            </tr>`,
        )}
      </tbody>
    </table>
  </div>`;
}
