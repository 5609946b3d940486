// The kit as a user meets it: both tarballs, installed in an empty folder.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { openPage } from '../../kit/test/support/browser.js';
import { launch } from '../../kit/test/support/command.js';
import { serveFolder } from '../../kit/test/support/http.js';
import { makeFolder, writeFiles } from '../../kit/test/support/site.js';
import { root } from '../../scripts/build/project.js';
import { launchOptions } from '../../scripts/testing/browser.js';
import { install, run } from './install.js';

const packed = makeFolder();
const app = join(makeFolder(), 'app');
const { executablePath } = await launchOptions();
const start = (cwd, args, env = {}) =>
  launch(join(app, 'node_modules/.bin/widgets'), args, join(app, cwd), { CHROME_PATH: executablePath, ...env });

async function widgets(cwd, args, env) {
  const { code, output } = await start(cwd, args, env).ended;
  assert.equal(code, 0, output);
  return output;
}

async function greets(url, selector = 'greeting-card') {
  const { page, problems } = await openPage();
  await page.goto(url);
  await page.waitForFunction((one) => document.querySelector(one)?.hasUpdated, {}, selector);
  assert.match(await page.$eval(selector, (card) => card.shadowRoot.textContent), /Hello, Ada/);
  assert.deepEqual(problems, []);
}

describe('@org/widgets-kit, installed', () => {
  before(async () => {
    await run(root, 'npm', 'pack', '--include-workspace-root', '--workspaces', '--pack-destination', packed);
    await install(app, ...readdirSync(packed).map((name) => join(packed, name)));
    await widgets('.', ['new', 'shop']);
    await widgets('shop', ['add', 'element', 'greeting-card']);
    writeFiles(app, { 'shop/pages/greeting.html': '<greeting-card name="Ada"></greeting-card>' });
  });

  it('is clean under publint', async () => {
    const tarball = join(
      packed,
      readdirSync(packed).find((name) => name.includes('kit')),
    );
    assert.match(
      await run(root, process.execPath, 'node_modules/publint/src/cli.js', 'run', tarball, '--strict'),
      /All good/,
    );
  });

  it('makes a site that passes its tests and its type check', async () => {
    await widgets('shop', ['test']);
    // The new site lists these among its own development dependencies.
    await run(app, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', '@types/mocha@10');
    await run(app, process.execPath, join(root, 'node_modules/typescript/bin/tsc'), '-p', 'shop');
  });

  it('develops it', async () => {
    const dev = start('.', ['dev', 'shop', '--port', '0']);
    const [url] = await dev.printed(/http:\/\/127\.0\.0\.1:\d+/);
    await greets(`${url}/greeting/`).finally(() => dev.stop());
  });

  it('builds it', async () => {
    await widgets('.', ['build', 'shop', '--out', 'dist']);
    await greets(`${(await serveFolder(join(app, 'dist'))).url}/greeting/`);
  });

  it('runs a registry whose widget a plain page on another origin shows', async () => {
    const env = { WIDGETS_TOKEN: 'secret' };
    const registry = start('.', ['registry', '--port', '0', '--storage', './library'], env);
    const [url] = await registry.printed(/http:\/\/127\.0\.0\.1:\d+/);
    await widgets('shop', ['publish', 'elements/greeting-card', '--registry', url], env);
    const code = `import { createClient } from '@org/widgets-kit/client';
      console.log((await createClient({ registry: '${url}', timeout: 30000 }).render('greeting-card@1', { name: 'Ada' })).html);`;
    assert.match(
      await run(app, process.execPath, '--input-type=module', '-e', code),
      /<template shadowrootmode[^]*Hello, Ada/,
    );
    const html = `<script type="module" src="${url}/~cdn/remote-widget.js"></script><remote-widget href="${url}/greeting-card/1.x?name=Ada"></remote-widget>`;
    await greets((await serveFolder(makeFolder({ 'index.html': html }))).url, '[data-widget]');
    await registry.stop();
  });

  it('exports its handler', async () => {
    const code = `import { createHandler } from '@org/widgets-kit';
      console.log(await (await createHandler({ site: 'shop' })(new Request('http://a.example/greeting/'))).text());`;
    assert.match(
      await run(app, process.execPath, '--input-type=module', '-e', code),
      /<template shadowrootmode[^]*Hello, Ada/,
    );
  });
});
