// What tells series apart: a colour, and with it a dash and a marker for lines, or a pattern for bars and slices.
import { symbol, symbolCircle, symbolCross, symbolDiamond, symbolSquare, symbolStar } from 'd3-shape';
import { symbolTriangle, symbolWye } from 'd3-shape';
import { html, svg, type TemplateResult } from 'lit';
import { percent } from './figure.js';

const COLOURS = 8;
const SHAPES = [symbolCircle, symbolSquare, symbolTriangle, symbolDiamond, symbolCross, symbolStar, symbolWye].map(
  (shape) => symbol(shape, 44)()!,
);
const DASHES = ['none', '7 5', '1 5', '12 5 1 5', '3 5', '16 6', '7 5 1 5 1 5', '1 4 1 9'];

/** When the colours come round again, they meet other dashes and patterns. */
const variant = (look: number): number => (look + Math.floor(look / COLOURS)) % COLOURS;

export const colour = (look: number): string => `series-${(look % COLOURS) + 1}`;
export const dash = (look: number): string => DASHES[variant(look)]!;
export const fill = (look: number): string => `${colour(look)} filled pattern-${variant(look) + 1}`;

export function marker(look: number, x: number, y: number): TemplateResult {
  return svg`<svg x=${percent(x)} y=${percent(y)}><path class="marker ${colour(look)}" d=${SHAPES[look % SHAPES.length]!}></path></svg>`;
}

export function swatch(look: number, isLine: boolean): TemplateResult {
  return isLine
    ? html`<svg class="swatch long ${colour(look)}" aria-hidden="true">
        <line class="line" x2="100%" y1="50%" y2="50%" stroke-dasharray=${dash(look)}></line>
        ${marker(look, 0.5, 0.5)}
      </svg>`
    : html`<svg class="swatch ${fill(look)}" aria-hidden="true"><rect width="100%" height="100%" rx="3"></rect></svg>`;
}
