import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { createContext, runInContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { renderWithStore } from '../server/index.js';
import { computed, snapshot, store, watch } from './index.js';

const bundle = buildSync({
  entryPoints: [fileURLToPath(new URL('index.ts', import.meta.url))],
  bundle: true,
  write: false,
  globalName: 'library',
}).outputFiles[0].text;

/** A global scope of its own, with the given state scripts. Each `load` is another copy of the library. */
function openPage(...scripts) {
  const errors = [];
  const page = createContext({
    console: { error: (message) => errors.push(message) },
    document: { querySelectorAll: () => scripts.map((textContent) => ({ textContent })) },
  });
  return { errors, load: () => runInContext(`${bundle};library`, page) };
}

const textOf = (script) => /^<script type="application\/json" data-ui-state>([^<]*)<\/script>$/.exec(script)[1];

describe('two copies of the library', () => {
  it('share one store, its watchers and its batches', () => {
    const page = openPage();
    const one = page.load();
    one.store.count = 1;
    const other = page.load();
    assert.notEqual(one, other);
    assert.equal(one.store, other.store);
    const local = one.createStore({ step: 1 });
    const total = other.computed(() => other.store.count + local.step);
    const seen = [];
    one.watch(
      () => total.value,
      (now) => seen.push(now),
    );
    other.batch(() => {
      one.store.count++;
      local.step++;
    });
    assert.deepEqual(seen, [4]);
  });
});

describe('state in the page', () => {
  it('is what the store starts from, later branches replacing earlier ones', () => {
    const { store } = openPage('{"a":{"x":1},"b":1}', '{"a":{"y":2}}').load();
    assert.equal(JSON.stringify(store), '{"a":{"y":2},"b":1}');
  });

  for (const broken of ['{"a":', '[1]', 'null', '{"a":2,"huge":1e999}']) {
    it(`is reported and skipped when it is ${broken}`, () => {
      const page = openPage('{"a":1}', broken, '{"b":1}');
      assert.equal(JSON.stringify(page.load().store), '{"a":1,"b":1}');
      assert.match(page.errors.join(), /^<script data-ui-state> was skipped/);
    });
  }
});

describe('a server render', () => {
  it('has a store of its own, copied from the state, and hands back what it became', async () => {
    const state = { member: { name: 'Ada' } };
    const { html, stateScript } = await renderWithStore(
      () => {
        store.member.seen = true;
        return `${Object.keys(store)} ${'member' in store} ${snapshot(store).member.name}`;
      },
      { state },
    );
    assert.equal(html, 'member true Ada');
    assert.equal(textOf(stateScript), '{"member":{"name":"Ada","seen":true}}');
    assert.deepEqual([state, snapshot(store)], [{ member: { name: 'Ada' } }, {}]);
  });

  it('never sees a concurrent one, even through a shared computed value', async () => {
    const names = ['Ada', 'Grace', 'Hedy'];
    const name = computed(() => store.name);
    const render = () => `${name.value} ${(store.visits = (store.visits ?? 0) + 1)}`;
    const pages = await Promise.all(names.map((name) => renderWithStore(render, { state: { name } })));
    assert.deepEqual(
      pages.map(({ html }) => html),
      ['Ada 1', 'Grace 1', 'Hedy 1'],
    );
    assert.equal(name.value, undefined);
  });

  it('neither wakes nor deafens the watchers outside it', async (t) => {
    const name = computed(() => store.name);
    const seen = [];
    t.after(
      watch(
        () => name.value,
        (now) => seen.push(now),
      ),
    );
    await renderWithStore(() => (store.name = `${name.value}!`), { state: { name: 'Ada' } });
    store.name = 'Grace';
    delete store.name;
    assert.deepEqual(seen, ['Grace', undefined]);
  });

  it('leaves nothing behind when it fails', async () => {
    await assert.rejects(
      renderWithStore(() => assert.fail('broken'), { state: { secret: 1 } }),
      /broken/,
    );
    await assert.rejects(
      renderWithStore(async () => ''),
      /must return a string/,
    );
    assert.deepEqual(snapshot(store), {});
  });

  it('carries any text to the browser, and none of it can end the script', async () => {
    const state = { '</script>': '<!--<script></SCRIPT>&amp;\u2028\0\ud800"\\u003c' };
    const { stateScript } = await renderWithStore(() => '', { state });
    assert.deepEqual({ ...openPage(textOf(stateScript)).load().store }, state);
  });
});
