import fc from 'fast-check';
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { runInNewContext } from 'node:vm';
import { createStore } from '../store/index.js';
import { parseAttribute } from './attributes.js';
import { parseExpression } from './expression.js';
import { fill, parsePieces } from './placeholders.js';

const data = {
  name: 'Ada',
  age: 36,
  id: '7',
  none: null,
  tags: ['a', 'b'],
  odd: { toString: 1, valueOf: 1 },
  api: '/api',
  act() {},
};
const scope = { $a: data, $store: createStore({ member: { tags: [] } }), $params: { to: '//elsewhere.example' } };
const names = Object.keys(scope);
const value = (source) => parseExpression(source, names)(scope);

describe('an expression', () => {
  for (const [source, expected] of [
    ['$a.tags[$a.tags.length - 1]', 'b'],
    ["$a['name'].length * 2 + 1", 7],
    ['$a.missing.deeper[0]', undefined],
    ['$a.missing?.deeper', undefined],
    ['$a.id == 7 && $a.id !== 7', true],
    ['$a.missing == null && $a.none != undefined', false],
    ["$a.age >= 18 ? 'adult' : 'child'", 'adult'],
    ["$a.none ?? ($a.missing || 'Guest')", 'Guest'],
    ['!$store.member.tags.length', true],
    ["$a.odd == 'x' || $a.odd > 1 || $a.odd == $a.tags", false],
  ]) {
    it(`${source} is ${expected}`, () => assert.equal(value(source), expected));
  }

  it('agrees with JavaScript on plain values, precedence included', () => {
    const leaf = fc.constantFrom(
      '0',
      '1',
      '2.5',
      '.5e1',
      "'it\\'s\\n'",
      "''",
      "'7'",
      "'a'",
      'true',
      'false',
      'null',
      'undefined',
      '$a.age',
      '$a.id',
      '$a.missing',
      '$a.tags[1]',
      '$a.name.length',
    );
    const operator = fc.constantFrom(...'+ - * / % < > <= >= == != === !== && ||'.split(' '));
    const { tree } = fc.letrec((tie) => ({
      tree: fc.oneof(
        { maxDepth: 4 },
        leaf,
        fc.tuple(tie('tree'), operator, tie('tree')).map((parts) => parts.join(' ')),
        fc.tuple(fc.constantFrom('', '!', '-', '+'), tie('tree')).map(([sign, inner]) => `${sign}(${inner})`),
        fc.tuple(tie('tree'), tie('tree')).map(([a, b]) => `((${a}) ?? (${b}))`),
        fc.tuple(tie('tree'), tie('tree'), tie('tree')).map(([a, b, c]) => `${a} ? ${b} : ${c}`),
      ),
    }));
    const sources = fc.sample(tree, { seed: 9, numRuns: 3000 });
    const expected = runInNewContext(`[${sources.join()}]`, { $a: data });
    sources.forEach((source, index) => assert.equal(value(source), expected[index], source));
  });

  it('is bounded in length and depth', () => {
    assert.throws(() => value(`'${'a'.repeat(1000)}'`), /longer than 1000/);
    for (const deep of [`${'!'.repeat(40)}1`, `$a${'.a'.repeat(40)}`, `${'('.repeat(400)}1${')'.repeat(400)}`])
      assert.throws(() => value(deep), /more than 32 deep/);
  });

  it('reaches no prototype and no function, by any path', () => {
    const step = fc.constantFrom(
      'name',
      'tags',
      'member',
      'act',
      'constructor',
      '__proto__',
      'prototype',
      'map',
      'toString',
      '__lookupGetter__',
    );
    fc.assert(
      fc.property(fc.constantFrom(...names), fc.array(step, { maxLength: 4 }), (root, steps) => {
        const found = value(root + steps.map((key, index) => (index % 2 ? `['${key}']` : `.${key}`)).join(''));
        assert.ok(typeof found !== 'function' && ![Object, Array, String].some(({ prototype }) => found === prototype));
      }),
      { seed: 1, numRuns: 2000 },
    );
  });

  for (const [source, problem] of [
    ['window', /no "window" here; use \$a/],
    ['$a.act()', /cannot call/],
    ['this', /no "this" here/],
    ['$a.name; $a.age', /";" is not expected/],
    ['', /ends too soon/],
    ['($a.age', /ends too soon/],
    ["'open", /"'" is not expected/],
    ['$a.tags.0', /".0" is not expected/],
    ['$a.age | 1', /"\|" is not expected/],
    ['$a.name = 1', /"\$a.name = 1"/],
  ]) {
    it(`refuses "${source}"`, () => assert.throws(() => value(source), problem));
  }
});

describe('a placeholder', () => {
  const text = (source) => fill(parsePieces(source, names), scope);

  it('leaves other braces alone, and may hold one in quotes', () => {
    assert.equal(text("{a} {{$a.name}} ${1} {$a.none ?? '}'}{$a.missing}!"), '{a} {Ada} ${1} }!');
  });

  it('is not read again in a value', () => {
    assert.equal(fill(parsePieces('{$a}', ['$a']), { $a: '{$a.secret}' }), '{$a.secret}');
  });

  it('must be closed', () => assert.throws(() => text('Hello {$a.name'), /no closing brace/));
});

describe('an attribute', () => {
  for (const [name, source, given, expected] of [
    ['href', '/members/{$v}?q={$v}', 'a/b&c#d é', '/members/a%2Fb%26c%23d%20%C3%A9?q=a%2Fb%26c%23d%20%C3%A9'],
    ['href', '#/members/{$v}', '\uD800', '#/members/%EF%BF%BD'],
    ['href', '{$v}', 'https://example.org/?a=1&b=2', 'https://example.org/?a=1&b=2'],
    ['href', ' {$v} ', 'java\nscript:alert(1)', null],
    ['href', '{$config}/members', '', 'https://example.org/api/members'],
    ['href', '{$v}/members', '/admin', '%2Fadmin/members'],
    ['href', '{$params.to}/members', '', '%2F%2Felsewhere.example/members'],
    ['href', '{$v}:alert(1)', 'javascript', null],
    ['href', 'javascript:go({$v})', 1, null],
    ['src', '/api/members/{$v}', undefined, null],
    ['src', '/api/members/{$v}/posts', '..', null],
    ['src', '/api/members?q={$v}', undefined, '/api/members?q='],
    ['src', '{$v}', 'data:text/html,x', null],
    ['avatar', '{$v}', 'data:image/png;base64,AA', 'data:image/png;base64,AA'],
    ['disabled', '{$v}', 0, null],
    ['disabled', '{$v}', 'yes', ''],
    ['loading', '{$v}', false, null],
    ['aria-pressed', '{$v}', false, 'false'],
    ['title', '{$v}', 0, '0'],
    ['title', '{$v}', null, null],
    ['data', '{$v}', { name: 'Ada' }, '{"name":"Ada"}'],
  ]) {
    it(`${name}="${source}" with ${JSON.stringify(given)} is ${expected}`, () => {
      assert.equal(
        parseAttribute('x-y', name, source, ['$v', '$params', '$config'])({
          ...scope,
          $v: given,
          $config: 'https://example.org/api',
        }),
        expected,
      );
    });
  }

  it('takes no value where that could run as code', () => {
    for (const name of ['onclick', 'on-submit', 'srcdoc', 'style'])
      assert.throws(() => parseAttribute('a', name, '{$a}', names), /refused/);
  });
});
