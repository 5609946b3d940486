// Where the kit does a library's work itself for speed, it must give what the library gives.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { render } from '@lit-labs/ssr';
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
import fc from 'fast-check';
import { html, noChange, nothing, svg } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { parse as parseHtml } from 'parse5';
import { parse } from 'yaml';
import { scan } from '../dist/document/scan.js';
import { parseYaml } from '../dist/input/yaml.js';
import { renderValue } from '../dist/realm/shortcut.js';
import { render as renderByLibrary } from '../dist/index.js';
import { openSite } from './support/open.js';

const outcome = (work) => {
  try {
    return work();
  } catch {
    return 'It throws.';
  }
};

it("renders any template as Lit's renderer does", () => {
  const PIECES = [
    '§',
    'a &amp; b',
    '<p>§ and §</p>',
    '<p title=§>',
    '<a href="/a?b=§&amp;c=§" id=x>',
    '<i class=\'a "b" §\'></i>',
    '<input ?disabled=§ value=§>',
    '<b ?hidden="§"></b>',
    '<input .value=§>',
    '<input .checked=§>',
    '<p .own=§ @click=§></p>',
    '<textarea>§</textarea>',
    '<!-- § -->',
    '<slot name=§></slot>',
    '<svg viewBox=§><path d="§"/></svg>',
    '<my-unknown a=§>§</my-unknown>',
    ' ?a=§',
    '<p a="b" c="$&§">',
  ];
  const simple = fc.constantFrom(
    '',
    'a',
    `<"'&>`,
    '\uE0000\uE001',
    0,
    1.5,
    true,
    false,
    null,
    undefined,
    nothing,
    noChange,
    10n,
    ifDefined(undefined),
    {},
    JSON.parse('{ "_$litType$": 1, "strings": ["<img>"], "values": [] }'),
  );
  const { template } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 3 }, simple, simple, fc.array(tie('value'), { maxLength: 2 }), tie('template')),
    template: fc
      .tuple(fc.array(fc.constantFrom(...PIECES), { maxLength: 3 }), fc.boolean())
      .chain(([pieces, isSvg]) => {
        const strings = pieces.join('').split('§');
        const length = strings.length - 1;
        return fc
          .array(tie('value'), { minLength: length, maxLength: length })
          .map((values) => (isSvg ? svg : html)(Object.assign(strings, { raw: strings }), ...values));
      }),
  }));
  fc.assert(
    fc.property(template, (value) =>
      assert.equal(
        outcome(() => renderValue(value, {})),
        outcome(() => collectResultSync(render(value))),
      ),
    ),
    { seed: 7, numRuns: 1500 },
  );
});

it("renders every element's example as the library does", async () => {
  const { modules } = JSON.parse(readFileSync(new URL('../../custom-elements.json', import.meta.url), 'utf8'));
  // These show the present moment.
  const examples = modules
    .map(({ declarations: [one] }) => one)
    .filter(({ tagName }) => !/relative-time|discussion/.test(tagName));
  const markupOf = ({ examples: all }) => all.join('').replace(/<script[^]*?<\/script>/g, '');
  const site = openSite(
    Object.fromEntries(examples.map((one) => [`pages/${one.tagName}.html`, `{% raw %}${markupOf(one)}{% endraw %}`])),
  );
  const parts = (page) =>
    page
      .replace(/<style>[^]*?<\/style>|<link [^>]*>/g, '')
      .match(/(?<=shadowrootmode="open"[^>]*>)[^]*?(?=<\/?template)/g) ?? [];
  for (const one of examples) {
    assert.deepEqual(
      parts(await site.html(one.tagName)),
      parts(await renderByLibrary(markupOf(one), { url: `/${one.tagName}/` })),
      one.tagName,
    );
  }
});

it('reads front matter as the YAML parser does', () => {
  const words = fc
    .array(
      fc.constantFrom(
        'a',
        'É',
        'null',
        'True',
        'no',
        '1',
        '.inf',
        ' ',
        ': ',
        ' #',
        '-',
        '!',
        '&',
        "'",
        ',',
        '(',
        '.',
        '\t',
      ),
      { maxLength: 4 },
    )
    .map((all) => all.join(''));
  const lines = fc.array(fc.tuple(fc.constantFrom('title', 'a-b', 'true', 'constructor', 'x'), words), {
    minLength: 1,
    maxLength: 2,
  });
  fc.assert(
    fc.property(lines, (entries) => {
      const text = entries.map(([key, value]) => `${key}: ${value}\n`).join('');
      const ours = outcome(() => parseYaml(text, () => ({ file: 'a' })).value);
      // What the parser only warns of is an error here.
      fc.pre(ours !== 'It throws.');
      assert.deepEqual(ours, parse(text));
    }),
    { seed: 7, numRuns: 1500 },
  );
});

it('finds the custom elements that a browser finds, with the same attributes', () => {
  const PIECES = [
    '<a-b>',
    '</a-b>',
    `<A-C X="1>" y='<a-d>' z=&amp;/ w w=2 v = "&copy=&lt;">`,
    `<p title="<a-e>" it's>`,
    '<!-- <a-f> -->',
    '<!-->',
    '<script>"<a-g>"</script >',
    '<style><a-h></style>',
    '<textarea><a-i></TEXTAREA>',
    '<title><a-j></title>',
    '<template>',
    '</template>',
    '1 < 2',
    '<a-k\nb\n/>',
    '<a-l a="b"c=d>',
  ];
  const found = (node, isInert) =>
    ((node.content ?? node).childNodes ?? []).flatMap((child) => [
      ...(child.tagName?.includes('-')
        ? [[child.tagName, Object.fromEntries(child.attrs.map(({ name, value }) => [name, value])), isInert]]
        : []),
      ...found(child, isInert || child.tagName === 'template'),
    ]);
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...PIECES), { maxLength: 8 }), (pieces) => {
      const page = `<body>${pieces.join('')}`;
      assert.deepEqual(
        scan(page).custom.map(({ tag, attributes, isInert }) => [tag, attributes, isInert]),
        found(parseHtml(page), false),
      );
    }),
    { seed: 7, numRuns: 1000 },
  );
});
