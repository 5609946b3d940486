import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { guide } from '../blocks.js';
import { failOnConsoleProblems, paste } from '../reader.js';

const block = guide('router');
const ROUTES = {
  '/api/members/7': { name: 'Ada Lovelace' },
  '/settings.js':
    "customElements.define('settings-page', class extends HTMLElement { connectedCallback() { this.textContent = 'Your settings'; } });",
};
const navigate = (reader, url) =>
  reader.run(
    `import { router } from '@org/widgets/router'; await router.navigate('${url}'); export default location.pathname;`,
  );

describe('the router', () => {
  failOnConsoleProblems();

  it('follows a link, redirects, loads a module and falls back', async () => {
    const reader = await paste(block('<ui-router'), { ...ROUTES });
    await reader.sees(/Not found/);
    await reader.click('a');
    await reader.sees(/Ada Lovelace/, 'profile-card');
    assert.equal(await reader.page.title(), 'Member 7');
    await navigate(reader, '/settings');
    await reader.sees(/Your settings/);
    assert.equal(await navigate(reader, '/people/7'), '/members/7');
  });

  it('guards, navigates and writes links from script', async () => {
    const routes = ['/', '/members/:id', '/settings', '/sign-in'].map(
      (path) => `<ui-route path="${path}"><template>${path}</template></ui-route>`,
    );
    const reader = await paste(`<ui-router base="/club">${routes.join('')}</ui-router>`, {}, '/club/');
    await reader.sees(/^\/$/);
    const code = block('router.guard');
    const outcome = await reader.run(
      "import { store } from '@org/widgets/store'; const link = {};",
      code,
      'export default [location.pathname, link.href];',
    );
    assert.deepEqual(outcome, ['/club/members/7', /\/\/ (\S+)\n$/.exec(code)[1]]);
    assert.equal(await navigate(reader, '/settings'), '/club/sign-in');
  });

  it('keeps a template up to date with the store', async () => {
    const members = [
      { id: 1, name: 'Mei', active: true },
      { id: 2, name: 'Tomás' },
      { id: 3, name: 'Ada', active: true },
    ];
    const reader = await paste(
      `<ui-router><ui-route path="/"><template>${guide('templates')('each=')}</template></ui-route></ui-router>`,
    );
    await reader.sees(/^Members Nobody has joined yet\.$/);
    await reader.run(`import { store } from '@org/widgets/store'; store.members = ${JSON.stringify(members)};`);
    await reader.sees(/^Members 1\. Mei 2\. Ada$/);
    assert.equal(await reader.page.$eval('li:last-of-type a', (link) => link.pathname), '/members/3');
  });
});
