import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { parseJson } from '../dist/input/json.js';
import { merge } from '../dist/input/values.js';
import { toCatalogue } from '../dist/languages/catalogue.js';
import { parsePluralForms, pluralHeaderOf } from '../dist/languages/plural-forms.js';
import { parsePo } from '../dist/languages/po.js';
import { build } from '../dist/build/build.js';
import { openSite } from './support/open.js';
import { element, makeFolder, readFiles, textOf } from './support/site.js';

const po = (charset, rest, plural = '') =>
  `msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset=${charset}\\n"\n${plural && `"Plural-Forms: ${plural}\\n"\n`}\n${rest}`;

describe('files as people save them', () => {
  const CLEAN = {
    'site.json':
      '{\n"url": "https://a.example", "layout": "mise en page é",\n"locales": ["en", "fr-CA"], "stylesheets": ["styles/é.css"]\n}\n',
    'layouts/mise en page é.html': '<main>\n{{ content }}\n</main>\n',
    'pages/café au lait.md':
      '---\ntitle: Café\n---\n# {{ "Hello" | t }}\n\n{{ data.crème.name }}\n<my-card></my-card> <ui-badge>1</ui-badge>\n',
    'data/crème.json': '{\n"name": "Crème"\n}\n',
    'styles/é.css': 'a {\n content: "é"\n}\n',
    'locales/fr-CA.po': po('UTF-8', 'msgid "Hello"\nmsgstr "Allô, cœur €"\n'),
    ...element('my-card', '@property() name = "";\nrender() { return html`<p>é\n${this.name}</p>`; }'),
    'elements/my-card/server.ts': 'export default () => ({\nname: "é" });\n',
  };
  const mapped = (change) => Object.fromEntries(Object.entries(CLEAN).map(([file, text]) => change(file, text)));
  const built = async (files) => {
    const root = makeFolder(files);
    await build(root, { out: `${root}/dist`, warn: assert.fail, progress() {} });
    return readFiles(`${root}/dist`);
  };
  const clean = built(CLEAN);

  it('are read rightly when clean', async () => {
    assert.equal(textOf((await clean)['fr-CA/café au lait/index.html']), 'Allô, cœur € Crème é é 1');
  });

  for (const [name, files] of Object.entries({
    'a byte-order mark and CRLF': mapped((file, text) => [file, `\uFEFF${text.replaceAll('\n', '\r\n')}`]),
    'UTF-16 of both orders, with and without a mark': mapped((file, text) => {
      const bytes = Buffer.from(file.endsWith('.json') ? text : `\uFEFF${text}`, 'utf16le');
      return [file, file.length % 2 ? bytes : bytes.swap16()];
    }),
    'decomposed names and litter': {
      ...mapped((file, text) => [file.normalize('NFD'), text]),
      'pages/.DS_Store': '\0',
      'pages/Thumbs.db': '\0',
      'pages/a.md~': '',
    },
  })) {
    it(`give the same bytes with ${name}`, async () => assert.deepEqual(await built(files), await clean));
  }

  it('give the same pages with comments, trailing commas, other spellings of a locale and a declared charset', async () => {
    const { 'locales/fr-CA.po': _, ...rest } = CLEAN;
    const files = {
      ...rest,
      'site.json': CLEAN['site.json'].replace('"fr-CA"]', '/* Québec */ "fr_ca",]').replace('\n}', ', // end\n}'),
      'locales/fr_CA.po': Buffer.from(po('CP1252', 'msgid "Hello"\nmsgstr "All\xf4, c\x9cur \x80"\n'), 'latin1'),
    };
    assert.deepEqual(await built(files), await clean);
  });
});

describe('JSON', () => {
  it('reads as JSON.parse does', () => {
    const value = fc.jsonValue({ maxDepth: 4 }).filter((one) => !/\d{16}/.test(JSON.stringify(one)));
    fc.assert(
      fc.property(value, (one) =>
        assert.deepEqual(parseJson('a', JSON.stringify(one)).value, JSON.parse(JSON.stringify(one))),
      ),
      { seed: 7 },
    );
  });

  it('keeps __proto__ as a plain key, through a merge too', () => {
    const merged = merge(
      { a: {} },
      parseJson('a', '{ "__proto__": { "x": 1 }, "a": { "__proto__": { "y": 1 } } }').value,
    );
    assert.deepEqual(
      [merged.x, merged.a.y, {}.x, Object.keys(merged)],
      [undefined, undefined, undefined, ['a', '__proto__']],
    );
  });
});

describe('translations', () => {
  it('have a plural header that sorts numbers as Intl does', () => {
    for (const locale of 'en fr ja ar pl ru cs ro lt lv sl ga cy is he hr pt-BR pt-PT uk tr'.split(' ')) {
      const { rule } = parsePluralForms(pluralHeaderOf(locale));
      const forms = new Map();
      for (let n = 0; n < 1200; n++) {
        const category = new Intl.PluralRules(locale).select(n);
        assert.equal(forms.get(category) ?? rule(n), rule(n), `${locale}: ${n}`);
        forms.set(category, rule(n));
      }
      assert.equal(new Set(forms.values()).size, forms.size, locale);
    }
  });

  it("follow the file's own rule where it differs from Intl's", () => {
    const text = po(
      'UTF-8',
      'msgid "a"\nmsgid_plural "as"\nmsgstr[0] "un"\nmsgstr[1] "des"\n',
      'nplurals=2; plural=n != 1;',
    );
    assert.deepEqual(toCatalogue(parsePo('fr.po', Buffer.from(text)), 'fr'), {
      as: { one: 'un', other: 'des', many: 'des', '=0': 'des' },
    });
  });

  it('serve pages and widgets alike, with plurals, context, fallback and brands', async () => {
    const forms = ['plik', 'pliki', 'plików'].map((word, index) => `msgstr[${index}] "{count} ${word}"`).join('\n');
    const site = openSite({
      'site.json': { locales: ['en', 'pl-PL'] },
      'pages/index.html': `{% assign all = '1,2,5,22' | split: ',' %}{% for n in all %}{{ '{count} file' | t: plural: '{count} files', count: n }} {% endfor %}{{ 'Order' | t: context: 'verb' }} {{ 'Order' | t }} {{ 'Draft' | t }} <my-card></my-card>`,
      ...element(
        'my-card',
        `render() { return html\`\${t({ one: '{count} file', other: '{count} files' }, { count: 12 })} \${t('Own')} \${t('Order')}\`; }`,
      ),
      'elements/my-card/locales/pl.po': po('UTF-8', 'msgid "Own"\nmsgstr "Własny"\n\nmsgid "Order"\nmsgstr "Słaby"\n'),
      'locales/pl.po': po(
        'UTF-8',
        `msgid "{count} file"\nmsgid_plural "{count} files"\n${forms}\n\nmsgctxt "verb"\nmsgid "Order"\nmsgstr "<Zamów>"\n\nmsgid "Order"\nmsgstr "Zamówienie"\n\n#, fuzzy\nmsgid "Draft"\nmsgstr "Nie"\n`,
      ),
      'brands/b/locales/pl.po': po('UTF-8', 'msgid "Order"\nmsgstr "Koszyk"\n'),
    });
    const [shared, branded, english] = await Promise.all(
      [{ locale: 'pl-PL' }, { locale: 'pl-PL', brand: 'b' }, {}].map((where) => site.html('index', where)),
    );
    assert.equal(
      textOf(shared),
      '1 plik 2 pliki 5 plików 22 pliki &lt;Zamów&gt; Zamówienie Draft 12 plików Własny Zamówienie',
    );
    assert.match(textOf(branded), /Koszyk Draft 12 plików Własny Koszyk$/);
    assert.equal(textOf(english), '1 file 2 files 5 files 22 files Order Order Draft 12 files Own Order');
  });
});
