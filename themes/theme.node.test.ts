import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { compileString, NodePackageImporter } from 'sass';

const root = fileURLToPath(new URL('..', import.meta.url));

function compile(source) {
  return compileString(`@use 'sass:meta'; @use 'themes' as *; ${source}`, {
    loadPaths: [root],
    logger: { warn: (message) => assert.fail(message) },
  }).css;
}

/** The CSS of each source. They share one compilation, because loading the modules is the slow part. */
function compileEach(sources) {
  const sheets = compile(sources.join('/* next */')).split('/* next */');
  assert.equal(sheets.length, sources.length);
  return sheets;
}

const tokensIn = (css) => Object.fromEntries([...css.matchAll(/--ui-([\w-]+): (.*);/g)].map((match) => match.slice(1)));
const themes = (calls) => compileEach(calls.map((call) => `a { @include theme(${call}); }`)).map(tokensIn);

/** What a browser makes of a colour token: red, green and blue from 0 to 255. */
function channels(tokens, name, scheme) {
  const value = tokens[`color-${name}`].replace(/var\(--ui-([\w-]+)\)/g, (_, step) => tokens[step]);
  const sides = value.match(/rgb\(\d+, \d+, \d+\)|#[\da-f]+|white|black/g);
  assert.equal(sides?.length, value.startsWith('light-dark') ? 2 : 1, value);
  const side = sides
    .at(scheme === 'light' ? 0 : -1)
    .replace('white', '#fff')
    .replace('black', '#000');
  if (side.startsWith('rgb')) return side.match(/\d+/g).map(Number);
  const digits = side.length === 4 ? side.replace(/\w/g, '$&$&') : side;
  return digits.match(/\w\w/g).map((pair) => parseInt(pair, 16));
}

// WCAG 2's formulas, written out here so that the test shares no arithmetic with the Sass.
function luminance(rgb) {
  const [r, g, b] = rgb.map((n) => n / 255).map((n) => (n <= 0.04045 ? n / 12.92 : ((n + 0.055) / 1.055) ** 2.4));
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

function ratio(one, other) {
  const [a, b] = [luminance(one) + 0.05, luminance(other) + 0.05];
  return Math.max(a, b) / Math.min(a, b);
}

const ROLES = ['brand', 'danger', 'warning', 'success'];
const SURFACES = ['page', 'surface', 'surface-muted'];
const SERIES = [1, 2, 3, 4, 5, 6, 7, 8].map((number) => `chart-${number}`);
const BACKGROUNDS = [...SURFACES, ...ROLES.map((role) => `${role}-soft`)];

function failingPairs(tokens, text) {
  const rules = [
    ['text', BACKGROUNDS, text],
    ['text-muted', BACKGROUNDS, text],
    ['border-strong', BACKGROUNDS, 3],
    ['focus', BACKGROUNDS, 3],
    ...SERIES.map((series) => [series, SURFACES, text === 7 ? 4.5 : 3]),
    ...ROLES.map((role) => [`on-${role}`, [role, `${role}-hover`], text]),
    ...ROLES.map((role) => [`${role}-text`, [...SURFACES, `${role}-soft`], text]),
  ];
  return ['light', 'dark'].flatMap((scheme) =>
    rules.flatMap(([front, backs, least]) =>
      backs.flatMap((back) => {
        const found = ratio(channels(tokens, front, scheme), channels(tokens, back, scheme));
        return found >= least ? [] : `${scheme}: ${front} on ${back} is ${found.toFixed(2)}`;
      }),
    ),
  );
}

const BRANDS = [
  ...['#ffff00', '#ffc21a', '#ffffe0', '#000000', '#010101', '#0a0a0a', '#000020', '#ffffff', '#fefefe'],
  ...['#333333', '#595959', '#767676', '#777777', '#808080', '#999999', '#cccccc'],
  ...['#ff0000', '#00ff00', '#0000ff', '#00ffff', '#ff00ff', '#ff8000', '#0b57d0', '#8b4513'],
  ...['rebeccapurple', 'hsl(200 100% 50%)', 'oklch(0.7 0.4 150)', 'color(display-p3 1 0 0)'],
  ...fc
    .sample(fc.noBias(fc.nat(0xffffff)), { seed: 1843, numRuns: 60 })
    .map((number) => `#${number.toString(16).padStart(6, '0')}`),
];

describe('contrast', () => {
  it("this test's arithmetic gives the known ratios", () => {
    const onWhite = (grey) => ratio([grey, grey, grey], [255, 255, 255]).toFixed(2);
    assert.deepEqual([0, 0x76, 0x77].map(onWhite), ['21.00', '4.54', '4.48']);
  });

  for (const [contrast, least] of Object.entries({ normal: 4.5, high: 7 })) {
    it(`${contrast}: text has ${least}:1 and outlines 3:1 for any brand, and hover shows`, () => {
      const failures = themes(BRANDS.map((brand) => `${brand}, $contrast: ${contrast}`)).flatMap((tokens, index) => {
        const flat = ['light', 'dark'].filter(
          (scheme) => ratio(channels(tokens, 'brand', scheme), channels(tokens, 'brand-hover', scheme)) < 1.1,
        );
        return [...failingPairs(tokens, least), ...flat.map((scheme) => `${scheme}: hover does not show`)].map(
          (failure) => `${BRANDS[index]}, ${failure}`,
        );
      });
      assert.deepEqual(failures, []);
    });
  }

  it("a chart's first series is the brand, and no other series repeats it", () => {
    const brands = { '#3d5ce0': '61,92,224', '#db2777': '219,39,119', '#0d9488': '13,148,136', '#666': '102,102,102' };
    themes(Object.keys(brands)).forEach((tokens, index) => {
      const colours = SERIES.map((series) => channels(tokens, series, 'light').join());
      assert.equal(colours[0], Object.values(brands)[index]);
      assert.equal(new Set(colours).size, 8);
    });
  });

  it('the brand colour itself is the fill where a label can be read on it', () => {
    const fills = themes(['#0b57d0', '#ffc21a']).map((tokens) => channels(tokens, 'brand', 'light').join());
    assert.deepEqual(fills, ['11,87,208', '255,194,26']);
  });
});

describe('the shipped files', () => {
  const names = ['default', 'high-contrast', 'evergreen', 'marigold'];
  const [baseline, ...sheets] = compileEach(
    ['baseline', ...names].map((name) => `@include meta.load-css('themes/${name}');`),
  );

  names.forEach((name, index) => {
    it(`${name} styles the page or a subtree, with its contrast`, () => {
      assert.match(sheets[index], new RegExp(`:where\\(:root\\),\\s+\\[data-ui-theme=${name}\\] {`));
      assert.deepEqual(failingPairs(tokensIn(sheets[index]), name === 'high-contrast' ? 7 : 4.5), []);
    });
  });

  it('each follows the system scheme, and lets a subtree choose', () => {
    for (const css of [baseline, ...sheets]) {
      assert.match(css, /:where\(:root\),\s+\[data-ui-scheme=system\] {\s+color-scheme: light dark;/);
      assert.match(css, /\[data-ui-scheme=light\] {\s+color-scheme: light;/);
      assert.match(css, /\[data-ui-scheme=dark\] {\s+color-scheme: dark;/);
    }
  });

  it('the brands differ in colour, font, radius and density', () => {
    const brands = [sheets[0], sheets[2], sheets[3]].map(tokensIn);
    for (const name of ['color-brand', 'font-family', 'radius-m', 'space-4']) {
      assert.equal(new Set(brands.map((tokens) => tokens[name])).size, 3, name);
    }
  });

  it('the baseline is one layer, and defines no token', () => {
    assert.deepEqual(baseline.match(/^\S.*{$/gm), ['@layer ui-baseline {']);
    assert.deepEqual(tokensIn(baseline), {});
  });

  it('with no theme loaded, token() falls back to the default theme', () => {
    const theme = tokensIn(sheets[0]);
    const meanings = Object.keys(theme).filter((name) => !/-\d\d+$/.test(name) && theme[name] !== 'initial');
    assert.ok(meanings.includes('color-text'));
    const used = tokensIn(compile(`a { ${meanings.map((name) => `--ui-${name}: #{token(${name})};`).join('')} }`));
    for (const name of meanings) {
      const value = theme[name].replace(/var\(--ui-([\w-]+)\)/g, (_, step) => theme[step]);
      assert.equal(used[name], `var(--ui-${name}, ${value})`);
    }
  });
});

it('a project that has the package finds the module by load path or by pkg:', (t) => {
  const project = mkdtempSync(join(tmpdir(), 'themes-'));
  t.after(() => rmSync(project, { recursive: true }));
  mkdirSync(join(project, 'node_modules/@org'), { recursive: true });
  symlinkSync(root, join(project, 'node_modules/@org/widgets'), 'junction');
  const options = { loadPaths: [join(project, 'node_modules')], importers: [new NodePackageImporter(project)] };
  for (const url of ['@org/widgets/themes', 'pkg:@org/widgets/themes']) {
    assert.match(
      compileString(`@use '${url}'; a { @include themes.theme(#0b57d0); }`, options).css,
      /--ui-color-brand:/,
    );
  }
});

describe('token()', () => {
  it('lets a component token follow its meaning token', () => {
    assert.match(compile('a { b: token(button-radius); }'), /var\(--ui-button-radius, var\(--ui-radius-m, 0.5rem\)\)/);
  });

  for (const name of ['colour-text', 'brand-500']) {
    it(`fails the build for ${name}, and lists the names`, () => {
      assert.throws(() => compile(`a { b: token(${name}); }`), {
        sassMessage: new RegExp(`no token .+${name}.+color-text`),
      });
    });
  }
});

describe('the options of theme()', () => {
  const cases = [
    [`$font: ('Source Sans 3', system-ui)`, { 'font-family': '"Source Sans 3", system-ui' }],
    [`$font: '3Dumb'`, { 'font-family': '"3Dumb"' }],
    [`$font: 'serif'`, { 'font-family': 'serif' }],
    [`$font: Open Sans`, { 'font-family': '"Open Sans"' }],
    [`$font: (Open Sans, serif)`, { 'font-family': '"Open Sans", serif' }],
    [`$font: '"Source Sans 3", serif'`, { 'font-family': '"Source Sans 3", serif' }],
    [`$font: var(--site-font)`, { 'font-family': 'var(--site-font)' }],
    [`$tokens: ('font-family': ('Source Sans 3', serif))`, { 'font-family': '"Source Sans 3", serif' }],
    [`$tokens: (card-shadow: none)`, { 'card-shadow': 'none', 'card-radius': 'initial' }],
    [`$radius: 8px`, { 'radius-s': '4px', 'radius-m': '8px', 'radius-l': '14px' }],
    [`$radius: 0`, { 'radius-l': '0', 'radius-full': '999px' }],
    [`$density: compact`, { 'space-4': '0.875rem', 'control-height-m': '2.1875rem', 'font-size-m': '1rem' }],
    [`$density: spacious`, { 'space-4': '1.125rem', 'control-height-s': '2.25rem' }],
    [`$density: 0.5`, { 'space-4': '0.5rem', 'control-height-s': '1.5rem' }],
    [`$contrast: high`, { 'border-width': '2px', 'focus-width': '3px' }],
  ];
  const results = themes(cases.map(([call]) => call));
  cases.forEach(([call, expected], index) => {
    it(`${call} sets ${Object.keys(expected).join(', ')}`, () => {
      for (const [name, value] of Object.entries(expected)) assert.equal(results[index][name], value);
    });
  });

  const mistakes = {
    '$brand: "#0b57d0"': /\$brand must be an opaque colour without quotes/,
    '$brand: #0b57d080': /\$brand must be an opaque colour/,
    '$font: null': /\$font must be a font name.*but is null/,
    '$font: (Inter, 16px)': /\$font must be a font name/,
    '$radius: 8': /\$radius must be a length.*but is 8/,
    '$radius: -1px': /\$radius must be a length/,
    '$radius: 2s': /\$radius must be a length/,
    '$density: cosy': /\$density must be compact, normal, spacious.*but is cosy/,
    '$density: 3': /\$density must be/,
    '$contrast: more': /\$contrast must be normal or high/,
    '$tokens: none': /\$tokens must be a map/,
    '$tokens: (card-shade: none)': /there is no token .+card-shade.+card-shadow/,
    '$tokens: (card-shadow: null)': /card-shadow.+ is null/,
  };
  for (const [call, message] of Object.entries(mistakes)) {
    // Only the message counts: the full error quotes the Sass source, which holds the same words.
    it(`${call} fails, and says why`, () => assert.throws(() => themes([call]), { sassMessage: message }));
  }
});
