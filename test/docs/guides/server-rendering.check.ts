import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { guide } from '../blocks.js';
import { failOnConsoleProblems, paste } from '../reader.js';
import { Terminal } from '../terminal.js';

const block = guide('server-rendering');
const MARKUP = `<!doctype html><html lang="fr"><head><title>Club</title></head><body><ui-router>
<ui-route path="/"><template><profile-card bind="member"></profile-card></template></ui-route>
<ui-route path="/old" redirect="/"></ui-route></ui-router></body></html>`;

describe('server rendering', () => {
  failOnConsoleProblems();

  it('answers with a page that reads with no script and then hydrates, a redirect and a 404', async () => {
    const terminal = new Terminal();
    await terminal.type(block('npm i'));
    const code = block('renderHtml');
    const [home, old, missing] = await terminal.node(
      ...code.match(/^import .*/gm),
      `import { createServer } from 'node:http';
      const markup = ${JSON.stringify(MARKUP)}, member = { name: 'Ada Lovelace' };
      const server = createServer(async (request, response) => { ${code.replace(/^import .*/gm, '')} });
      await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
      const ask = (path) => fetch('http://127.0.0.1:' + server.address().port + path, { redirect: 'manual' })
        .then(async (reply) => [reply.status, reply.headers.get('location'), await reply.text()]);
      console.log(JSON.stringify(await Promise.all(['/', '/old', '/nowhere'].map(ask))));
      server.close().closeAllConnections();`,
    );
    assert.deepEqual(
      [home, old, missing].map((reply) => reply.slice(0, 2)),
      [
        [200, null],
        [302, '/'],
        [404, null],
      ],
    );
    const reader = await paste(home[2]);
    await reader.sees(/Ada Lovelace/);
    const name = await reader.page.$('profile-card >>> [part=name]');
    const CDN = '/node_modules/@org/widgets/dist/cdn';
    await reader.page.evaluate(`import('${CDN}/autoload.js').then(() => customElements.whenDefined('profile-card'))
      .then(() => document.querySelector('profile-card').updateComplete)
      .then(() => import('${CDN}/store.js')).then(({ store }) => void (store.member.name += ' King'))`);
    await reader.sees(/Ada Lovelace King/);
    assert.ok(await name.evaluate((node) => node.isConnected));
  });
});
