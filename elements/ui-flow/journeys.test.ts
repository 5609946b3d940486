import { expect } from '@open-wc/testing';
import { test } from '../../src/testing/page.js';
import { openApp } from '../../test/support/app.js';
import { backEnd, gate } from '../../test/support/back-end.js';
import { eventually, part, shownText } from '../../test/support/inspect.js';
import { click, press } from '../../test/support/user.js';

const shows = (flow, text) => eventually(() => expect(shownText(flow)).to.include(text));
const find = (flow, selector) => part(flow, 'view').querySelector(selector);
const inline = (flow, views, attributes = '') =>
  `<ui-flow ${attributes}><script type="application/json">${JSON.stringify(flow)}</script>${Object.entries(views)
    .map(([state, view]) => `<template state="${state}">${view}</template>`)
    .join('')}</ui-flow>`;

/** The flow at the top of docs/flows.md. */
async function openSignIn(answer, at = '') {
  const files = { '/welcome.html': { text: 'Welcome {$params.id}' } };
  const { url, requests } = backEnd((request) => files[request.path] ?? answer(request));
  files['/flow.json'] = {
    body: {
      start: 'login',
      config: { api: url },
      states: { login: { url: '/login' }, welcome: { url: '/welcome/:id', template: 'welcome.html' }, denied: {} },
      actions: {
        signIn: {
          request: { method: 'POST', url: '{$config.api}/auth', body: '{$form}' },
          next: [
            { if: '$response.success == true', state: 'welcome', params: { id: '{$response.id}' } },
            { state: 'denied' },
          ],
          error: [{ state: 'denied' }],
        },
      },
    },
  };
  const app = await openApp(
    `<ui-flow src="${url}/flow.json" mode="hash"><template state="login"><form on-submit="signIn"><input name="email"><button>Sign in</button></form>[{$error.status}]</template><template state="denied">Denied {$error.status} <a href="#/login">Again</a></template></ui-flow>`,
    { at },
  );
  const flow = app.find('ui-flow');
  const submit = async () => (await shows(flow, 'Sign in'), click(find(flow, 'button')));
  return { app, flow, submit, posts: () => requests.filter(({ method }) => method === 'POST').length };
}

describe('a journey through <ui-flow>', () => {
  test('is denied, starts again with no error, and signs in', async () => {
    const replies = [{ status: 401 }, { body: { success: true, id: 7 } }];
    const { app, flow, submit } = await openSignIn(() => replies.shift());
    await submit();
    await shows(flow, 'Denied 401');
    await click(find(flow, 'a'));
    await shows(flow, '[]');
    await submit();
    await shows(flow, 'Welcome 7');
    expect(app.url()).to.equal('#/welcome/7');
  });

  test('goes Back while a request is under way, which a second press did not repeat', async () => {
    const reply = gate();
    const { app, flow, submit, posts } = await openSignIn(() => reply, '#/welcome/1');
    await shows(flow, 'Welcome 1');
    await flow.go('login');
    await submit();
    await press('Enter');
    await eventually(() => expect(posts()).to.equal(1));
    app.page.window.history.back();
    await shows(flow, 'Welcome 1');
    reply.open({ body: { success: true, id: 7 } });
    await eventually(() =>
      expect([flow.matches(':state(busy)'), app.url(), posts()]).to.eql([false, '#/welcome/1', 1]),
    );
  });

  for (const id of [undefined, '..', { a: 1 }]) {
    test(`stays, and names the state, when a parameter is ${JSON.stringify(id)}`, async () => {
      const { app, flow, submit } = await openSignIn(() => ({ body: { success: true, id } }), '#/welcome/1');
      await shows(flow, 'Welcome 1');
      await flow.go('login');
      await submit();
      await shows(flow, 'Try again');
      expect(app.url()).to.equal('#/login');
      expect(app.page.errors.splice(0).join()).to.include('states.welcome.url: /welcome/:id');
    });
  }

  test('goes Back from a load that is under way, and tries one that failed again', async () => {
    const replies = [gate(), { status: 500 }, { body: 'Loaded' }];
    const { url, requests } = backEnd(() => replies.shift());
    const definition = {
      start: 'a',
      states: { a: { url: '/a' }, b: { url: '/b', load: 'get' } },
      actions: { get: { request: { url } } },
    };
    const app = await openApp(inline(definition, { a: '<a href="#/b">First</a>', b: '{$response}' }, 'mode="hash"'));
    const flow = app.find('ui-flow');
    await shows(flow, 'First');
    await click(find(flow, 'a'));
    await eventually(() => expect(requests.length).to.equal(1));
    app.page.window.history.back();
    await shows(flow, 'First');
    app.page.window.history.forward();
    await shows(flow, 'Try again');
    await click(part(flow, 'retry'));
    await shows(flow, 'Loaded');
  });

  test('follows a link that leaves an optional parameter out', async () => {
    const views = { a: '[{$params.id}] <a href="#/a">All</a>' };
    const app = await openApp(inline({ start: 'a', states: { a: { url: '/a/:id?' } } }, views, 'mode="hash"'), {
      at: '#/a/7',
    });
    await shows(app.find('ui-flow'), '[7]');
    await click(find(app.find('ui-flow'), 'a'));
    await shows(app.find('ui-flow'), '[]');
    expect(app.url()).to.equal('#/a');
  });

  test('finds a relative src from its base on a deep link', async () => {
    const { url } = backEnd(({ path }) =>
      path === '/flow.json' ? { body: { start: 'a', states: { a: { url: '/a/b/:id?' } } } } : { status: 404 },
    );
    const markup = `<ui-flow src="../..${url}/flow.json" mode="history" base="%BASE%"><template state="a">At {$params.id}</template></ui-flow>`;
    await shows((await openApp(markup, { at: 'a/b/7' })).find('ui-flow'), 'At 7');
  });

  for (const modes of [
    ['mode="hash"', 'mode="history" base="%BASE%"'],
    ['mode="history" base="%BASE%"', 'mode="hash"'],
  ]) {
    test(`leaves the address to a flow with ${modes[0]}, beside one in the other mode`, async () => {
      const definition = { start: 'a', states: { a: { url: '/a' }, b: { url: '/b' } } };
      const app = await openApp(modes.map((mode) => inline(definition, { a: 'A', b: 'B' }, mode)).join(''));
      const [first, second] = app.page.all('ui-flow');
      await shows(first, 'A');
      await shows(second, 'A');
      const address = app.url();
      await second.go('b');
      expect([first.state, second.state, app.url()]).to.eql(['a', 'b', address]);
      expect(app.page.warnings.join()).to.include('runs in memory');
    });
  }

  test('takes the latest src while another is loading, and gives the address up when removed', async () => {
    const slow = gate();
    const flowOf = (name) => ({ body: { start: 'a', config: { name }, states: { a: { url: '/a' } } } });
    const { url, requests } = backEnd(({ path }) => (path === '/slow' ? slow : flowOf('Second')));
    const app = await openApp(
      `<ui-flow mode="hash" src="${url}/slow"><template state="a">{$config.name}</template></ui-flow>`,
    );
    const flow = app.find('ui-flow');
    await eventually(() => expect(requests.length).to.equal(1));
    flow.src = `${url}/quick`;
    await shows(flow, 'Second');
    slow.open(flowOf('First'));
    flow.remove();
    await eventually(() => expect([flow.state, app.page.window.history.scrollRestoration]).to.eql([undefined, 'auto']));
  });

  test("names the element once in an inline flow's mistake", async () => {
    const app = await openApp(inline({ start: 'b', states: { a: {} } }, { a: '' }));
    await shows(app.find('ui-flow'), 'no state "b"');
    expect(app.page.errors.splice(0)).to.eql(['<ui-flow>: start: no state "b"; did you mean "a"?']);
  });
});
