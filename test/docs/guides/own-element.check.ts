import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { guide } from '../blocks.js';
import { failOnConsoleProblems, paste } from '../reader.js';

const block = guide('adding-an-element');
const IMPORTS = `import { css, html } from 'lit'; import { property } from 'lit/decorators.js';
import { define, oneOf, WidgetElement } from '@org/widgets/element'; import { store } from '@org/widgets/store';
const styles = css\`\`; const template = ({ tone }) => html\`<span part="count">\${store.cart?.length ?? 0}, \${tone}</span>\`;`;

describe('adding an element', () => {
  failOnConsoleProblems();

  it('follows the store, and mends a wrong value with a warning', async () => {
    const code = block('class CartCount');
    const reader = await paste(`${/<cart-count.*/.exec(code)[0]}<cart-count tone="shrill"></cart-count>`);
    await reader.run(IMPORTS, code);
    await reader.sees(/^0, loud0, quiet$/);
    await reader.run("import { store } from '@org/widgets/store'; store.cart = ['tea'];");
    await reader.sees(/^1, loud/);
    assert.match(reader.problems.shift(), /<cart-count>: tone="shrill" is not valid/);
  });

  it("declares the contract's tests", async () => {
    const titles = await (
      await paste('')
    ).run(
      `const titles = []; const harness = {};
      const declarationFromYourManifest = { tagName: 'cart-count', attributes: [], members: [], cssParts: [{ name: 'count' }] };
      Object.assign(globalThis, { describe: (title, body) => (titles.push(title), body()), it: (title) => titles.push(title), afterEach() {}, beforeEach() {} });`,
      block('elementContract'),
      'export default titles;',
    );
    assert.equal(titles[0], '<cart-count> keeps the contract');
    assert.ok(titles.includes('hydrated'), titles.join());
  });
});
