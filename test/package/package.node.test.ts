import * as esbuild from 'esbuild';
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import puppeteer from 'puppeteer-core';
import * as sass from 'sass';
import * as vite from 'vite';
import { entryPoints } from '../../scripts/build/entries.js';
import { filesIn, root, tags } from '../../scripts/build/project.js';
import { launchOptions } from '../../scripts/testing/browser.js';
import { commitCopy, install, run } from './install.js';
import { seen, serve, watchedPage } from './visit.js';

const TWO_TAGS = `<ui-input label="Name" bind="member.name"></ui-input>
<profile-card bind="member"></profile-card>`;
const THREE_LINES = `<script type="module" src="node_modules/@org/widgets/dist/cdn/autoload.js"></script>\n${TWO_TAGS}`;

const temporary = realpathSync(mkdtempSync(join(tmpdir(), 'widgets-package-')));
const app = join(temporary, 'app');
const installed = join(app, 'node_modules/@org/widgets');
const specifiers = Object.keys(entryPoints()).map((name) => `@org/widgets/${name}`.replace(/\/index$/, ''));
let browser;
let tarball;

function write(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

async function inBrowser(folder, check) {
  const site = await serve(folder);
  const { page, problems } = await watchedPage(browser, site.origin);
  try {
    await page.goto(site.origin);
    await check(page);
  } finally {
    await page.browserContext().close();
    site.close();
    assert.deepEqual(problems, []);
  }
}

async function cardFollowsTyping(page) {
  await (await seen(page, 'ui-input >>> input')).click();
  await page.keyboard.type('Ada Lovelace');
  await page.waitForFunction(() => {
    const card = document.querySelector('profile-card').shadowRoot;
    const initials = card?.querySelector('ui-avatar')?.shadowRoot?.textContent.trim();
    return card?.querySelector('[part=name]')?.textContent === 'Ada Lovelace' && initials === 'AL';
  });
  const look = await page.$eval('profile-card >>> [part=card]', (card) => {
    const { borderTopStyle, borderRadius, paddingTop } = getComputedStyle(card);
    return { border: borderTopStyle, isRounded: parseFloat(borderRadius) > 0, isPadded: parseFloat(paddingTop) > 0 };
  });
  assert.deepEqual(look, { border: 'solid', isRounded: true, isPadded: true });
}

const bundlers = {
  async Vite(folder) {
    await vite.build({ root: folder, configFile: false, logLevel: 'warn' });
  },
  async esbuild(folder) {
    const options = { bundle: true, minify: true, splitting: true, format: 'esm' };
    await esbuild.build({ absWorkingDir: folder, entryPoints: ['main.js'], outdir: 'dist', ...options });
    write(folder, { 'dist/index.html': readFileSync(join(folder, 'index.html')) });
  },
};

async function bundle(bundler, files) {
  const page = `<!doctype html><script type="module" src="./main.js"></script>${TWO_TAGS}`;
  const folder = write(mkdtempSync(join(app, 'site-')), { 'index.html': page, ...files });
  await bundlers[bundler](folder);
  return join(folder, 'dist');
}

describe('@org/widgets, installed', () => {
  before(async () => {
    browser = await puppeteer.launch(await launchOptions());
    await run(root, 'npm', 'pack', '--pack-destination', temporary);
    tarball = join(temporary, readdirSync(temporary)[0]);
    await install(app, tarball);
  });

  after(async () => {
    await browser?.close();
    rmSync(temporary, { recursive: true, force: true });
  });

  it('is clean under publint', async () => {
    const report = await run(root, process.execPath, 'node_modules/publint/src/cli.js', 'run', tarball, '--strict');
    assert.match(report, /All good/);
  });

  it('runs the three lines from a tarball', () =>
    inBrowser(write(app, { 'index.html': THREE_LINES }), cardFollowsTyping));

  it('runs the three lines from a git URL', async () => {
    const [repository, project] = [join(temporary, 'repository'), join(temporary, 'from-git')];
    await commitCopy(repository);
    await install(project, `git+${pathToFileURL(repository)}`);
    await inBrowser(write(project, { 'index.html': THREE_LINES }), cardFollowsTyping);
  });

  for (const bundler of Object.keys(bundlers)) {
    for (const imports of [['/profile-card', '/ui-input'], ['/autoload'], ['']]) {
      const lines = imports.map((entry) => `import '@org/widgets${entry}';`).join(' ');
      it(`runs ${lines} through ${bundler}`, async () =>
        inBrowser(await bundle(bundler, { 'main.js': lines }), cardFollowsTyping));
    }

    it(`leaves out the elements that were not imported, through ${bundler}`, async () => {
      await inBrowser(await bundle(bundler, { 'main.js': "import '@org/widgets/ui-spinner';" }), async (page) => {
        const defined = await page.evaluate((all) => all.filter((tag) => customElements.get(tag)), tags());
        assert.deepEqual(defined, ['ui-spinner']);
      });
    });
  }

  it('imports every entry point in Node', async () => {
    for (const specifier of specifiers) {
      await run(app, process.execPath, '--input-type=module', '--eval', `import '${specifier}';`);
    }
  });

  it("compiles in a user's strict TypeScript, and catches their mistakes", async () => {
    const folder = write(join(app, 'typed'), {
      'entries.ts': specifiers.map((specifier, index) => `export * as entry${index} from '${specifier}';`).join('\n'),
      'main.ts': `
        import '@org/widgets/ui-button';
        import { define, FormControl, WidgetElement } from '@org/widgets/element';
        import { store, watch } from '@org/widgets/store';

        document.createElement('ui-button').variant = 'primary';
        // @ts-expect-error
        document.createElement('ui-button').variant = 'nope';

        export class StarRating extends FormControl(WidgetElement) {
          get isReady(): boolean {
            return this.form !== null && !this.disabled && this.checkValidity();
          }
        }
        define('star-rating', StarRating);
        // @ts-expect-error
        new StarRating().disabled = 'yes';

        declare module '@org/widgets/store' {
          interface State {
            cart?: { items: string[] };
          }
        }
        store.cart = { items: ['map'] };
        // @ts-expect-error
        store.cart = { items: [1] };
        watch(() => store.cart?.items.length ?? 0, (count) => count.toFixed());
      `,
    });
    for (const module of ['nodenext', 'preserve']) {
      const compilerOptions = { module, target: 'es2022', strict: true, skipLibCheck: false, types: [], noEmit: true };
      write(folder, { 'tsconfig.json': JSON.stringify({ compilerOptions }) });
      assert.equal(await run(folder, process.execPath, join(root, 'node_modules/typescript/bin/tsc')), '');
    }
  });

  const brandTheme = (url) => `@use '${url}' as ui; :root { @include ui.theme($brand: #0b57d0, $radius: 4px); }`;
  const cardRadius = (page) =>
    page.$eval('profile-card >>> [part=card]', (card) => getComputedStyle(card).borderRadius);

  it("makes a theme through Sass's pkg: importer", () => {
    const importers = [new sass.NodePackageImporter(app)];
    assert.match(sass.compileString(brandTheme('pkg:@org/widgets/themes'), { importers }).css, /--ui-radius-m: 4px/);
  });

  it('makes a theme through Vite', async () => {
    const main = "import '@org/widgets/profile-card'; import './brand.scss';";
    const folder = await bundle('Vite', { 'main.js': main, 'brand.scss': brandTheme('@org/widgets/themes') });
    await inBrowser(folder, async (page) => assert.equal(await cardRadius(page), '7px'));
  });

  it('keeps an imported theme in a production build', async () => {
    const main = "import '@org/widgets/profile-card'; import '@org/widgets/themes/marigold.css';";
    const folder = await bundle('Vite', { 'main.js': main });
    await inBrowser(folder, async (page) => assert.equal(await cardRadius(page), '24.5px'));
  });

  it('brings no server or build tool', () => {
    const { packages } = JSON.parse(readFileSync(join(app, 'package-lock.json'), 'utf8'));
    const { devDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
    const tools = Object.entries(packages)
      .map(([path, details]) => ({ name: path.split('node_modules/').at(-1), ...details }))
      .filter(({ name, bin, hasInstallScript }) => name in devDependencies || bin || hasInstallScript);
    assert.deepEqual(tools, []);
  });

  it('ships every theme and every module of the manifest, and no test or story', () => {
    const files = readdirSync(installed, { recursive: true }).map((file) => file.replaceAll('\\', '/'));
    const { modules } = JSON.parse(readFileSync(join(installed, 'custom-elements.json'), 'utf8'));
    const themes = filesIn('themes', /\/[^_/]+\.scss$/).map((file) => `dist/${file.replace(/scss$/, 'css')}`);
    const missing = [...themes, ...modules.map(({ path }) => path)].filter((file) => !files.includes(file));
    const stray = files.filter((file) => /\.(test|stories)\.|(^|\/)(test|stories|examples|\.storybook)\//.test(file));
    assert.deepEqual({ missing, stray }, { missing: [], stray: [] });
  });
});
