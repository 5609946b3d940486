import { expect, fixture, fixtureCleanup, fixtureSync } from '@open-wc/testing';
import { flush } from '../../src/data/index.js';
import { snapshot, store } from '../../src/store/index.js';
import { backEnd, gate } from '../../test/support/back-end.js';
import { renderOnServer } from '../../test/support/harness.js';
import { eventually, logged, record, settled, shownText } from '../../test/support/inspect.js';
import { stream } from '../../test/support/stream.js';
import './ui-data.js';

const SLOTS = '<p slot="loading">Wait</p><p slot="error">Sorry</p>';
const holds = (value) => eventually(() => expect(snapshot(store.members)).to.eql(value));

function place(attributes) {
  const element = fixtureSync(`<ui-data ${attributes}>${SLOTS}</ui-data>`);
  return { element, events: record(element, 'ui-load', 'ui-error') };
}

function counter() {
  const server = backEnd(() => ({ body: server.requests.length }));
  return server;
}

describe('<ui-data>', () => {
  afterEach(async () => {
    fixtureCleanup();
    await settled();
    flush();
  });

  it('loads into the store, and shows nothing but its loading slot', async () => {
    const reply = gate();
    const { element, events } = place(`src="${backEnd(() => reply).url}" into="members"`);
    await settled();
    expect([element.status, shownText(element), element.matches(':state(loading)')]).to.eql(['loading', 'Wait', true]);
    reply.open({ body: ['Ada'] });
    await holds(['Ada']);
    await settled();
    expect([element.status, shownText(element), events]).to.eql(['ready', '', ['ui-load']]);
    expect(element.data).to.equal(store.members);
    expect(store.timestamps.members).to.be.a('number');
  });

  it('shows a failure, and recovers on refresh()', async () => {
    const replies = [{ status: 500, text: '<h1>Oops</h1>' }, { body: 1 }];
    const { element, events } = place(`src="${backEnd(() => replies.shift()).url}" into="members"`);
    const { detail } = await new Promise((heard) => document.addEventListener('ui-error', heard, { once: true }));
    await settled();
    expect([detail.error.status, element.error.kind, shownText(element)]).to.eql([500, 'status', 'Sorry']);
    await element.refresh();
    expect([element.data, element.error, events]).to.eql([1, undefined, ['ui-error', 'ui-load']]);
  });

  it('uses fresh data with no request, does not ask when moved, and asks after a flush', async () => {
    const { url, requests } = counter();
    const first = place(`src="${url}" into="members"`);
    await holds(1);
    document.body.lastElementChild.append(first.element);
    const { events } = place(`src="${url}" into="members" max-age="60"`);
    await settled();
    expect([first.element.status, first.events, events]).to.eql(['ready', ['ui-load'], ['ui-load']]);
    flush('members');
    await holds(2);
    expect(requests).to.have.length(2);
  });

  it('follows src, and announces only the latest', async () => {
    const slow = gate();
    const { url, requests } = backEnd(({ path }) => (path === '/1' ? slow : { body: path }));
    const { element, events } = place(`src="${url}/1" into="members"`);
    await eventually(() => expect(requests).to.have.length(1));
    const late = element.refresh();
    element.src = `${url}/2`;
    await holds('/2');
    slow.open({ body: '/1' });
    await late;
    expect([store.members, events]).to.eql(['/2', ['ui-load']]);
  });

  it('polls', async () => {
    place(`src="${counter().url}" into="members" live="poll" every="0.01"`);
    await eventually(() => expect(store.members).to.be.above(2));
  });

  for (const via of ['sse', 'websocket']) {
    it(`listens by ${via} while it is in the page`, async () => {
      const [server, next] = [await stream(via), await stream(via)];
      const { element, events } = place(`src="${server.url}" into="members" live="${via}"`);
      for (const text of ['1', '2']) await server.send(text);
      await holds(2);
      expect([element.data, events]).to.eql([2, ['ui-load', 'ui-load']]);
      await element.refresh();
      await eventually(async () => expect((await server.order()).attempts).to.have.length(2));
      element.src = next.url;
      await Promise.all([server.connections(0), next.connections(1)]);
      expect([element.status, element.data]).to.eql(['loading', undefined]);
      element.remove();
      await next.connections(0);
    });
  }

  it('warns about live without into, and loads once into the cache', async () => {
    const { url } = counter();
    const warnings = await logged('warn', async () => {
      await fixture(`<ui-data src="${url}" live="poll"></ui-data>`);
      await eventually(() => expect(store.cache?.[url]).to.equal(1));
    });
    expect(warnings).to.have.length(1);
  });

  it('shows its loading slot on a server that has no data', async () => {
    const markup = '<ui-data src="/api/members" into="members"></ui-data>';
    expect(await renderOnServer(markup)).to.contain('name="loading"');
    expect(await renderOnServer(markup, { state: { members: [] } })).not.to.contain('name="loading"');
  });
});
