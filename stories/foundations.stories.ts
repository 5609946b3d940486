import type { StoryObj } from '@storybook/web-components-vite';
import { html, type Meta } from '../.storybook/story.js';
import defaultTheme from '../dist/themes/default.css?raw';
import './pages.scss';

export default {
  title: 'Foundations',
  tags: ['!autodocs', 'page'],
  parameters: { arrange: 'wide' },
} satisfies Meta;

const defaults = new Map(
  [...defaultTheme.matchAll(/(--ui-[\w-]+): *([^;}]+)/g)].map(([, name, value]) => [name!, value!]),
);
const tokens = (pattern: string): string[] => [...defaults.keys()].filter((name) => name.match(`^--ui-(${pattern})`));
const valueOf = (name: string): string =>
  getComputedStyle(document.documentElement).getPropertyValue(name) || defaults.get(name)!;

/** With no theme the elements fall back to the default one, and so do these samples. */
function page(title: string, lead: string, sections: () => Record<string, string>): StoryObj {
  const section = ([heading, body]: [string, string]): string => `<section><h2>${heading}</h2>${body}</section>`;
  return {
    render: () => html`
      <style>
        ${`@layer fallback { ${defaultTheme} }`}
      </style>
      <main class="page tokens" lang="en" dir="ltr">
        <header>
          <h1>${title}</h1>
          <p>${lead}</p>
        </header>
        ${Object.entries(sections()).map(section)}
      </main>
    `,
  };
}

const chip = (name: string): string => `<span class="chip" style="background: var(${name})" title="${name}"></span>`;

function swatches(pattern: string): string {
  const items = tokens(pattern).map((name) => `<li>${chip(name)}<code>${name}</code></li>`);
  return `<ul class="swatches">${items.join('')}</ul>`;
}

function ramp(hue: string): string {
  const steps = tokens(`${hue}-\\d`).map((name) => `<li>${chip(name)}${name.split('-').at(-1)}</li>`);
  return `<div class="ramp"><code>--ui-${hue}-*</code><ul>${steps.join('')}</ul></div>`;
}

function scale(pattern: string, property: string, kind: 'text' | 'bar' | 'box', text = ''): string {
  const row = (name: string): string => html`
    <tr>
      <th scope="row"><code>${name}</code></th>
      <td>${valueOf(name)}</td>
      <td><div class="sample-${kind}" style="${property}: var(${name})">${text}</div></td>
    </tr>
  `;
  return `<table>${tokens(pattern).map(row).join('')}</table>`;
}

const hues = tokens('\\w+-500').map((name) => name.split('-')[3]!);
const roles = hues.filter((hue) => hue !== 'neutral');
const LINE = 'Walking maps of the Atlantic coast';

export const Colour = page(
  'Colour',
  'A theme grows from one brand colour. Change the theme or the scheme in the toolbar, and these follow.',
  () => ({
    'Surfaces, text and lines': swatches('color-(page|surface|text|border|focus)'),
    Roles: roles.map((role) => swatches(`color-(on-)?${role}`)).join(''),
    Palette: hues.map(ramp).join(''),
  }),
);

export const Type = page('Type', 'One scale, on the system font unless a theme names another.', () => ({
  Family: scale('font-family', 'font-family', 'text', LINE),
  Size: scale('font-size', 'font-size', 'text', LINE),
  Weight: scale('font-weight', 'font-weight', 'text', LINE),
  'Line height': scale('line-height', 'line-height', 'text', `${LINE},<br>from Porto to Sagres`),
}));

export const Space = page('Space', "A theme's density scales the spaces and the controls together.", () => ({
  Spacing: scale('space', 'width', 'bar'),
  'Control height': scale('control-height', 'height', 'box'),
  Radius: scale('radius', 'border-radius', 'box'),
  Shadow: scale('shadow', 'box-shadow', 'box'),
}));
