import { html, type Meta } from '../.storybook/story.js';
import gridStyles from '../elements/ui-grid/ui-grid.scss?raw';
import * as glyphs from '../src/icons/glyphs.js';
import { colourSections } from './foundations/colour.js';
import { code, page, scale, table, tiles, value } from './foundations/page.js';
import { tokens } from './foundations/tokens.js';

export default {
  title: 'Foundations',
  tags: ['!autodocs', 'page'],
  parameters: { arrange: 'wide' },
} satisfies Meta;

const LINE = 'Walking maps of the coast';
const icons = Object.keys(glyphs).map((name) => name.replace(/[A-Z]/g, '-$&').toLowerCase());
const breakpoints = [...gridStyles.matchAll(/'(-\w+)': ([\d.]+rem)/g)];

export const Colour = page(
  'Colour',
  'A theme grows from one brand colour. Values and ratios are measured live, and follow the toolbar.',
  [
    'Choose a colour by its purpose, not from the palette. It is then right in dark and in every brand.',
    'A fill such as `brand` takes `on-brand` as its label. For text, icons and thin marks use `brand-text`.',
    'WCAG AA asks for 4.5:1 for text, and 3:1 for a control’s edge. Never let colour alone carry a meaning.',
  ],
  colourSections,
);

export const Type = page(
  'Type',
  'One scale, on the system font unless a theme names another.',
  [
    'Set running text in `m`, and hints and labels in `s`. Keep `xs` for a word or two.',
    'Choose a heading’s level for the outline, and its size for the look. Give large text the tight line height.',
    'Sizes are in rem, so they follow the reader’s own setting. A theme names a font, and your page loads it.',
  ],
  {
    Size: scale('font-size', 'font-size', 'text', LINE),
    Weight: scale('font-weight', 'font-weight', 'text', LINE),
    'Line height': scale('line-height', 'line-height', 'text', `${LINE},<br>from Porto to Sagres`),
    Family: scale('font-family', 'font-family', 'text', LINE),
  },
);

export const Spacing = page(
  'Spacing',
  'One scale for gaps and padding. A theme’s density scales the spaces and the controls together.',
  [
    'Use steps 1 to 3 inside a control, 4 between fields, and 5 to 7 between groups.',
    'Put things that belong together closer than things that do not, before reaching for a line or a box.',
    'Controls of one `size` share a height, so they line up in a row. None goes below 24 px.',
  ],
  {
    Space: scale('space', 'width', 'bar'),
    'Control height': scale('control-height', 'height', 'box'),
    'In a row': ['small', 'medium', 'large']
      .map(
        (size) => html`
          <div class="row">
            <ui-input aria-label="Town" value="Sintra" size="${size}"></ui-input>
            <ui-select aria-label="Pace" value="Steady" size="${size}">
              <ui-option>Easy</ui-option><ui-option>Steady</ui-option>
            </ui-select>
            <ui-button variant="primary" size="${size}">Find walks</ui-button>
          </div>
        `,
      )
      .join(''),
  },
);

export const Radius = page(
  'Radius',
  'A theme gives one radius, and the others follow from it.',
  [
    'The larger the box, the larger its corner: `s` for small marks, `m` for controls and `l` for cards.',
    'Give a box inside another a smaller radius than the one around it.',
    'To change one kind of element, set its own token, such as `--ui-button-radius`.',
  ],
  {
    Corners: tiles('radius', 'border-radius', 'shape'),
    Lines: scale('(border|focus)-width', 'height', 'line'),
  },
);

export const Elevation = page(
  'Elevation',
  'Borders and surfaces do most of the work. A shadow says that something lies over the page.',
  [
    'Cards rest on the page with `shadow-s`. Keep `shadow-l` for what opens and closes, such as a menu.',
    'Shadows hardly show in dark, and not at all in forced colours, so give a raised box a border too.',
    'Overlays open in the browser’s top layer. There is no scale of `z-index` to keep.',
  ],
  {
    Shadows: tiles('shadow', 'box-shadow', 'slab'),
    Layers: html`<div class="layers">
      ${code('color-page')}
      <div>
        ${code('color-surface')} with ${code('shadow-s')}
        <div class="well">${code('color-surface-muted')}</div>
        <div class="raised">${code('color-surface')} with ${code('shadow-l')}</div>
      </div>
    </div>`,
  },
);

export const Motion = page(
  'Motion',
  'Short, and only to show what changed.',
  [
    'Use `fast` for an answer to a press or a hover, and `slow` for something that enters or travels.',
    'Wrap every transition in the Sass mixin `motion`. It drops out for people who prefer reduced motion, as it does here.',
    'Nothing should wait for an animation, or be understood only by seeing one.',
  ],
  {
    Duration: html`<ui-switch>Move the samples</ui-switch> ${table(
        ['Token', 'Value', 'Sample'],
        tokens('duration').map((token) => [
          code(token),
          value(token),
          `<div class="sample-track" style="--duration: var(--ui-${token})"></div>`,
        ]),
      )}`,
  },
);

export const Icons = page(
  'Icons',
  `${icons.length} outlines on a 24 px grid are built in. They take the size and colour of the text around them.`,
  [
    'Put words beside an icon, unless everyone knows it. A button with only an icon needs an `aria-label`.',
    'Add `mirror` to one that points along the line, so that it turns round in right-to-left text.',
    'Add sets of your own with `registerIcons()`. <a href="./?path=/docs/display-icon--overview">Icon</a> shows how.',
  ],
  {
    'Built in': html`<ul class="icons">
      ${icons.map((name) => `<li><ui-icon name="${name}"></ui-icon><code>${name}</code></li>`)}
    </ul>`,
    'With text': scale('font-size', 'font-size', 'text', '<ui-icon name="location"></ui-icon> Rossio station'),
  },
);

const cells = (count: number, attributes: string, text: string = ''): string =>
  `<div ${attributes}>${text}</div>`.repeat(count);

export const Grid = page(
  'Grid',
  'Twenty-four columns that follow the grid’s own width, not the window’s.',
  [
    'Start narrow. A child fills the row until `span-s`, `span-m` or a wider step says otherwise.',
    'Halves, thirds, quarters, sixths and eighths all come out even.',
    'The `gap` is a step of the spacing scale. <a href="./?path=/docs/layout-grid--overview">Grid</a> has every attribute.',
  ],
  {
    Columns: html`<ui-grid class="columns" gap="1">
      ${[1, 3, 4, 6, 8, 12].map((span) => cells(24 / span, `span="${span}"`, String(span)))}
    </ui-grid>`,
    Breakpoints: table(
      ['Attribute', 'From a grid width of'],
      breakpoints.map(([, suffix, width]) => [`<code>span${suffix}</code>`, width!]),
    ),
    'Drag the corner': html`<div class="resizable">
      <ui-grid class="columns">${cells(4, 'span-s="12" span-m="6"', 'span-s="12" span-m="6"')}</ui-grid>
    </div>`,
  },
);
