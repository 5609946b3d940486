import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { guide } from '../blocks.js';
import { failOnConsoleProblems, paste } from '../reader.js';
import { stream } from '../back-end.js';

const block = guide('data');
const MEMBERS = [{ id: 7, name: 'Ada Lovelace' }];
const STORE = "import { store, watch } from '@org/widgets/store';";

describe('data', () => {
  failOnConsoleProblems();

  it('loads into the store from markup', async () => {
    const reader = await paste(block('into="members"'), { '/api/members': MEMBERS });
    await reader.sees(/Ada Lovelace/, 'profile-card');
    await reader.sees(/^$/, 'ui-data');
  });

  it('loads a resource once while it is fresh', async () => {
    const { run, asked } = await paste('', { '/api/members': MEMBERS });
    const result = 'await members.load(); export default [store.members, typeof store.timestamps.members];';
    assert.deepEqual(await run(STORE, block("resource('/api/members'"), result), [MEMBERS, 'number']);
    assert.deepEqual(asked(), ['/api/members']);
  });

  it("uses the page's data with no request", async () => {
    const reader = await paste(block('data-ui-state'));
    await reader.sees(/Ada Lovelace/);
    assert.deepEqual(reader.asked(), []);
  });

  it('sends a batch and reads its reply, in the shapes that are shown', async () => {
    let sent;
    const reply = JSON.parse(block('"responses"'));
    const { run } = await paste('', { '/api/batch': (body) => ((sent = JSON.parse(body)), reply) });
    const outcomes = await run(
      "import { configure, resource } from '@org/widgets/data';",
      block('configure({ batch'),
      `export default await Promise.all(['/api/members/7', '/api/threads?page=2'].map((url) => resource(url).load().catch((error) => error.status)));`,
    );
    assert.deepEqual([sent, outcomes], [JSON.parse(block('"requests"')), [{ name: 'Ada Lovelace' }, 403]]);
  });

  it('collects pushed messages', async () => {
    const { run } = await paste('', { '/api/chat': stream('Hello', 'Bye') });
    const chat = await run(
      `${STORE} import { live } from '@org/widgets/data';`,
      block("live('/api/chat'"),
      'await new Promise((done) => watch(() => store.chat?.length === 2, done)); stop(); export default store.chat;',
    );
    assert.deepEqual(chat, ['Hello', 'Bye']);
  });

  it('takes first data from one address and updates from another', async () => {
    let push;
    const connected = new Promise((resolve) => (push = (_, response) => (stream()('', response), resolve(response))));
    const reader = await paste(`${block('/api/score/events')}<ui-format-number bind="score"></ui-format-number>`, {
      '/api/score': 1,
      '/api/score/events': push,
    });
    await reader.sees(/^1$/);
    (await connected).write('data: 2\n\n');
    await reader.sees(/^2$/);
  });

  it('answers from fixtures', async () => {
    const { run, asked } = await paste('');
    const replies = await run(
      "import { request } from '@org/widgets/data'; const members = { 7: { name: 'Ada' } };",
      block('fixtures('),
      "export default [await request('/api/members/7'), await request('/api/members/7', { method: 'DELETE' }).catch((error) => error.status)];",
    );
    assert.deepEqual([replies, asked()], [[{ name: 'Ada' }, 403], []]);
  });
});

describe('discussions', () => {
  failOnConsoleProblems();
  const discussions = guide('discussions');

  it('shows a list that came with the page, and posts to the back end', async () => {
    let posted;
    const reader = await paste(discussions('data-ui-state') + discussions('<discussion-input'), {
      '/api/comments': (body) => ({ ...(posted = JSON.parse(body)), id: 2 }),
    });
    await reader.sees(/Is the bridge open\?/, 'discussion-area');
    assert.deepEqual(reader.asked(), []);
    await reader.type('discussion-input >>> textarea', 'Since Monday.');
    await reader.click('discussion-input >>> ui-button');
    await reader.sees(/^(?!.*Sending).*Since Monday/, 'discussion-area');
    assert.deepEqual([posted.thread, posted.text], ['coast-path', 'Since Monday.']);
  });

  it("shows the store's thread and its drafts", async () => {
    const state = `<script type="application/json" data-ui-state>${discussions('"drafts"')}</script>`;
    const reader = await paste(`${state}<discussion-input></discussion-input><discussion-area></discussion-area>`);
    await reader.sees(/Mei.*Is the bridge open\?.*Tomás.*Since Monday/, 'discussion-area');
    await reader.click('discussion-input >>> textarea');
    assert.equal(await reader.page.$eval('discussion-input >>> textarea', ({ value }) => value), 'Half a thought');
  });
});
