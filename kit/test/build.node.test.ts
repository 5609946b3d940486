import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, renameSync, statSync, symlinkSync } from 'node:fs';
import { describe, it } from 'node:test';
import { build } from '../dist/build/build.js';
import { sitemapFiles } from '../dist/site/sitemap.js';
import { start, until, widgets } from './support/command.js';
import { serve } from './support/http.js';
import { element, makeFolder, readFiles, textOf, writeFiles } from './support/site.js';

const NAMED = `@property() name = ''; render() { return html\`Card \${this.name}\`; }`;
const run = (root, options) => build(root, { out: `${root}/dist`, warn() {}, progress() {}, ...options });

describe('widgets build', () => {
  const FILES = {
    'site.json': { url: 'https://north.example', locales: ['en', 'fr'] },
    ...element('my-card', NAMED),
    'pages/index.html': '<my-card name="{{ brand }}"></my-card>',
    'pages/secret.md': '---\nmeta: { robots: noindex }\n---\n',
    'pages/m/[id].html': '---\neach: members\n---\n<ui-badge>{{ item.id }}</ui-badge>',
    'data/members.json': Array.from({ length: 25 }, (_, id) => ({ id: id || 'a&b' })),
    'public/.well-known/a.txt': 'Shared',
    'brands/north/public/.well-known/a.txt': 'North',
    'brands/south/site.json': { url: 'https://all.example/south/', locales: ['de'] },
    'brands/south/elements/my-card/my-card.ts': Object.values(element('my-card', NAMED.replace('Card', 'Karte')))[0],
  };

  it('writes every brand, language and page, and the same bytes anywhere with any number of threads', async () => {
    const [here, there] = [makeFolder(FILES), makeFolder()];
    writeFiles(`${there}/far/away`, FILES);
    const { code, output } = await widgets(here, 'build', '--threads', '3');
    assert.equal(code, 0, output);
    assert.match(output, /84\/84 pages\nBuilt 84 pages into dist/);
    const files = readFiles(`${here}/dist`);
    await run(`${there}/far/away`, { out: `${there}/out`, threads: 1 });
    assert.deepEqual(readFiles(`${there}/out`), files);

    assert.deepEqual(
      ['north/index.html', 'north/fr/index.html', 'south/index.html'].map((file) => textOf(files[file])),
      ['Card north', 'Card north', 'Karte south'],
    );
    assert.deepEqual([files['north/.well-known/a.txt'], files['south/.well-known/a.txt']], ['North', 'Shared']);
    assert.match(files['north/fr/404.html'], /<meta name="robots" content="noindex">[^]*<a href="\/fr\/">/);
    assert.match(
      files['south/m/a&b/index.html'],
      /canonical" href="https:\/\/all.example\/south\/m\/a%26b\/">[^]*href="\/south\/assets\/ui-badge/,
    );
    const listed = files['north/sitemap.xml'].match(/(?<=<loc>https:\/\/north.example).*?(?=<)/g);
    assert.deepEqual(
      [listed.length, listed.slice(0, 2), listed.filter((path) => /secret|404/.test(path))],
      [52, ['/', '/fr/'], []],
    );
    for (const [file, html] of Object.entries(files).filter(([name]) => /^north.*html$/.test(name))) {
      for (const asset of html.match(/\/assets\/[^"]+/g)) assert.ok(files[`north${asset}`], `${file} needs ${asset}`);
    }
  });

  it('splits the sitemap of a large site', () => {
    const brand = { origin: 'https://a.example', base: '/', locales: ['en'], urlOf: (name) => `/${name}/` };
    const files = sitemapFiles(
      brand,
      Array.from({ length: 50_001 }, (_, index) => String(index)),
    );
    assert.deepEqual(
      [...files].map(([name, xml]) => [name, xml.match(/<loc>/g).length]),
      [
        ['sitemap-1.xml', 50_000],
        ['sitemap-2.xml', 1],
        ['sitemap.xml', 2],
      ],
    );
  });

  for (const [files, message] of [
    [
      { 'pages/a.html': '', 'public/a/index.html': '' },
      'pages/a.html:1: this and public/a/index.html both make the page /a/.',
    ],
    [{ 'pages/A.html': '', 'pages/a.md': '' }, 'pages/a.md:1: this and pages/A.html both make the page /a/.'],
    [
      { 'site.json': { locales: ['en', 'fr'] }, 'pages/fr.html': '', 'pages/index.html': '' },
      'pages/index.html:1: this and pages/fr.html both make the page /fr/.',
    ],
    [{ 'pages/a.html': '', 'public/a': '' }, 'pages/a.html: it needs a folder at /a, where public/a is a file.'],
    [
      { 'pages/[id].html': '' },
      'pages/[id].html:1: a page with brackets in its name needs "each" to be built, as in "each: members".',
    ],
  ]) {
    it(`refuses: ${message}`, () => assert.rejects(run(makeFolder(files)), { message }));
  }
});

it('a rebuild renders only what changed, and equals a fresh build', async () => {
  let price = 1;
  const api = await serve((_, response) => response.end(JSON.stringify({ name: `at ${price}` })));
  const root = makeFolder({
    'site.json': { api: api.url },
    ...element('my-card', NAMED),
    ...element('my-price', NAMED),
    'elements/my-price/server.ts': `export default async ({ fetch }) => (await fetch('/price')).json();`,
    'layouts/wide.html': '{{ content }}{% render "note" %}',
    'fragments/note.html': 'Note',
    'data/members.json': [{ id: 1 }, { id: 2 }],
    'pages/index.html': 'Home {{ data.later }}',
    'pages/wide.html': '---\nlayout: wide\n---\nWide',
    'pages/map.html': '---\nexternal: [their-*]\n---\n<their-map></their-map>',
    'pages/card.html': '<my-card></my-card>',
    'pages/price.html': '<my-price></my-price>',
    'pages/list.html': '{% for p in pages %}{{ p.title }}{% endfor %}',
    'pages/m/[id].html': '---\neach: members\n---\n{{ item.name }}',
  });
  const inodes = () =>
    new Map(
      Object.keys(readFiles(`${root}/dist`))
        .filter((file) => file.endsWith('.html'))
        .map((file) => [file.replace('/index.html', ''), statSync(`${root}/dist/${file}`).ino]),
    );
  await run(root);
  for (const [change, expected] of [
    [{}, []],
    [{ 'pages/wide.html': '---\nlayout: wide\n---\nWider' }, ['wide']],
    [{ 'fragments/note.html': 'Changed' }, ['wide']],
    [{ 'data/members.json': [{ id: 1 }, { id: 2, name: 'Grace' }] }, ['list', 'm/2']],
    [{ 'data/later.json': '"now"' }, ['index.html']],
    [{ 'elements/my-card/widget.json': { data: { name: 'Ada' } } }, ['card']],
    [element('my-card', NAMED.replace('Card', 'Dcar')), ['card']],
    [element('my-card', NAMED.replace('Card', '${isServer ? 1 : 0}')), ['card']],
    [element('my-card', NAMED.replace('Card', '${isServer ? 2 : 0}')), ['card']],
    [element('their-map', NAMED), ['map']],
    [() => price++, ['price']],
    [{ 'pages/wide.html': null, 'pages/new.md': 'New' }, ['list', 'new']],
    [{ 'dist/card/index.html': null }, ['card']],
  ]) {
    if (typeof change === 'function') change();
    else writeFiles(root, change);
    const before = inodes();
    const { rendered } = await run(root);
    assert.deepEqual(
      [[...inodes()].filter(([name, inode]) => before.get(name) !== inode).map(([name]) => name), rendered],
      [expected, expected.length],
    );
  }
  await run(root, { out: `${root}/fresh` });
  assert.deepEqual(readFiles(`${root}/dist`), readFiles(`${root}/fresh`));
  assert.equal(existsSync(`${root}/dist/wide`), false);
});

describe('the last good output', async () => {
  const api = await serve(() => {});
  const root = makeFolder({
    'site.json': { api: api.url },
    ...element('my-card', NAMED),
    'elements/my-card/widget.json': { timeout: 60_000 },
    'elements/my-card/server.ts': `export default async ({ params, fetch }) => { if (params.name === 'bad') throw new Error('No.'); if (params.name === 'slow') await fetch('/'); };`,
    'data/all.json': Array.from({ length: 45 }, (_, id) => ({ id })),
    'pages/[id].html': '---\neach: all\n---\nFirst',
    'pages/z.html': '<my-card></my-card>',
  });
  await run(root);
  const good = readFiles(`${root}/dist`);
  const leftovers = () => readdirSync(root).filter((name) => name.startsWith('.dist'));

  it('stays whole when a widget fails, which the error names with its page', async () => {
    writeFiles(root, {
      'pages/[id].html': '---\neach: all\n---\nSecond',
      'pages/z.html': '\n<my-card name="bad"></my-card>',
    });
    const { code, output } = await widgets(root, 'build');
    assert.equal(code, 1);
    assert.match(output, /^pages\/z.html:2:1: <my-card> failed on \/z\/: elements\/my-card\/server.ts:1:\d+: No\.$/m);
    assert.deepEqual([readFiles(`${root}/dist`), leftovers()], [good, []]);
  });

  it('stays whole when the build is killed halfway, and is not built into twice at once', async () => {
    writeFiles(root, { 'pages/z.html': '<my-card name="slow"></my-card>' });
    const running = start(root, ['build']);
    await Promise.all([running.printed(/40\/46/), until(() => api.asked.length)]);
    await assert.rejects(run(root), /another build is writing there/);
    await running.stop('SIGKILL');
    assert.deepEqual([readFiles(`${root}/dist`), leftovers().length], [good, 1]);
  });

  it('comes back after a kill between the two renames', async () => {
    renameSync(`${root}/dist`, `${root}/${leftovers()[0]}/last`);
    writeFiles(root, { 'pages/z.html': '{% broken' });
    await assert.rejects(run(root), /pages\/z.html:1/);
    assert.deepEqual([readFiles(`${root}/dist`), leftovers()], [good, []]);
  });

  it('keeps what others put there', async () => {
    writeFiles(root, {
      'pages/z.html': 'Fine',
      'dist/CNAME': 'a.example',
      'dist/.git/HEAD': 'ref',
      'dist/3/notes.txt': 'Mine',
    });
    mkdirSync(`${root}/dist/.git/refs`);
    symlinkSync('dist', `${root}/link`);
    await run(root, { out: `${root}/link` });
    const files = readFiles(`${root}/dist`);
    assert.deepEqual(
      [files.CNAME, files['.git/HEAD'], files['3/notes.txt'], textOf(files['3/index.html'])],
      ['a.example', 'ref', 'Mine', 'Second'],
    );
    assert.ok(existsSync(`${root}/dist/.git/refs`));
    writeFiles(root, { 'public/CNAME': 'b.example' });
    await assert.rejects(run(root), /dist\/CNAME: no build made this, and the site now needs its place/);
    assert.deepEqual(readFiles(`${root}/dist`), files);
  });
});

it('a build names the widget that never finishes rendering', async () => {
  const root = makeFolder({
    ...element('my-card', 'render() { for (;;); }'),
    'pages/index.html': '<my-card></my-card>',
  });
  await assert.rejects(run(root), {
    message: 'pages/index.html:1:1: <my-card> failed on /: it was still rendering after 5 seconds.',
  });
});

it('a build never takes a folder that it did not make', async () => {
  const root = makeFolder({ 'pages/index.html': '', 'photos/a.jpg': 'Precious' });
  const before = readFiles(root);
  await assert.rejects(run(root, { out: `${root}/photos` }), /has files that no build made/);
  await assert.rejects(run(root, { out: `${root}/photos/a.jpg` }), /this is a file/);
  for (const out of [root, `${root}/..`, `${root}/pages`, `${root}/public/out`])
    await assert.rejects(run(root, { out }), /cannot hold the site/);
  assert.deepEqual(readFiles(root), before);
});
