import { expect, fixture } from '@open-wc/testing';
import { snapshot, store } from '../../src/store/index.js';
import { backEnd, gate } from '../../test/support/back-end.js';
import { announced, eventually, focused, part, record, settled, shownText } from '../../test/support/inspect.js';
import { click, press, type } from '../../test/support/user.js';
import './discussion-input.js';

const saved = (id = 'default') => Object.values(snapshot(store.discussions?.threads?.[id]?.comments) ?? {});
const news = (host) => shownText(host.shadowRoot.querySelector('[role=status]'));

async function write(input, text, ...keys) {
  await settled();
  input.focus();
  await type(text);
  await press(...keys);
  await settled();
}

describe('<discussion-input>', () => {
  afterEach(() => (store.member = store.discussions = undefined));

  it('posts to the store as the member, says so, and is ready for the next', async () => {
    store.member = { id: 7, name: 'Ada', email: 'ada@example.org' };
    const input = await fixture('<discussion-input></discussion-input>');
    const details = [];
    input.parentNode.addEventListener('ui-post', (event) => details.push(event.detail));
    await write(input, ' Hello ');
    await click(part(input, 'post'));
    await eventually(() => expect(news(input)).to.equal('Comment posted'));
    expect(saved()[0]).to.deep.include({ text: 'Hello', author: { id: '7', name: 'Ada' } });
    expect(details).to.eql([{ thread: 'default', comment: saved()[0] }]);
    expect([focused(document).localName, focused(document).value]).to.eql(['textarea', '']);
    expect((await announced('textbox'))[0].name).to.equal('Your comment');
  });

  it('posts on Ctrl+Enter and Cmd+Enter, and breaks the line on Enter', async () => {
    const input = await fixture('<discussion-input></discussion-input>');
    await write(input, 'a', 'Enter', 'b', 'Control+Enter', 'c', 'Meta+Enter');
    expect(saved().map(({ text }) => text)).to.eql(['a\nb', 'c']);
  });

  it('leaves Ctrl+Enter to an input method that is composing', async () => {
    const input = await fixture('<discussion-input></discussion-input>');
    await write(input, 'ni');
    const init = { key: 'Enter', ctrlKey: true, isComposing: true, bubbles: true, composed: true };
    focused(document).dispatchEvent(new KeyboardEvent('keydown', init));
    expect(saved()).to.eql([]);
  });

  it('asks for some text in place of posting none', async () => {
    const input = await fixture('<discussion-input></discussion-input>');
    await write(input, '  ', 'Control+Enter');
    expect([saved(), part(input, 'field').error]).to.eql([[], 'Write something first.']);
    await write(input, 'x');
    expect(shownText(input)).not.to.contain('Write something');
  });

  it('keeps a draft and comments for each thread, whatever its id', async () => {
    const ids = ['a.b', '__proto__', 'current', 'constructor', '0', '議論'];
    store.discussions = {};
    const input = await fixture('<discussion-input></discussion-input>');
    for (const [index, id] of ids.entries()) {
      store.discussions.current = id;
      await write(input, `n${index}`);
    }
    for (const id of ids) {
      store.discussions.current = id;
      await write(input, '', 'Control+Enter');
    }
    const threads = Object.entries(JSON.parse(JSON.stringify(snapshot(store.discussions.threads))));
    expect(threads.map(([id, { comments }]) => [id, Object.values(comments)[0].text])).to.have.deep.members(
      ids.map((id, index) => [id, `n${index}`]),
    );
    expect({}.comments).to.equal(undefined);
  });

  it('prefers its thread attribute to the current thread', async () => {
    store.discussions = { current: 'other' };
    await write(await fixture('<discussion-input thread="own"></discussion-input>'), 'x', 'Control+Enter');
    expect([saved('own').length, saved('other').length]).to.eql([1, 0]);
  });

  it('is no field of a form around it', async () => {
    const form = await fixture('<form><discussion-input></discussion-input></form>');
    const seen = record(form, 'input', 'change', 'submit', 'ui-post');
    await write(form.firstChild, 'x', 'Tab', 'Enter');
    expect([seen, [...new FormData(form)]]).to.eql([['ui-post'], []]);
  });

  it('keeps a failed post beside what is typed next, and sends it again under the same id', async () => {
    const first = gate();
    const server = backEnd(() => (server.requests.length === 1 ? first : { status: 201, body: { id: 5 } }));
    const input = await fixture(`<discussion-input src="${server.url}"></discussion-input>`);
    await write(input, 'one', 'Control+Enter', 't');
    expect(input.matches(':state(sending)')).to.equal(true);
    first.open({ status: 429, body: { message: 'Slow down.' } });
    await eventually(() => expect(shownText(input)).to.contain('not sent. Slow down. one'));
    expect(news(input)).to.equal('Your comment was not sent.');
    await click(part(input, 'retry'));
    await eventually(() => expect(saved().map(({ id, unsent }) => [id, unsent])).to.eql([['5', undefined]]));
    expect(server.requests[1].text).to.equal(server.requests[0].text);
    expect([part(input, 'unsent'), focused(document).value]).to.eql([null, 't']);
  });

  it("discards a failed post on request, and keeps a guest's within reach after signing in", async () => {
    const input = await fixture(`<discussion-input src="${backEnd(() => ({ status: 401 })).url}"></discussion-input>`);
    await write(input, 'one', 'Control+Enter');
    await eventually(() => expect(input.matches(':state(error)')).to.equal(true));
    store.member = { id: 1 };
    await settled();
    await click(part(input, 'discard'));
    await eventually(() => expect([saved(), news(input)]).to.eql([[], 'Comment discarded']));
  });
});
