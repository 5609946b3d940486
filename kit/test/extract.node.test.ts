import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { po } from 'gettext-parser';
import { widgets } from './support/command.js';
import { makeFolder, readFiles, writeFiles, type Files } from './support/site.js';

const FALLBACK = 'This part of the page could not be loaded.';

function siteWith(files: Files): string {
  return makeFolder({ 'site.json': { locales: ['en', 'fr'] }, 'pages/404.html': 'Lost', ...files });
}

async function extract(site: string): Promise<string> {
  const { code, output } = await widgets(site, 'extract');
  assert.equal(code, 0, output);
  return output;
}

/** Each entry's references, by `context|text|plural`. */
function entriesIn(site: string, file = 'locales/fr.po'): Record<string, string | undefined> {
  const entries = Object.values(po.parse(readFiles(site)[file]).translations).flatMap((all) => Object.values(all));
  return Object.fromEntries(
    entries
      .filter(({ msgid }) => msgid && msgid !== FALLBACK)
      .map((one) => [[one.msgctxt, one.msgid, one.msgid_plural].filter(Boolean).join('|'), one.comments?.reference]),
  );
}

describe('widgets extract', { concurrency: 2 }, () => {
  it('finds the messages of templates and settings', async () => {
    const site = siteWith({
      'pages/index.html': [
        '---',
        `title: "{{ 'Title' | t }}"`,
        '---',
        `{{- "It's" | t | upcase -}} {{ '{count} day' | t: count: a.size, plural: '{count} days' }}`,
        `{% assign a = 'Order' | t: context: 'verb' %}{{ a | default: 'None' | t }}{{ a | append: 'no' | t }}`,
        `{% comment %}{{ 'no' | t }}{% endcomment %}{% raw %}{{ 'no' | t }}{% endraw %}{% # 'no' | t %}`,
        `'no' | t {{ 'no' | truncate: 3 }} <a-b data-ui-fallback="Q &amp; A"></a-b>`,
        `{% liquid\n# echo 'no' | t\necho 'constructor' | t\n%}{{ 'Open' | t: context: a }}`,
      ].join('\n'),
      'pages/offers.json': { widgets: { a: { tag: 'p', text: "{{ 'Text' | t }}", fallback: 'Gone' } } },
      'layouts/wide.html': "{% area 'aside' %}{{ 'Title' | t }}{% endarea %}",
      'fragments/help.md': "{{ 'Help' | t }}",
      'elements/a-b/widget.json': { fallback: 'No offer' },
      'data/notes.json': { title: "{{ 'no' | t }}" },
    });
    assert.match(await extract(site), /^pages\/index.html:11: .* its context/);
    assert.deepEqual(entriesIn(site), {
      Title: 'layouts/wide.html:1\npages/index.html:2',
      "It's": 'pages/index.html:4',
      '{count} day|{count} days': 'pages/index.html:4',
      'verb|Order': 'pages/index.html:5',
      None: 'pages/index.html:5',
      'Q & A': 'pages/index.html:7',
      constructor: 'pages/index.html:10',
      Text: 'pages/offers.json:5',
      Gone: 'pages/offers.json:6',
      Help: 'fragments/help.md:1',
      'No offer': 'elements/a-b/widget.json:2',
    });
  });

  it('finds the calls of t() in scripts', async () => {
    const site = siteWith({
      'elements/a-b/a-b.ts': [
        "import { t, t as say } from '@org/widgets/i18n'; // t('no')",
        "class A { @property() a: string = t('A \"b\"\\n' + `c`); b = \"t('no')\"; c = /t('no')/; }",
        "html`t('no') ${say({ one: 'Day', other: 'Days' } as const, { count }, { context: 'unit' })}`;",
        "t(a ? 'On' : 'Off'); t(name); other.t('no');",
      ].join('\n'),
      'elements/a-b/a-b.test.ts': "t('no')",
      'scripts/vendor.js': "function t(a) {} t('no')",
      'brands/harbour/scripts/cart.js': "import * as i18n from '@org/widgets/i18n';\ni18n.t('Cart')",
    });
    await extract(site);
    assert.deepEqual(entriesIn(site), {
      'A "b"\nc': 'elements/a-b/a-b.ts:2',
      'unit|Day|Days': 'elements/a-b/a-b.ts:3',
      On: 'elements/a-b/a-b.ts:4',
      Off: 'elements/a-b/a-b.ts:4',
      Cart: 'brands/harbour/scripts/cart.js:2',
    });
  });

  it("has the kit's own messages, and a file for each brand's languages but the source", async () => {
    const site = makeFolder({ 'pages/index.html': '', 'brands/harbour/site.json': { locales: ['de', 'en'] } });
    assert.equal(await extract(site), 'locales/de.po: 3 new, 3 untranslated, 0 obsolete\n');
    assert.deepEqual(Object.keys(entriesIn(site, 'locales/de.po')), ['Page not found', 'Go to the home page']);
    assert.ok(readFiles(site)['locales/de.po'].includes(FALLBACK));
  });

  it("keeps a translator's work through a message's going and coming back", async () => {
    const header = 'msgid ""\nmsgstr ""\n"X-Tool: Ours\\n"\n"Content-Type: text/plain; charset=ISO-8859-1\\n"\n';
    const entries =
      '# Saison\n#: old.html:1\nmsgctxt "season"\nmsgid "Summer"\nmsgstr "Été"\n\nmsgid "By hand"\nmsgstr "À la main"';
    const site = siteWith({
      'locales/fr.po': Buffer.from(`# Équipe\n${header}\n${entries}\n\n# À suivre\n`, 'latin1'),
    });
    assert.equal(await extract(site), 'locales/fr.po: 1 new, 1 untranslated, 1 obsolete\n');
    const gone = readFiles(site)['locales/fr.po'];
    assert.match(gone, /^# Équipe\n[^]*X-Tool: Ours[^]*charset=utf-8[^]*\nmsgid "By hand"\nmsgstr "À la main"/);
    assert.match(gone, /# Saison\n#~ msgctxt "season"\n#~ msgid "Summer"\n#~ msgstr "Été"\n\n# À suivre\n$/);
    await extract(site);
    assert.equal(readFiles(site)['locales/fr.po'], gone);

    writeFiles(site, { 'pages/index.html': "{{ 'Summer' | t: context: 'season' }}" });
    assert.equal(await extract(site), 'locales/fr.po: 0 new, 1 untranslated, 0 obsolete\n');
    assert.match(readFiles(site)['locales/fr.po'], /# Saison\n#: pages\/index.html:1\n.*\n.*\nmsgstr "Été"/);
  });

  it('marks a translation as fuzzy when its message gains a plural', async () => {
    const site = siteWith({
      'pages/index.html': "{{ 'Day' | t: plural: 'Days' }}",
      'locales/fr.po': 'msgid "Day"\r\nmsgstr "Jour"\r\n',
    });
    await extract(site);
    assert.match(readFiles(site)['locales/fr.po'], /#, fuzzy\r\n[^#]*msgstr\[0\] "Jour"\r\nmsgstr\[1\] ""/);
  });

  it("updates a message where an element or a brand translates it, and shares a brand's only if others show it", async () => {
    const site = siteWith({
      'elements/a-b/a-b.ts': "t('Own'); t('New');",
      'elements/a-b/locales/fr.po': 'msgid "Own"\nmsgstr "Propre"',
      'brands/harbour/pages/dock.html': "{{ 'Dock' | t }}",
      'brands/harbour/locales/fr.po': 'msgid "Dock"\nmsgstr "Quai"\n\nmsgid "New"\nmsgstr "Neuf"',
    });
    await extract(site);
    assert.deepEqual(entriesIn(site), { New: 'elements/a-b/a-b.ts:1' });
    assert.deepEqual(entriesIn(site, 'elements/a-b/locales/fr.po'), { Own: 'elements/a-b/a-b.ts:1' });
    assert.deepEqual(Object.keys(entriesIn(site, 'brands/harbour/locales/fr.po')), ['Dock', 'New']);
  });

  for (const [file, text] of Object.entries({
    'locales/it.po': 'msgid "A"\nmsgstr B',
    'pages/z.html': '\n{% if a %}',
    'scripts/z.ts': '\nconst = ;',
  })) {
    it(`writes nothing when ${file} is unreadable`, async () => {
      const site = siteWith({ [file]: text });
      const before = readFiles(site);
      const { code, output } = await widgets(site, 'extract');
      assert.ok(output.startsWith(`${file}:2`), output);
      assert.equal(code, 1);
      assert.deepEqual(readFiles(site), before);
    });
  }
});
