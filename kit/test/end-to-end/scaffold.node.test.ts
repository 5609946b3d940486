import assert from 'node:assert/strict';
import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { launchOptions } from '../../../scripts/testing/browser.js';
import { launch, start, widgets, type Running } from '../support/command.js';
import { makeFolder, readFiles, textOf, writeFiles } from '../support/site.js';

const MODULES = fileURLToPath(new URL('../../../node_modules', import.meta.url));

async function succeed(cwd: string, ...args: string[]): Promise<string> {
  const { code, output } = await widgets(cwd, ...args);
  assert.equal(code, 0, output);
  return output;
}

async function runTests(cwd: string, ...words: string[]): Running['ended'] {
  return start(cwd, ['test', ...words], { CHROME_PATH: (await launchOptions()).executablePath }).ended;
}

describe('a new site', { concurrency: 2 }, () => {
  const site = join(makeFolder(), 'Café (shop)');
  let extracted: { output: string; isSame: boolean };
  let ofBrand: string;

  before(async () => {
    await succeed(join(site, '..'), 'new', 'Café (shop)');
    const starter = readFileSync(join(site, 'locales/es.po'));
    const output = await succeed(site, 'extract');
    extracted = { output, isSame: starter.equals(readFileSync(join(site, 'locales/es.po'))) };
    const additions = [
      ['element', 'hello-card'],
      ['page', "L'été"],
      ['page', 'offers.json'],
      ['page', 'members/[id].md'],
      ['layout', 'article'],
      ['model', 'gift cards'],
      ['mock', 'gift cards'],
    ];
    await Promise.all(additions.map((addition) => succeed(site, 'add', ...addition)));
    await succeed(site, 'add', 'locale', 'en_gb');
    ofBrand = await succeed(site, 'add', 'brand', 'harbour');
    writeFiles(site, { 'pages/hi.html': '---\nlayout: article\n---\n<hello-card name="Ada"></hello-card>' });
  });

  it('comes fully translated, and ignores what it builds', () => {
    assert.deepEqual(extracted, { output: 'locales/es.po: 0 new, 0 untranslated, 0 obsolete\n', isSame: true });
    assert.match(readFileSync(join(site, '.gitignore'), 'utf8'), /^dist\/$/m);
  });

  it('builds with all that was added, and with nothing installed', async () => {
    const out = makeFolder();
    assert.doesNotMatch(await succeed(site, 'build', '--out', out, '--threads', '1'), /:\d+:/);
    const built = readFiles(join(out, 'harbour'));
    assert.match(ofBrand, /only brands are built/);
    assert.match(textOf(built['es/index.html']), /bienvenida a Harbour.*12 aplausos/);
    assert.match(textOf(built['en-GB/hi/index.html']), /Next steps.*Hello, Ada/);
    assert.match(built["L'été/index.html"], /<h1>L(&#39;|')été<\/h1>/);
    assert.match(built['offers/index.html'], /<h1>Offers<\/h1>/);
    assert.match(built['members/second/index.html'], /<h1>second<\/h1>/);
  });

  it('passes its own tests', async () => {
    const { code, output } = await runTests(site);
    assert.equal(code, 0, output);
    assert.match(output, /4\/4 test files \| 8 passed, 0 failed/);
  });

  it('type-checks once its packages are there', async () => {
    const copy = makeFolder(Object.fromEntries(Object.entries(readFiles(site)).filter(([file]) => file[0] !== '.')));
    symlinkSync(MODULES, join(copy, 'node_modules'), 'junction');
    // Declarations exist only after a full build, so the types are read from the sources.
    const types = { '@org/widgets-kit': [fileURLToPath(new URL('../../widgets/mocks.ts', import.meta.url))] };
    const library = { '@org/widgets/ui-button': [join(MODULES, '../elements/ui-button/ui-button.ts')] };
    const entries = { '@org/widgets/*': ['../src/*/index.ts', '../src/data/*.ts'].map((path) => join(MODULES, path)) };
    const paths = { ...types, ...library, ...entries };
    writeFiles(copy, {
      'check.json': { extends: './tsconfig.json', compilerOptions: { paths, types: ['mocha', 'node'] } },
    });
    const tsc = join(MODULES, 'typescript/bin/tsc');
    assert.deepEqual(await launch(process.execPath, [tsc, '-p', 'check.json'], copy).ended, { code: 0, output: '' });
  });
});

describe('what is refused', { concurrency: 2 }, () => {
  const files = {
    'README.md': 'Mine',
    'pages/about.md': 'About',
    'layouts/wide.liquid': '{{ content }}',
    'elements/offer-card/offer-card.js': '',
    'mocks/api/members.json': '[]',
    'brands/harbour/site.json': '{}',
    'site.json': '{ "locales": ["en", "pt-BR"] }',
    'locales/pt_BR.po': '',
    models: 'A file',
  };
  const cases: [string, RegExp][] = [
    ['new .', /^README.md: this exists already/],
    ['add elemnt a-b', /did you mean "element"/],
    ['add element card', /has a hyphen/],
    ['add element ui-button', /the library has one/],
    ['add element offer-card', /^elements\/offer-card: this exists/],
    ['add page ../outside', /a path inside its folder/],
    ['add page About/index', /^pages\/about.md: this makes the page/],
    ['add layout wide', /^layouts\/wide.liquid: this exists/],
    ['add brand Harbour', /^brands\/harbour: this exists/],
    ['add locale pt_br', /^locales\/pt_BR.po: this exists/],
    ['add locale French', /a language tag such as/],
    ['add mock members', /^mocks\/api\/members.json: this exists/],
    ['add model members', /^models: this exists/],
    ['test', /no \*.test.ts file/],
  ];
  for (const [command, message] of cases) {
    it(`widgets ${command}`, async () => {
      const site = makeFolder(files);
      const { code, output } = await widgets(site, ...command.split(' '));
      assert.match(output, message);
      assert.equal(code, 1);
      assert.deepEqual(readFiles(site), files);
    });
  }
});

describe('widgets add', { concurrency: 2 }, () => {
  const utf16 = (text: string): Buffer => Buffer.from(text, 'utf16le');
  const settings: [string, string | Buffer, string | Buffer][] = [
    [
      'UTF-16 with CRLF and comments',
      utf16('\uFEFF{\r\n\t"locales": [\r\n\t\t"en" // café\r\n\t]\r\n}'),
      utf16('\uFEFF{\r\n\t"locales": [\r\n\t\t"en", // café\r\n\t\t"pl"\r\n\t]\r\n}'),
    ],
    ['a trailing comma', '\uFEFF{ "locales": ["en",], }', '\uFEFF{ "locales": ["en", "pl",], }'],
    ['no locales', '{\n  // Ours\n  "name": "A"\n}', '{\n  "locales": ["en", "pl"],\n  // Ours\n  "name": "A"\n}'],
  ];
  for (const [kind, given, wanted] of settings) {
    it(`lists a locale in a site.json that has ${kind}, and fills its file`, async () => {
      const site = makeFolder({ 'site.json': given, 'pages/index.html': "{{ 'Day' | t: plural: 'Days', count: 2 }}" });
      await succeed(site, 'add', 'locale', 'PL');
      assert.equal(readFileSync(join(site, 'site.json'), 'latin1'), Buffer.from(wanted).toString('latin1'));
      assert.match(readFiles(site)['locales/pl.po'], /nplurals=3[^]*msgid "Day"[^]*msgstr\[2\] ""/);
    });
  }

  it("gives the library's repository the library's imports, strings and stories", async () => {
    const root = makeFolder({ 'package.json': { name: '@org/widgets' } });
    await succeed(root, 'add', 'element', 'hello-card');
    const made = readFiles(join(root, 'elements/hello-card'));
    assert.ok(made['hello-card.stories.ts'] && made['hello-card.strings.ts']);
    assert.doesNotMatch(Object.values(made).join(), /@org\/|__/);
    assert.equal(JSON.parse(made['widget.json']).version, '1.0.0');
  });
});

describe('widgets test', () => {
  it("runs the chosen files in a folder with no pages, each with its brand's mocks, and fails with the line", async () => {
    const root = makeFolder();
    await succeed(root, 'add', 'element', 'hello-card');
    assert.ok(!existsSync(join(root, 'pages')));
    const test = `import { expect } from '@open-wc/testing';
      it('names the shop', async () => expect(await (await fetch('/api/shop')).json()).to.equal('Harbour'));`;
    writeFiles(root, {
      'mocks/shop.json': '"Shared"',
      'brands/harbour/mocks/shop.json': '"Harbour"',
      'brands/harbour/[shop].test.ts': test,
      'shop.test.ts': test,
      'other.test.ts': 'not even a script',
    });
    const { code, output } = await runTests(root, 'hello', 'shop');
    assert.match(output, /3 passed, 1 failed/);
    assert.match(output, /expected 'Shared' to equal 'Harbour'[^]*\(shop\.test\.ts:2:\d+\)/);
    assert.equal(code, 1);
  });

  it('says so when CHROME_PATH leads nowhere', async () => {
    const root = makeFolder({ 'elements/a.test.ts': '' });
    const { code, output } = await start(root, ['test'], { CHROME_PATH: join(root, 'chrome') }).ended;
    assert.match(output, /^CHROME_PATH: there is no file at/);
    assert.equal(code, 1);
  });
});
