import { example, html, playground, type Meta } from '../../.storybook/story.js';
import * as glyphs from '../../src/icons/glyphs.js';

export default { title: 'Display/Icon', component: 'ui-icon' } satisfies Meta;

const names = Object.keys(glyphs).map((name) => name.replace(/[A-Z]/g, '-$&').toLowerCase());

export const Playground = playground({ name: 'location', label: 'Meeting point' });

export const BuiltIn = example(html`
  ${names.map((name) => html`<p style="width: 9rem"><ui-icon name="${name}"></ui-icon> ${name}</p>`)}
`);

/** It takes the size and colour of the text around it. */
export const SizeAndColour = example(html`
  <p><ui-icon name="calendar"></ui-icon> 14 May</p>
  <p style="font-size: 1.5rem; color: var(--ui-color-success-text)"><ui-icon name="check"></ui-icon> Booked</p>
`);

/** With `mirror`, an icon that points along the line turns round in right-to-left text. */
export const Mirrored = example(html`
  <p dir="ltr">Next <ui-icon name="chevron-right" mirror></ui-icon></p>
  <p dir="rtl" lang="ar">التالي <ui-icon name="chevron-right" mirror></ui-icon></p>
`);

/** A set is SVG text by name, or a function that gives it. */
export const YourOwnSet = example(html`
  <p><ui-icon name="trail:peak"></ui-icon> Mulhacén, 3,479 m</p>

  <script type="module">
    import { registerIcons } from '@org/widgets/ui-icon';

    registerIcons('trail', {
      peak: '<svg viewBox="0 0 24 24" fill="currentColor"><path d="M2 20 9 5l4 8 3-4 6 11z"/></svg>',
    });
  </script>
`);
