import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { openSite } from './support/open.js';
import { element } from './support/site.js';

const json = (widget) => `{\n  "widgets": {\n    "a": ${JSON.stringify(widget)}\n  }\n}`;

/** A page's file, its text, and how the message about it begins. */
const PAGES = [
  [
    'layout.json',
    '{\n  "layout": "two-colum"\n}',
    'pages/layout.json:2:3: no layout "two-colum"; did you mean "two-column"?',
  ],
  [
    'layout-md.md',
    '---\ntitle: a\nlayout: two-colum\n---\n',
    'pages/layout-md.md:3:1: no layout "two-colum"; did you mean "two-column"?',
  ],
  [
    'tag.html',
    '---\ntitle: a\n---\n\n  <profile-crad></profile-crad>',
    'pages/tag.html:5:3: no element "profile-crad"; did you mean "profile-card"?',
  ],
  [
    'tag-json.json',
    json({ tag: 'ui-buton' }),
    'pages/tag-json.json:3:11: no element "ui-buton"; did you mean "ui-button"?',
  ],
  [
    'tag-fragment.html',
    '{% render "typo" %}',
    'fragments/typo.html:2:1: no element "ui-bagde"; did you mean "ui-badge"?',
  ],
  ['unclosed.html', '<ui-badge />text', 'pages/unclosed.html:1:1: <ui-badge> is never closed.'],
  ['spelt.html', '<ui-{{ "ra" }}ting></ui-{{ "ra" }}ting>', 'pages/spelt.html: no file spells <ui-rating> out'],
  [
    'cycle.html',
    '{% render "a" %}',
    'fragments/b.html:2:1: an include cycle: fragments/a.html → fragments/b.html → fragments/a.html.',
  ],
  [
    'layout-cycle.html',
    '---\nlayout: x\n---\n',
    'layouts/y.html:2:1: a layout cycle: layouts/x.html → layouts/y.html → layouts/x.html.',
  ],
  ['fragment.html', '\n{% render "tpyo" %}', 'pages/fragment.html:2:1: no fragment "tpyo"; did you mean "typo"?'],
  ['escape.html', '{% include "../site.json" %}', 'pages/escape.html:1:1: no fragment "../site.json"'],
  ['lost.html', '---\nlayout: empty\n---\nText', 'layouts/empty.html: it never prints {{ content }}'],
  [
    'area.json',
    '{ "layout": "two-column", "widgets": { "a": {\n"tag": "p", "area": "asied" } } }',
    'pages/area.json:2:13: the layout has no area "asied"; did you mean "aside"?',
  ],
  [
    'area-tag.html',
    '---\nlayout: two-column\n---\n{% area "top" %}a{% endarea %}',
    'pages/area-tag.html:4:1: the layout has no area "top"',
  ],
  ['filter.html', '---\na: 1\n---\n{{ 1 | nope }}', 'pages/filter.html:4:1: undefined filter: nope'],
  ['liquid.html', '\n\n{% if a %}', 'pages/liquid.html:3:1: tag {% if a %} not closed'],
  ['in-setting.json', '{\n"title": "{{ 1 | nope }}" }', 'pages/in-setting.json:2:1: undefined filter: nope'],
  ['link.html', '{{ "layuot" | url }}', 'pages/link.html:1:1: no page "layuot"; did you mean "layout"?'],
  ['syntax.json', '{\n  "title": "a"\n  "layout": "b"\n}', 'pages/syntax.json:3:3: a comma is missing before this.'],
  ['twice.json', '{ "title": "a",\n"title": "b" }', 'pages/twice.json:2:1: the key "title" stands twice.'],
  ['large.json', '{ "n": 12345678901234567890 }', 'pages/large.json:1:8: 12345678901234567890 is too large'],
  ['deep.json', `{ "a": ${'['.repeat(50_000)}`, 'pages/deep.json:1:107: values may nest only 100 levels deep.'],
  ['list.json', '[]', 'pages/list.json:1:1: the file must be an object'],
  ['key.json', '{ "widgest": {} }', 'pages/key.json:1:3: no setting "widgest"; did you mean "widgets"?'],
  [
    'render.json',
    json({ tag: 'ui-badge', render: 'sever' }),
    'pages/render.json:3:28: "widgets.a.render" must be one of both, server, client, not "sever".',
  ],
  ['no-tag.json', json({ area: 'main' }), 'pages/no-tag.json:3:5: the widget "a" has no "tag".'],
  [
    'attribute.json',
    json({ tag: 'p', attributes: { 'a><b': 1 } }),
    `pages/attribute.json:3:35: "a><b" cannot be an attribute's name.`,
  ],
  [
    'handler.json',
    json({ tag: 'p', attributes: { onclick: '{{ locale }}' } }),
    'pages/handler.json:3:35: data cannot go into "onclick"',
  ],
  [
    'set.json',
    json({ tag: 'my-card', data: 'sprng' }),
    'pages/set.json:3:27: <my-card> has no data set "sprng"; did you mean "spring"?',
  ],
  [
    'set-cycle.json',
    json({ tag: 'my-card', data: 'one' }),
    'elements/my-card/data-two.json:2:3: data sets extend each other: one → two → one.',
  ],
  ['srcdoc.html', '<iframe\n srcdoc="{{ a }}">', 'pages/srcdoc.html:2:10: data cannot go into "srcdoc"'],
  ['onclick.html', `<a onclick="go('{{ a }}')">`, 'pages/onclick.html:1:17: data would run in "onclick".'],
  ['in-script.html', '<script>go({{ a }})</script>', 'pages/in-script.html:1:12: data would run in a script.'],
  ['bare.html', '<a title={{ a }}>', 'pages/bare.html:1:10: put the value of "title" in quotes.'],
  ['in-tag.html', '<a {{ "onclick=go()" }}>', 'pages/in-tag.html:1:4: only plain words can be printed inside a tag'],
  [
    'sheet.html',
    '---\nstylesheets:\n  - styles/sit.scss\n---\n',
    'pages/sheet.html:3:5: no file "styles/sit.scss"; did you mean "styles/site.scss"?',
  ],
  ['sass.html', '---\nstylesheets: [styles/site.scss]\n---\n', 'styles/site.scss:2:12: Undefined variable.'],
  ['script.html', '---\nscripts: [scripts/bad.ts]\n---\n', 'scripts/bad.ts:2:7: Expected identifier but found "="'],
  ['open.md', '---\ntitle: a\n', 'pages/open.md:1: the front matter is never closed.'],
  ['yaml.md', '---\na: 1\ntitle: a: b\n---\n', 'pages/yaml.md:3:8: in the front matter:'],
  [
    'unquoted.md',
    '---\ntitle: {{ item.name }}\n---\n',
    'pages/unquoted.md:2:8: in the front matter: text that begins with {{',
  ],
  [
    'latin.html',
    Buffer.from('<p>\ncaf\xe9</p>', 'latin1'),
    'pages/latin.html:2:4: this is not UTF-8 text. Save the file as UTF-8.',
  ],
  ['picture.png', 'a', 'pages/picture.png: a page ends in one of'],
  ['huge.html', 'a'.repeat(8 * 2 ** 20 + 1), 'pages/huge.html: the file is over the limit of 8 MB.'],
  ['many.html', '---\neach: members\n---\n', 'pages/many.html:2:1: "each" makes many pages'],
];

describe('a fault in a page', () => {
  const site = openSite({
    ...Object.fromEntries(PAGES.map(([file, text]) => [`pages/${file}`, text])),
    ...element('my-card', ''),
    'elements/my-card/data-spring.json': {},
    'elements/my-card/data-one.json': { extends: 'two' },
    'elements/my-card/data-two.json': { extends: 'one' },
    'layouts/two-column.html': '{{ content }}{{ areas.aside }}',
    'layouts/x.html': '---\nlayout: y\n---\n{{ content }}',
    'layouts/y.html': '---\nlayout: x\n---\n{{ content }}',
    'layouts/empty.html': 'Nothing',
    'fragments/a.html': '{% include "b" %}',
    'fragments/b.html': '\n{% render "a" %}',
    'fragments/typo.html': '\n<ui-bagde></ui-bagde>',
    'styles/site.scss': '\na { color: $nope }',
    'scripts/bad.ts': '\nconst = 1;',
    'pages/twin.html': '',
    'pages/twin/index.md': '',
    'pages/external.html': '---\nexternal: [stripe-*]\n---\n<stripe-button></stripe-button>',
  });

  for (const [file, , message] of PAGES) {
    it(`is named with its place: ${file}`, async () => {
      assert.equal((await site.fault(file.replace(/\.\w+$/, ''))).slice(0, message.length), message);
    });
  }

  it('names both pages that have one route', async () => {
    assert.equal(await site.fault('twin'), 'pages/twin/index.md: this and pages/twin.html both make the page /twin/.');
  });

  it('is not a tag that is listed as external', async () => {
    assert.equal(await site.main('external'), '<stripe-button></stripe-button>');
  });
});

describe('an entry that cannot be a route', () => {
  for (const [id, cause] of [
    ['../../out', '3:5: "../../out" cannot be [id] in pages/[id].html: it has a slash.'],
    ['a\\b', '3:5: "a\\\\b" cannot be [id] in pages/[id].html: it has a slash.'],
    ['..', '3:5: ".." cannot be [id] in pages/[id].html: it is only dots.'],
    ['', '3:5: "" cannot be [id] in pages/[id].html: it is empty.'],
    ['a\0', '3:5: "a\\u0000" cannot be [id] in pages/[id].html: it has a control character.'],
    [undefined, '2:3: this entry has no "id" to be [id] in pages/[id].html.'],
    ['b', '5:3: this and data/members.json:2:3 both make the page /b/.'],
  ]) {
    it(`is refused: ${JSON.stringify(id)}`, async () => {
      const site = openSite({
        'pages/[id].html': '---\neach: members\n---\n',
        'data/members.json': [{ id }, { id: 'b' }],
      });
      assert.equal(await site.fault('b'), `data/members.json:${cause}`);
    });
  }
});

describe('a fault in the whole site', () => {
  const PO = 'msgid ""\nmsgstr ""\n"Plural-Forms: nplurals=2; plural=n != 1;\\n"\n\n';
  for (const [files, message] of [
    [{ 'site.json': { locales: ['en', 'french!'] } }, 'site.json:4:5: "locales.1" must be a language tag'],
    [{ 'site.json': { url: 'example.com' } }, 'site.json:2:3: "url" must be an address'],
    [{ 'site.json': { theme: { brand: 'bleu' } } }, 'site.json:3:5: theme.brand must be an opaque colour'],
    [
      { 'widgets.config.ts': 'export default { filter: {} }' },
      'widgets.config.ts: no setting "filter"; did you mean "filters"?',
    ],
    [{ 'widgets.config.ts': '\nthrow new Error("No.");' }, 'widgets.config.ts:2:7: No.'],
    [
      { 'elements/my-card/my-card.ts': '\nimport "./gone.js";' },
      'elements/my-card/my-card.ts:2:8: Could not resolve "./gone.js"',
    ],
    [{ 'elements/my-card/mycard.ts': '' }, 'elements/my-card: it has no my-card.ts.'],
    [{ 'locales/en.po': 'msgid "a"\nmsgstr "b "c" d"\n' }, 'locales/en.po:2: this is not a line of a .po file.'],
    [
      { 'locales/en.po': 'msgid "a"\nmsgstr "b"\n\nmsgid "a"\nmsgstr "c"\n' },
      'locales/en.po:5: "a" is translated on line 1 already.',
    ],
    [
      { 'locales/en.po': `${PO}msgid "a"\nmsgid_plural "b"\nmsgstr[0] "c"\n` },
      'locales/en.po:5: "a" has 1 forms, and Plural-Forms asks for 2.',
    ],
    [
      { 'locales/en.po': PO.replace('n != 1', 'process.exit()') },
      'locales/en.po:3: Plural-Forms cannot be read: "p" does not belong in it.',
    ],
  ]) {
    it(`is named with its place: ${message.slice(0, 50)}`, async () => {
      assert.equal(
        (await openSite({ 'pages/index.html': '', ...files }).fault('index')).slice(0, message.length),
        message,
      );
    });
  }
});
