import { expect } from '@open-wc/testing';
import { Page, test } from '../../src/testing/page.js';
import { backEnd } from '../support/back-end.js';
import { can } from '../support/capabilities.js';
import { harness } from '../support/harness.js';
import { compare } from './compare.js';

const loaded = (frame) => new Promise((done) => frame.addEventListener('load', done, { once: true }));

describe('a real submission', () => {
  let server;
  before(() => (server = backEnd(() => ({ text: 'Thanks', headers: { 'content-type': 'text/plain' } }))));

  for (const overrides of [
    '',
    'formmethod="post"',
    'formmethod="post" formenctype="multipart/form-data"',
    'formmethod="post" formenctype="text/plain"',
  ]) {
    compare(
      `reaches the server alike with [${overrides}]`,
      `<iframe name="answer" title="Answer"></iframe>
      <form id="form" action="/nowhere">
        <input name="who" value="Zoë & co" dirname="who.dir"><textarea name="note">a\nb</textarea>
        <button id="go" name="do" value="save" formtarget="answer" ${overrides}>Save</button>
        <input type="checkbox" name="news" checked><input type="range" name="km">
      </form>`,
      async ({ $, form, note }) => {
        form.addEventListener('submit', (event) => event.stopPropagation());
        $('go').formAction = `${server.url}/save`;
        $('go').click();
        await loaded(form.previousElementSibling);
        const { method, path, query, headers, text } = server.requests.pop();
        note(method, path, query, headers['content-type']?.split(';')[0], text.replace(/-{4,}\w+/g, ''));
      },
    );
  }
});

describe('Back', () => {
  const markup = `<form><ui-input name="a"></ui-input><input name="b"><ui-input name="a"></ui-input>
    <ui-textarea name="c" value="old"></ui-textarea><ui-slider name="d"></ui-slider><ui-rating name="e"></ui-rating>
    <ui-radio-group name="f"><ui-radio value="x" checked>X</ui-radio><ui-radio value="y">Y</ui-radio></ui-radio-group>
    <ui-checkbox name="g" checked>G</ui-checkbox><ui-switch name="h">H</ui-switch><ui-button>Go</ui-button></form>`;
  const tags = [...new Set(markup.match(/(?<=<)ui-[\w-]+/g))];
  const entered = 'a=1&b=2&a=3&c=&d=40&e=4&f=y&h=on';

  /** Fills the form in, leaves, and comes back to a page whose elements load in the given order. */
  async function comeBack(order) {
    const page = await Page.open({ harness, markup });
    const form = () => page.frame.contentDocument.forms[0];
    const data = () => new URLSearchParams([...new FormData(form())]).toString();
    for (const tag of tags) await page.import(tag);
    await page.settle();
    const initial = data();
    ['1', '2', '3', '', '40', '4', 'y'].forEach((value, index) => (form().elements[index].value = value));
    form().g.click();
    form().h.click();
    expect(data()).to.equal(entered);
    page.window.location.href = await harness.serve('<!doctype html><title>Away</title>');
    await loaded(page.frame);
    page.window.history.back();
    await loaded(page.frame);
    for (const tag of order) await page.import(tag);
    await page.until(() => data() === entered);
    return { initial, restored: data() };
  }

  test('restores a form that mixes our controls with native ones', async () => {
    expect((await comeBack(tags)).restored).to.equal(entered);
  });

  test("gives no field another's value when the elements load in another order", async () => {
    const { initial, restored } = await comeBack(tags.toReversed());
    expect(restored.split('&').filter((pair) => !`${initial}&${entered}`.split('&').includes(pair))).to.eql([]);
    if (can('restoring in any order')) expect(restored).to.equal(entered);
  });
});
