// `npm run test:frameworks` builds and drives these files, so the guide need only quote them.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { filesIn, read } from '../../../scripts/build/project.js';
import { blocks, taken } from '../blocks.js';

const squeeze = (code) => code.replace(/\s+/g, ' ').trim();
const sources = filesIn('test/frameworks', /\.(tsx?|vue|svelte|json)$/)
  .filter((file) => !/\/(dist|\.cache)\/|mistakes|\.check\./.test(file))
  .map((file) => squeeze(read(file)));

describe('frameworks', () => {
  it('quotes only code that the apps have', () => {
    const quoted = blocks.filter(({ guide }) => guide === 'frameworks');
    for (const block of quoted) taken.add(block);
    const strays = quoted.filter(({ code }) => !sources.some((source) => source.includes(squeeze(code))));
    assert.ok(quoted.length);
    assert.deepEqual(
      strays.map(({ place }) => place),
      [],
    );
  });
});
