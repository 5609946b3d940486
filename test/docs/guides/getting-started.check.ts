import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { guide } from '../blocks.js';
import { failOnConsoleProblems, paste } from '../reader.js';
import { build } from 'esbuild';
import { Terminal } from '../terminal.js';

const block = guide('getting-started');

describe('getting started', () => {
  failOnConsoleProblems();

  it("runs the README's three lines", async () => {
    const reader = await paste(guide('README')('autoload.js'));
    await reader.type('ui-input >>> input', 'Ada Lovelace');
    await reader.sees(/Ada Lovelace/, 'profile-card');
  });

  it('shows a themed button with no bundler', async () => {
    const reader = await paste(block('<!doctype html>'));
    assert.equal(await reader.style('ui-button >>> button', 'background-color'), 'rgb(20, 85, 61)');
  });

  it('installs, and shows the same through a bundler', async () => {
    const [terminal, readme] = [new Terminal(), new Terminal()];
    await terminal.type(block('npm i'));
    await readme.type(guide('README')('npm i @org/widgets\n'));
    assert.equal(await readme.node("import '@org/widgets'; console.log(!!customElements.get('ui-button'));"), true);
    const stdin = { contents: block("import '@org/widgets/ui-button'"), resolveDir: terminal.folder };
    const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', outdir: 'dist', write: false });
    const [script, styles] = outputFiles.map(({ text }) => text);
    const reader = await paste(
      '<script type="module" src="main.js"></script><link rel="stylesheet" href="main.css"><ui-button variant="primary">Join</ui-button>',
      { '/main.js': script, '/main.css': styles },
    );
    assert.equal(await reader.style('ui-button >>> button', 'background-color'), 'rgb(20, 85, 61)');
  });

  it('styles, validates and submits the form', async () => {
    const reader = await paste(`<style>${block('::part(label)')}</style>${block('<form')}`);
    assert.equal(await reader.style('ui-button >>> button', 'border-radius'), '999px');
    assert.equal(await reader.style('ui-input >>> [part=label]', 'text-transform'), 'uppercase');
    await reader.sees(/Steady.*Send me/);
    await reader.page.waitForSelector('ui-checkbox:defined');
    await reader.click('ui-button');
    await reader.page.waitForSelector('ui-input:state(user-invalid)');
    await Promise.all([reader.page.waitForNavigation(), reader.type('ui-input >>> input', 'ada@example.com\n')]);
    assert.match(reader.page.url(), /\/join\?email=ada%40example.com&pace=steady&news=on$/);
  });

  it('shares the store between elements and a script', async () => {
    const reader = await paste(block('bind="member"') + block('document.title'));
    await reader.sees(/Ada Lovelace.*Walk leader/, 'profile-card');
    await reader.click('ui-input >>> input');
    await reader.page.keyboard.type(' King');
    await reader.sees(/Ada Lovelace King/, 'profile-card');
    assert.equal(await reader.page.title(), 'Ada Lovelace King');
  });
});
