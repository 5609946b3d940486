import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { guide } from '../blocks.js';
import { failOnConsoleProblems, paste } from '../reader.js';
import { compileString, NodePackageImporter } from 'sass';
import { read, root } from '../../../scripts/build/project.js';

const block = guide('themes');
const importers = [new NodePackageImporter(root)];
// A bundler finds the package by its bare name, and Sass alone by `pkg:`.
const compile = (source) => compileString(source.replace("@use '@org", "@use 'pkg:@org"), { importers }).css;

describe('themes', () => {
  failOnConsoleProblems();

  it('themes a page, and a subtree in another theme and scheme', async () => {
    const link = block('<link');
    const button = '<ui-button variant="primary">Join</ui-button>';
    const reader = await paste(
      link.replace('evergreen', 'marigold') + link + button + block('<aside').replace('…', button),
    );
    assert.equal(await reader.style('body > ui-button >>> button', 'background-color'), 'rgb(20, 85, 61)');
    assert.equal(await reader.style('aside ui-button >>> button', 'background-color'), 'rgb(255, 194, 26)');
    assert.equal(await reader.style('aside', 'color-scheme'), 'dark');
  });

  it('compiles a theme of your own', async () => {
    const button = '<ui-button variant="primary">Join</ui-button>';
    const reader = await paste(
      `<style>${compile(block('theme-sheet'))}</style>${button}<p class="promotion">${button}</p>`,
    );
    assert.equal(await reader.style('body > ui-button >>> button', 'background-color'), 'rgb(11, 87, 208)');
    assert.equal(await reader.style('p ui-button >>> button', 'border-radius'), '999px');
  });

  it('quotes the design-token file', () => {
    const tokens = JSON.parse(read('dist/themes/default.tokens.json'));
    for (const [group, quoted] of Object.entries(JSON.parse(block('"$type"'))))
      for (const [name, token] of Object.entries(quoted)) assert.deepEqual(tokens[group][name], token);
  });

  it("compiles an element's styles", () =>
    assert.match(compile(block('@include host')), /padding: var\(--ui-space-4, 1rem\)/));
});
