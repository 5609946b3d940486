import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { guide } from '../blocks.js';
import { failOnConsoleProblems, paste } from '../reader.js';
import { writeFiles } from '../../../kit/test/support/site.js';
import { root } from '../../../scripts/build/project.js';
import { Terminal } from '../terminal.js';

const block = guide('store');
const STORE = "import { store } from '@org/widgets/store';";

describe('the store', () => {
  failOnConsoleProblems();

  it('tells a watcher of the name, and not of the tags', async () => {
    const { run } = await paste('');
    const setUp = 'const lines = []; const console = { log: (...words) => lines.push(words.map(String).join(" ")) };';
    assert.deepEqual(await run(setUp, block('const stop = watch'), 'export default [lines, store.member.tags];'), [
      ['undefined → Ada'],
      ['admin'],
    ]);
  });

  it('refuses a date in the words that are quoted', async () => {
    const { run } = await paste('');
    const attempt =
      'store.member = {}; let said; try { store.member.since = new Date(); } catch (error) { said = error.message; }';
    assert.equal(await run(STORE, attempt, 'export default said;'), block('cannot store').trim());
  });

  it('loses the first push and keeps the second', async () => {
    const { run } = await paste('');
    assert.deepEqual(await run(STORE, block('// wrong'), 'export default store.cart;'), ['tea']);
  });

  it('binds a field and a card', async () => {
    const reader = await paste(block('<ui-input'));
    await reader.type('ui-input >>> input', 'Mei Tanaka');
    await reader.sees(/Mei Tanaka/, 'profile-card');
  });

  it('checks a declared branch', async () => {
    const terminal = new Terminal().install('@org/widgets');
    const uses = "store.cart = { items: ['tea'] };\n// @ts-expect-error\nstore.cart = { items: [1] };";
    writeFiles(terminal.folder, { 'cart.mts': `${STORE}\n${block('declare module')}${uses}` });
    const flags = '--noEmit --strict --skipLibCheck --module nodenext --lib es2023';
    assert.equal(await terminal.type(`node ${root}/node_modules/typescript/bin/tsc ${flags} cart.mts`), '');
  });

  it("gives a server's render a store of its own", async () => {
    const [html, script, outside] = await new Terminal()
      .install('@org/widgets')
      .node(
        `${STORE} const member = { name: 'Ada' }; const render = () => store.member.name;`,
        block('renderWithStore'),
        'console.log(JSON.stringify([html, stateScript, store]));',
      );
    assert.deepEqual([html, outside], ['Ada', {}]);
    assert.match(script, /^<script type="application\/json" data-ui-state>.*Ada/);
  });
});

describe('persistence', () => {
  failOnConsoleProblems();

  it('restores the saved form, and keeps a change across a reload', async () => {
    const saved = guide('persistence')('"format"');
    const code = guide('persistence')('persist(store');
    const { run, page } = await paste('');
    await page.evaluate((text) => localStorage.setItem('app', text), saved);
    const first = await run(code, "export default JSON.stringify(store); store.settings.theme = 'dark';");
    assert.deepEqual(JSON.parse(first), { settings: { theme: 'light' }, member: { name: 'Ada' } });
    await page.reload();
    assert.equal(await run(code, 'export default store.settings.theme;'), 'dark');
    assert.deepEqual(
      Object.keys(JSON.parse(await page.evaluate('localStorage.app'))).sort(),
      Object.keys(JSON.parse(saved)).sort(),
    );
  });
});
