import { code, table, tiles } from './page.js';
import { tokens } from './tokens.js';

const hues = tokens('\\w+-500').map((name) => name.split('-')[0]!);
const roles = hues.filter((hue) => tokens(`color-on-${hue}`).length);
const surfaces = tokens('color-(page|surface)');

const swatches = (pattern: string): string => tiles(pattern, 'background', 'chip');

function ramp(hue: string): string {
  const step = (name: string): string =>
    `<li><span class="sample-chip" style="background: var(--ui-${name})"></span>${name.split('-')[1]}</li>`;
  return `<div class="ramp">${code(`${hue}-*`)}<ul>${tokens(`${hue}-\\d`).map(step).join('')}</ul></div>`;
}

function pair(front: string, back: string, isText: boolean = true): string {
  const sample = `<span class="sample-pair" style="color: var(--ui-${front}); background: var(--ui-${back})">${isText ? 'Aa' : '<i></i>'}</span>`;
  return `<div class="pair">${sample}<contrast-ratio of="${front}" on="${back}"${isText ? ' text' : ''}></contrast-ratio></div>`;
}

function onSurfaces(pattern: string, isText: boolean): string {
  return table(
    ['Token', ...surfaces.map((surface) => `On ${surface.replace('color-', '')}`)],
    tokens(pattern).map((front) => [code(front), ...surfaces.map((back) => pair(front, back, isText))]),
  );
}

export const colourSections: Record<string, string> = {
  'Surfaces, text and lines': swatches('color-(page|surface|text|border|focus)'),
  Roles: roles.map((role) => swatches(`color-(on-)?${role}`)).join(''),
  Charts: swatches('color-chart'),
  'Contrast of text': onSurfaces('color-(\\w+-)?text', true),
  'Contrast within a role': table(
    ['Role', 'Label on the fill', 'Label on the hover fill', 'Text on the soft fill'],
    roles.map((role) => [
      code(`color-${role}`),
      pair(`color-on-${role}`, `color-${role}`),
      pair(`color-on-${role}`, `color-${role}-hover`),
      pair(`color-${role}-text`, `color-${role}-soft`),
    ]),
  ),
  'Contrast of lines and marks': onSurfaces('color-(border-strong|focus|chart)', false),
  Palette: hues.map(ramp).join(''),
};
