import { expect } from '@open-wc/testing';
import { Page, test } from '../../src/testing/page.js';
import { backEnd } from '../../test/support/back-end.js';
import { harness } from '../../test/support/harness.js';
import { eventually, everyElement, part, shownText } from '../../test/support/inspect.js';
import { click, press, type } from '../../test/support/user.js';

let flow;
const find = (selector) => everyElement(part(flow, 'view')).find((one) => one.matches(selector));
const shows = (text) => eventually(() => expect(shownText(flow)).to.include(text));

/** The view's elements load after it shows, as they do with the autoloader. */
async function open(actions, a, b, tags = []) {
  const json = JSON.stringify({ start: 'a', states: { a: {}, b: {} }, actions });
  const markup = `<ui-flow><script type="application/json">${json}</script><template state="a">Start ${a}</template><template state="b">${b}</template></ui-flow>`;
  const page = await Page.start({ harness, markup });
  [flow] = page.all('ui-flow');
  await shows('Start');
  for (const tag of tags) await page.load(tag);
  await page.settle();
}

async function signIn() {
  find('[part=email]').focus();
  await type('a@example.org');
  await press('Tab', 'z', 'Enter');
}

describe("<ui-flow>'s forms", () => {
  for (const body of ['{$form}', '{$event.detail.values}']) {
    test(`send a widget's fields as ${body}, as they are at another try, and keep no password`, async () => {
      const replies = [{ status: 500 }, {}];
      const { url, requests } = backEnd(() => replies.shift());
      const view = '<login-form on-ui-submit="go"></login-form>';
      await open({ go: { request: { url, body }, next: 'b' } }, view, '{$form} {$event.detail}', ['login-form']);
      await signIn();
      await shows('Try again');
      await press('Backspace');
      await click(part(flow, 'retry'));
      await shows('Enter your password.');
      await type('y');
      await click(part(flow, 'retry'));
      await shows('{"email":"a@example.org"} {"values":{"email":"a@example.org"}}');
      expect(requests.map(({ text }) => JSON.parse(text).password)).to.eql(['z', 'y']);
    });
  }

  test('try again from the step that failed, with a changed rating', async () => {
    const replies = [{}, { status: 500 }, {}];
    const { url, requests } = backEnd(() => replies.shift());
    const send = (path, next) => ({ request: { url: url + path, body: '{$event.detail.values.rating}' }, next });
    const view = '<feedback-form on-ui-submit="one"></feedback-form>';
    await open({ one: send('/1', 'two'), two: send('/2', 'b') }, view, 'Rated {$form.rating}', ['feedback-form']);
    find('ui-rating').focus();
    await press('3');
    await click(find('ui-button'));
    await shows('Try again');
    find('ui-rating').focus();
    await press('5');
    await click(part(flow, 'retry'));
    await shows('Rated 5');
    expect(requests.map(({ path, text }) => `${path} ${text}`)).to.eql(['/1 3', '/2 3', '/2 5']);
  });

  test("fill a widget's fields from $form", async () => {
    const view = '<login-form></login-form>';
    await open({ fill: { set: { '$form.email': 'a@example.org' } } }, view, '', ['login-form']);
    await flow.run('fill');
    await eventually(() => expect(find('[part=email]').value).to.equal('a@example.org'));
  });

  test("keep no password that was an event's value, or whose field was revealed", async () => {
    await open(
      { go: { next: 'b' } },
      '<input name="pin" type="password" on-change="go">',
      '{$form} {$event.name}:{$event.value}.',
    );
    find('input').focus();
    await press('1');
    find('input').type = 'text';
    await press('2', 'Enter');
    await shows('{} pin:.');
  });

  for (const button of ['button', 'ui-button']) {
    test(`run a submit ${button}'s own action in place of the form's, after the same checks`, async () => {
      const replies = [{ status: 500 }, {}];
      const { url, requests } = backEnd(() => replies.shift());
      const send = (path) => ({ request: { url: url + path }, next: 'b' });
      await open(
        { own: send('/own'), other: send('/other') },
        `<ui-form no-summary on-ui-submit="other"><form on-submit="other"><input name="a" value="x"><input name="b" data-match="a"><input name="c"><${button} on-click="own">Go</${button}></form></ui-form>`,
        'Done',
        ['ui-form', 'ui-button'],
      );
      await click(find('[on-click]'));
      await shows('The two entries do not match.');
      await press('x', 'Enter');
      await shows('Try again');
      await press('Tab', 'c');
      await click(part(flow, 'retry'));
      await shows('Done');
      expect(requests.map(({ path }) => path)).to.eql(['/own', '/own']);
    });
  }

  test('never reload the host page for want of an action', async () => {
    await open({ go: {} }, '<ui-form on-ui-submit="go"><form><input name="a"></form></ui-form>', '', ['ui-form']);
    let submit;
    find('form').addEventListener('submit', (event) => (submit = event));
    find('input').focus();
    await press('Enter');
    expect(submit.defaultPrevented).to.equal(true);
  });
});
