// The two widgets together, in pages of their own.
import { expect } from '@open-wc/testing';
import { backEnd, gate } from '../../test/support/back-end.js';
import { harness } from '../../test/support/harness.js';
import { eventually, part, shownText } from '../../test/support/inspect.js';
import { click, press } from '../../test/support/user.js';
import { stateScript } from '../store/page-state.js';
import { Page, test } from '../testing/page.js';

const texts = (area) => [...area.shadowRoot.querySelectorAll('[part=text]')].map((one) => one.textContent);
const shows = (area, ...list) => eventually(() => expect(texts(area)).to.eql(list));
const says = (host, text) => eventually(() => expect(shownText(host)).to.contain(text));

async function open({ input = '', area = '', state = {}, mode, extra = '' } = {}) {
  const markup = `${stateScript(state)}<discussion-input ${input}></discussion-input><discussion-area ${area}></discussion-area>${extra}`;
  const page = await Page.start({ harness, markup }, { mode });
  const { store, snapshot } = await page.import('store');
  const post = (key) => (page.all('discussion-input')[0].focus(), press(key, 'Control+Enter'));
  return {
    page,
    post,
    input: page.all('discussion-input')[0],
    area: page.all('discussion-area')[0],
    state: () => snapshot(store),
  };
}

/** A back end that keeps to the documented shape. `deliver` decides what becomes of the reply to a post. */
function comments(deliver = (reply) => reply) {
  const list = [];
  const server = backEnd(({ method, text }) => {
    if (method === 'GET') return { body: { comments: list } };
    const sent = JSON.parse(text);
    if (!list.some(({ clientId }) => clientId === sent.clientId)) list.unshift({ ...sent, id: list.length + 1 });
    return deliver({ status: 201, body: list.find(({ clientId }) => clientId === sent.clientId) });
  });
  return { ...server, list, src: `src="${server.url}"` };
}

describe('a discussion', () => {
  test('needs no back end and no randomUUID, and a reload leaves its comments with their author', async () => {
    const first = await open();
    first.page.window.crypto.randomUUID = undefined;
    await first.post('a');
    await shows(first.area, 'a');
    await says((await open({ state: first.state() })).area, 'a Reply Edit Delete');
  });

  for (const holder of ['input', 'area']) {
    test(`uses the back end for both when only the ${holder} has src, also once that has gone`, async () => {
      const server = comments();
      server.list.push({ id: 1, text: 'old' });
      const pair = await open({ [holder]: server.src });
      await pair.post('a');
      await says(pair.input, 'Comment posted');
      await shows(pair.area, 'a', 'old');
      pair[holder].remove();
      if (holder === 'area') await pair.post('b');
      else await click(part(pair.area, 'reply')).then(() => press('b', 'Control+Enter'));
      await eventually(() => expect(server.list.map(({ text }) => text)).to.eql(['b', 'a', 'old']));
    });
  }

  test('shows a post at once, and once, when a list has it before its reply comes', async () => {
    const held = gate();
    const server = comments((reply) => held.then(() => reply));
    const { input, area, post } = await open({ area: server.src });
    await post('a');
    await says(area, 'Sending… a');
    await eventually(() => expect(server.list).to.have.length(1));
    area.reload();
    await says(area, 'a Reply');
    held.open();
    await says(input, 'Comment posted');
    await shows(area, 'a');
  });

  test('does not double a post whose reply was lost', async () => {
    let tries = 0;
    const server = comments((reply) => (tries++ ? reply : { drop: true }));
    const { input, area, post } = await open({ area: server.src });
    await post('a');
    await says(area, 'not sent');
    await click(part(area, 'retry'));
    await says(area, 'Comment posted');
    expect([texts(area), server.list.length, part(input, 'unsent')]).to.eql([['a'], 1, null]);
  });

  test('takes a later list as word that a failed post did arrive', async () => {
    const { input, area, post } = await open({ area: comments(() => ({ drop: true })).src });
    await post('a');
    await says(area, 'not sent');
    area.reload();
    await eventually(() =>
      expect([part(input, 'unsent'), part(area, 'retry'), texts(area)]).to.eql([null, null, ['a']]),
    );
  });

  test('offers to send again what a reload cut off', async () => {
    let isUp = false;
    const server = backEnd(({ method }) => (method === 'GET' ? { body: [] } : isUp ? { status: 204 } : gate()));
    const before = await open({ area: `src="${server.url}"` });
    await before.post('a');
    await eventually(() => expect(server.requests).to.have.length(2));
    before.page.frame.remove();
    isUp = true;
    const { area } = await open({ area: `src="${server.url}"`, state: before.state() });
    await says(area, 'a Your comment was not sent.');
    await click(part(area, 'retry'));
    await says(area, 'Comment posted');
    expect(server.requests.at(-1).text).to.equal(server.requests[1].text);
  });

  test('reads once for two areas', async () => {
    const held = gate();
    const server = backEnd(() => held);
    const { page } = await open({ area: `src="${server.url}"`, extra: '<discussion-area></discussion-area>' });
    held.open({ body: ['old'] });
    for (const area of page.all('discussion-area')) await shows(area, 'old');
    expect(server.requests).to.have.length(1);
  });

  test('hydrates a list that the server put in the page, and posts, with no read', async () => {
    const server = comments();
    const state = { cache: { [`${server.url}?thread=default`]: { comments: [{ id: 'x', text: 'served' }] } } };
    const { input, area, post } = await open({ area: server.src, state, mode: 'hydrated' });
    await post('a');
    await says(input, 'Comment posted');
    expect([texts(area), server.requests.map(({ method }) => method)]).to.eql([['a', 'served'], ['POST']]);
  });

  test('keeps what was typed into server-rendered markup before the script came', async () => {
    const markup = '<discussion-input></discussion-input><discussion-area></discussion-area>';
    const page = await Page.open({ harness, markup }, { mode: 'hydrated' });
    await click(part(page.all('discussion-input')[0], 'field'));
    await press('a');
    await page.wake('hydrated');
    await press('b', 'Control+Enter');
    await shows(page.all('discussion-area')[0], 'ab');
  });
});
