import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, it } from 'node:test';
import { writeFiles } from '../../../kit/test/support/site.js';
import { guide } from '../blocks.js';
import { Terminal } from '../terminal.js';

const SHOP = { 'shop/pages/index.html': '<h1>Our shop</h1><profile-card bind="member"></profile-card>' };
let terminal;
const withKit = (files, ...more) =>
  (terminal = new Terminal(files).install('@org/widgets', '@org/widgets-kit', ...more));
const home = async () => (await fetch(terminal.url)).text();
const built = () => readFileSync(join(terminal.folder, 'dist/index.html'), 'utf8');

/** Runs the command of a transcript, which must print the rest of it. */
async function replay(transcript) {
  const [, command, printed] = /^\$ (.*)\n([^]*)/.exec(transcript);
  assert.equal(await terminal.type(command), printed);
}

describe("the kit's commands", () => {
  afterEach(() => terminal.close());

  it("runs the README's", async () => {
    await (terminal = new Terminal()).type(guide('README')('widgets new'));
    assert.match(await home(), /<applause-meter/);
  });

  it('makes, develops and builds a site', async () => {
    await (terminal = new Terminal()).type(guide('kit')('widgets new'));
    for (const html of [await home(), built()]) assert.match(html, /<applause-meter[^>]*><template shadowroot/);
  });

  it('adds an element, and passes its tests', async () => {
    await withKit().type(guide('starting-a-site')('widgets new'));
    assert.match(await (await fetch(`${terminal.url}/_widgets/offer-card/`)).text(), /Hello, World/);
  });

  it('runs all tests, some, and those of a brand', async () => {
    const passing = (name) => ({ [`${name}.test.ts`]: "it('passes', () => {});" });
    withKit({ 'pages/index.html': '', 'brands/harbour/site.json': {}, ...passing('offer'), ...passing('cart') });
    const counts = [];
    for (const line of guide('starting-a-site')('widgets test offer').trim().split('\n'))
      counts.push([...(await terminal.type(line)).matchAll(/(\d+) passed/g)].at(-1)?.[1]);
    assert.deepEqual(counts, ['2', '1', '2']);
  });

  it('develops, serves and builds', async () => {
    withKit(SHOP);
    for (const command of [guide('developing')('widgets dev'), guide('deploying')('widgets serve')]) {
      await terminal.type(command);
      assert.match(await home(), /Our shop/);
    }
    await terminal.type(guide('deploying')('--out dist'));
    assert.match(built(), /Our shop/);
  });

  it('extracts messages', async () => {
    withKit({ 'site.json': { locales: ['en', 'es'] }, 'pages/index.html': "{{ 'Old' | t }}" });
    await terminal.type('widgets extract');
    const catalogue = readFileSync(join(terminal.folder, 'locales/es.po'), 'utf8');
    writeFiles(terminal.folder, {
      'locales/es.po': catalogue.replace(/(msgid ".+"\nmsgstr )""/g, '$1"Traducido"'),
      'pages/index.html': "{{ 'Tea' | t }} {{ 'Coffee' | t }}",
    });
    await replay(guide('starting-a-site')('$ widgets extract'));
  });

  it('explains where settings come from', async () => {
    withKit({
      'layouts/two-column.html': '{{ content }}',
      'site.json': `{${'\n'.repeat(7)}"widgets": {\n"header": { "tag": "site-nav" },\n"banner": { "tag": "p" } } }`,
      'pages/offers.json': { layout: 'two-column' },
      'brands/harbour/site.json': `{\n\n\n"widgets": {\n"header": { "area": "aside" },\n"banner": null } }`,
    });
    await replay(guide('pages')('$ widgets config'));
  });

  it('reports a mistake in the words that are quoted', async () => {
    withKit({ 'layouts/two-column.html': '{{ content }}', 'pages/offers.json': { layout: 'two-colum' } });
    const quoted = guide('kit')('two-colum"').trim();
    await assert.rejects(terminal.type('widgets build'), ({ message }) => message.includes(quoted));
  });

  it('renders in your own server', async () => {
    const [handled, mounted, rendered] = await withKit(SHOP, 'express').node(
      `import express from 'express';
      const member = { name: 'Ada Lovelace' };
      const app = express().use((request, _, next) => ((request.user = { name: 'Mei Tanaka' }), next()));`,
      guide('deploying')('createHandler'),
      `const server = await new Promise((resolve) => { const one = app.listen(0, '127.0.0.1', () => resolve(one)); });
      const replies = [await handler(new Request('http://localhost/')), await fetch('http://127.0.0.1:' + server.address().port + '/shop/')];
      process.stdout.write(JSON.stringify([...(await Promise.all(replies.map((reply) => reply.text()))), html]), () => process.exit());`,
    );
    assert.match(handled, /Our shop/);
    assert.match(mounted, /<template shadowroot[^]*Mei Tanaka/);
    assert.match(rendered, /<template shadowroot[^]*Ada Lovelace/);
  });
});
