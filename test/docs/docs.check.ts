// Runs the examples of the README and the guides. One process does it all, so that it knows which blocks are left.
import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { filesIn } from '../../scripts/build/project.js';
import { blocks, blocksOf, find, taken } from './blocks.js';
import { NOT_RUN } from './not-run.js';
import { unknownNames } from './vocabulary.js';

async function loadGuides() {
  for (const file of filesIn('test/docs/guides', /\.check\.ts$/)) await import(`../../${file}`);
}
const loading = loadGuides();

describe('the checks themselves', () => {
  // This holds the examples back. Loading blocks the process, which is also their server.
  before(() => loading);

  it('find a fence that is bare, indented, of tildes or around another', () => {
    const markdown = '```\na\n```\n\n- x\n\n  ```ts\n  b\n  ```\n\n~~~sh\nc\n~~~\n\n````ts\n```\nd\n```\n````\n';
    assert.deepEqual(
      blocksOf('x.md', markdown).map(({ code }) => code),
      ['a\n', 'b\n', 'c\n', '```\nd\n```\n'],
    );
  });

  it('find an unknown tag or attribute, also in a template', () => {
    const html = '<ui-buton></ui-buton><template><ui-input lable="Name" span="2" label="Name"></ui-input></template>';
    assert.deepEqual(unknownNames(html, []), ['<ui-buton>', '<ui-input lable>', '<ui-input span>']);
  });
});

await loading;

describe('every block', () => {
  it('of HTML has only tags and attributes that exist', () => {
    const unknown = blocks
      .filter(({ language }) => language === 'html')
      .flatMap(({ place, code }) =>
        unknownNames(code, ['offer-card', 'settings-page']).map((name) => `${place}: ${name}`),
      );
    assert.deepEqual(unknown, []);
  });

  it('is run, or else listed with a reason', (test) => {
    const listed = NOT_RUN.map(([guide, text]) => find(guide, text));
    const wrong = blocks.filter((block) => taken.has(block) === listed.includes(block)).map(({ place }) => place);
    assert.deepEqual(wrong, [], `Run in test/docs/guides/, or else list in test/docs/not-run.ts: ${wrong.join(', ')}`);
    test.diagnostic(`${taken.size} of ${blocks.length} blocks were run`);
  });
});
