import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { readFileSync } from 'node:fs';
import { filesIn, read } from '../scripts/build/project.js';
import { toToken } from '../scripts/build/token-values.js';

const themes = filesIn('dist/themes', /(?<!baseline)\.css$/).map((file) => /([\w-]+)\.css$/.exec(file)[1]);
const follows = Object.fromEntries(
  [...read('themes/_component.scss').matchAll(/'(.+)': '(.+)'/g)].map((match) => match.slice(1)),
);

const only = (value, required, optional = []) =>
  required.every((key) => key in value) && Object.keys(value).every((key) => [...required, ...optional].includes(key));
const isShare = (number) => typeof number === 'number' && number >= 0 && number <= 1;
const measure = (units) => (value) =>
  only(value, ['value', 'unit']) && Number.isFinite(value.value) && units.includes(value.unit);
const LENGTHS = ['offsetX', 'offsetY', 'blur', 'spread'];

// What the format and its colour module ask of each type.
const RULES = {
  color: (value) =>
    only(value, ['colorSpace', 'components'], ['alpha', 'hex']) &&
    value.colorSpace === 'srgb' &&
    value.components.length === 3 &&
    [...value.components, value.alpha ?? 1].every(isShare) &&
    /^#[\da-f]{6}$/.test(value.hex),
  dimension: measure(['px', 'rem']),
  duration: measure(['ms', 's']),
  fontFamily: (names) => names.length > 0 && names.every((name) => /^[^"',]+$/.test(name)),
  fontWeight: (weight) => typeof weight === 'number' && weight >= 1 && weight <= 1000,
  number: Number.isFinite,
  shadow: (layers) =>
    layers.length > 0 &&
    layers.every(
      (layer) =>
        only(layer, ['color', ...LENGTHS], ['inset']) &&
        RULES.color(layer.color) &&
        LENGTHS.every((key) => RULES.dimension(layer[key])),
    ),
};

// Each type back into CSS, so that the comparison shares no parsing with the build.
const length = ({ value, unit }) => `${value}${unit}`;
const WRITERS = {
  color: ({ components, alpha }) =>
    `rgb${alpha === undefined ? '' : 'a'}(${[...components.map((share) => Math.round(share * 255)), alpha ?? []].flat().join(', ')})`,
  dimension: length,
  duration: length,
  fontFamily: (names) => names.map((name) => (name.includes(' ') ? `"${name}"` : name)).join(', '),
  fontWeight: String,
  number: String,
  shadow: (layers) =>
    layers
      .map((layer) => `${LENGTHS.map((key) => length(layer[key])).join(' ')} ${WRITERS.color(layer.color)}`)
      .join(', ')
      .replace(/\b0px/g, '0')
      .replaceAll(' 0 rgba', ' rgba')
      .replace('0 0 0 rgba(0, 0, 0, 0)', 'none'),
};

const withRgb = (css) =>
  css
    .replace(/\bwhite\b/g, '#fff')
    .replace(/\bblack\b/g, '#000')
    .replace(/#(\w)(\w)(\w)\b/g, '#$1$1$2$2$3$3')
    .replace(
      /#(\w\w)(\w\w)(\w\w)/g,
      (_, ...pairs) =>
        `rgb(${pairs
          .slice(0, 3)
          .map((pair) => parseInt(pair, 16))
          .join(', ')})`,
    );

const tokensOf = (file) =>
  Object.entries(file)
    .filter(([group]) => !group.startsWith('$'))
    .flatMap(([group, tokens]) => Object.entries(tokens).map(([name, token]) => ({ group, name, token })));

it('finds the shipped themes', () => assert.ok(themes.includes('default') && themes.length > 1));

for (const theme of themes) {
  for (const [side, ending] of ['.tokens.json', '.dark.tokens.json'].entries()) {
    describe(theme + ending, () => {
      const path = fileURLToPath(import.meta.resolve(`@org/widgets/themes/${theme}${ending}`));
      const file = JSON.parse(readFileSync(path, 'utf8'));

      it("keeps the format's rules for names, types, values and references", () => {
        for (const { group, name, token } of tokensOf(file)) {
          for (const part of [group, name]) assert.match(part, /^[^${}.][^{}.]*$/);
          assert.deepEqual(Object.keys(token), ['$type', '$value']);
          const trail = [token];
          while (typeof trail.at(-1).$value === 'string') {
            const [, toGroup, toName] = /^\{(.+)\.(.+)\}$/.exec(trail.at(-1).$value);
            const target = file[toGroup]?.[toName];
            assert.equal(target?.$type, token.$type, `${group}.${name} refers to no token of its type`);
            assert.ok(!trail.includes(target), `${group}.${name} is circular`);
            trail.push(target);
          }
          const { $value } = trail.at(-1);
          assert.ok(RULES[token.$type]($value), `${group}.${name}: ${JSON.stringify($value)}`);
          if (token.$type === 'color') assert.equal(withRgb($value.hex), WRITERS.color($value));
        }
      });

      it('has every property of the CSS with its value, and no other', () => {
        const css = [...withRgb(read(`dist/themes/${theme}.css`)).matchAll(/--ui-([\w-]+): ([^;}]+)/g)];
        const expected = css.map(([, name, value]) => [
          name,
          value === 'initial'
            ? `var(--ui-${follows[name]})`
            : (/^light-dark\((.+?\)), (.+)\)$/.exec(value)?.[side + 1] ?? value),
        ]);
        const actual = tokensOf(file).map(({ group, name, token: { $type, $value } }) => [
          `${group}-${name}`,
          typeof $value === 'string' ? $value.replace(/\{(.+)\.(.+)\}/, 'var(--ui-$1-$2)') : WRITERS[$type]($value),
        ]);
        assert.ok(expected.length > 100);
        assert.deepEqual(Object.fromEntries(actual), Object.fromEntries(expected));
      });
    });
  }
}

it('names a value that the format cannot hold', () => {
  assert.throws(() => toToken('radius-m', '0.5em'), /--ui-radius-m: 0.5em.*only a number of px or rem/);
  assert.throws(() => toToken('card-background', 'currentcolor'), /--ui-card-background.*type color/);
});
