import { expect, fixture } from '@open-wc/testing';
import { Page, test } from '../../src/testing/page.js';
import { openApp } from '../../test/support/app.js';
import { backEnd, gate } from '../../test/support/back-end.js';
import { harness } from '../../test/support/harness.js';
import { eventually, focused, logged, part, settled, shownText } from '../../test/support/inspect.js';
import { click, press, type } from '../../test/support/user.js';
import '../ui-button/ui-button.js';
import '../ui-form/ui-form.js';
import '../ui-input/ui-input.js';
import './ui-flow.js';

const markupOf = (flow, views, attributes = '') =>
  `<ui-flow ${attributes}><script type="application/json">${JSON.stringify(flow)}</script>${Object.entries(views)
    .map(([state, view]) => `<template state="${state}">${view}</template>`)
    .join('')}</ui-flow>`;
const shows = (flow, text) => eventually(() => expect(shownText(part(flow, 'view'))).to.equal(text));
const find = (flow, selector) => part(flow, 'view').querySelector(selector);

async function run(actions, views, states = {}) {
  const flow = await fixture(
    markupOf(
      {
        start: 'a',
        states: { ...Object.fromEntries(Object.keys(views).map((name) => [name, {}])), ...states },
        actions,
      },
      views,
    ),
  );
  await eventually(() => expect(flow.state).to.equal('a'));
  await settled();
  return flow;
}

const FORM =
  '<form on-submit="signIn"><ui-input name="email" required></ui-input><input name="secret" type="password"><ui-button>Go</ui-button></form><a href="#" on-click="c">Leave</a>';

async function signIn(answer) {
  const { url, requests } = backEnd(answer);
  const actions = { signIn: { request: { url, body: '{$form}' }, next: 'b' } };
  const flow = await run(actions, { a: FORM, b: '<h2>Hello, {$response.name}</h2>{$form}', c: 'Left' });
  find(flow, 'ui-input').focus();
  return { flow, requests };
}

describe('<ui-flow>', () => {
  it('sends its fields once they are valid, and moves the focus to a view that has the reply as text', async () => {
    const { flow, requests } = await signIn(() => ({ body: { name: '<b>{$config}</b>' } }));
    const address = location.href;
    await press('Enter', 'a', 'Tab', 'z', 'Enter');
    await shows(flow, 'Hello, <b>{$config}</b> {"email":"a"}');
    expect([requests.map(({ text }) => text), focused(document).localName, location.href]).to.eql([
      ['{"email":"a","secret":"z"}'],
      'h2',
      address,
    ]);
  });

  it('is busy meanwhile, ignores a second submit, and drops the reply once the user has left', async () => {
    const reply = gate();
    const { flow, requests } = await signIn(() => reply);
    await press('a', 'Enter');
    find(flow, 'form').requestSubmit();
    await eventually(() =>
      expect([requests.length, flow.matches(':state(busy)'), find(flow, 'ui-button').loading]).to.eql([1, true, true]),
    );
    await click(find(flow, 'a'));
    reply.open({ body: { name: 'Ada' } });
    await shows(flow, 'Left');
    await eventually(() => expect([flow.state, flow.matches(':state(busy)'), requests.length]).to.eql(['c', false, 1]));
  });

  it('offers to try again after a failure with no rule, and keeps what was typed', async () => {
    const replies = [{ status: 500, text: 'Oops' }, { body: { name: 'Ada' } }];
    const { flow, requests } = await signIn(() => replies.shift());
    await press('a', 'Enter');
    await eventually(() => expect(shownText(part(flow, 'problem'))).to.include('Nothing you entered is lost'));
    await type('b');
    await click(part(flow, 'retry'));
    await shows(flow, 'Hello, Ada {"email":"ab"}');
    expect([requests.length, part(flow, 'problem') === null]).to.eql([2, true]);
  });

  it('ties fields to $form both ways, in or out of a form, and checks them for a button', async () => {
    const flow = await run(
      { fill: { set: { '$form.town': 'Bath', '$form.size': 3 } }, done: { next: 'b' } },
      {
        a: '<input name="town" required><ui-input name="size" type="number"></ui-input><button id="fill" type="button" on-click="fill"></button><button id="done" on-click="done">{$form.size + 1}</button>',
        b: '{$form.town}',
      },
    );
    await click(find(flow, '#done'));
    expect(flow.state).to.equal('a');
    await click(find(flow, '#fill'));
    await eventually(() => expect([find(flow, 'input').value, find(flow, 'ui-input').value]).to.eql(['Bath', '3']));
    find(flow, 'ui-input').focus();
    await press('End', '0');
    await shows(flow, '31');
    await click(find(flow, '#done'));
    await shows(flow, 'Bath');
  });

  it("is stopped by ui-form's rules", async () => {
    const flow = await run(
      { go: { next: 'b' } },
      {
        a: '<ui-form no-summary><form on-submit="go"><input name="a" value="x"><input name="b" data-match="a"><button></button></form></ui-form>',
        b: 'Done',
      },
    );
    find(flow, '[name=b]').focus();
    await press('Enter');
    await shows(flow, 'The two entries do not match.');
    await press('x', 'Enter');
    await shows(flow, 'Done');
  });

  it('hears any event, bubbling or not, with its detail and data, and tells the host', async () => {
    const flow = await run(
      { pick: { emit: { event: 'picked', detail: ['{$event.detail.size}', '{$event.data.id}', '{$event.type}'] } } },
      { a: '<template if="true"><x-size on-size-pick="pick" data-id="7"></x-size></template>' },
    );
    const heard = new Promise((resolve) => document.addEventListener('picked', resolve, { once: true }));
    find(flow, 'x-size').dispatchEvent(new CustomEvent('size-pick', { detail: { size: 42, node: flow } }));
    expect((await heard).detail).to.eql([42, '7', 'size-pick']);
  });

  it("shows a view only once its load has finished, or the state that the load's rule chooses", async () => {
    const replies = [gate(), { status: 401 }];
    const { url } = backEnd(() => replies.shift());
    const flow = await run(
      { get: { request: { url }, error: 'a' } },
      { a: 'Start', b: '{$response.points} points' },
      { b: { load: 'get' } },
    );
    const [first] = replies;
    const going = flow.go('b');
    await eventually(() => expect([flow.state, shownText(part(flow, 'view'))]).to.eql(['b', '']));
    first.open({ body: { points: 40 } });
    await going;
    await shows(flow, '40 points');
    await flow.go('b');
    await shows(flow, 'Start');
  });

  it('lists every mistake at once, those of its views too', async () => {
    const { url } = backEnd(({ path }) =>
      path === '/flow.json'
        ? {
            body: { start: 'a', states: { a: {}, b: { template: 'b.html' }, c: {} }, actions: { save: { next: 'd' } } },
          }
        : { status: 404 },
    );
    const [message] = await logged('error', async () => {
      const flow = await fixture(
        `<ui-flow src="${url}/flow.json"><template state="a"><p on-click="sav">{$nope}</p></template></ui-flow>`,
      );
      await eventually(() =>
        expect(flow.matches(':state(error)') && shownText(flow)).to.include('states.c: it has no view'),
      );
    });
    for (const problem of [
      'actions.save.next: no state or action "d"',
      'states.a: text: "$nope"',
      'states.a: on-click: no action "sav"; did you mean "save"?',
      'states.b.template: the template',
    ]) {
      expect(message).to.include(problem);
    }
  });

  it('knows its state by the time it tells of it', async () => {
    const page = await fixture('<div></div>');
    const told = new Promise((heard) => page.addEventListener('ui-enter', ({ target }) => heard(target.state), true));
    page.innerHTML = markupOf({ start: 'a', states: { a: {} } }, { a: '' });
    expect(await told).to.equal('a');
  });

  it('takes config from its host, keeps its place when moved, and starts afresh for a new flow', async () => {
    const flow = await run({}, { a: '{$config.name}', b: 'Second' });
    flow.config = { name: 'Club' };
    await shows(flow, 'Club');
    await flow.go('b');
    flow.parentNode.append(flow);
    await settled();
    await shows(flow, 'Second');
    flow.flow = { start: 'a', states: { a: {} } };
    await shows(flow, 'Club');
  });

  test("loads templates and styles under a strict policy, out of reach of the host's styles", async () => {
    const files = {
      '/flow.json': {
        text: '\uFEFF{ "start": "a", "styles": ["a.css"], "states": { "a": { "template": "a.html" } } }',
      },
      '/a.html': { text: '\uFEFF<p>{$state} {$params.none ?? 1 + 1}</p>' },
      '/a.css': { text: 'p { color: rgb(1, 2, 3) }', headers: { 'content-type': 'text/css' } },
    };
    const { url } = backEnd(({ path }) => files[path]);
    const page = await Page.start(
      { harness, markup: `<ui-flow src="${url}/flow.json"></ui-flow>` },
      { policy: "default-src 'self'; require-trusted-types-for 'script'" },
    );
    const [flow] = page.all('ui-flow');
    Object.assign(flow.style, { textTransform: 'uppercase', letterSpacing: '9px', fontSize: '50px' });
    await shows(flow, 'a 2');
    await eventually(() =>
      expect(getComputedStyle(find(flow, 'p'))).to.include({
        color: 'rgb(1, 2, 3)',
        textTransform: 'none',
        letterSpacing: 'normal',
        fontSize: '16px',
      }),
    );
  });

  describe('and the address', () => {
    const FLOW = {
      start: 'home',
      states: {
        home: { url: '/home' },
        member: { url: '/members/:id' },
        denied: {},
        old: { url: '/old', load: 'moved' },
      },
      actions: {
        open: { next: [{ state: 'member', params: { id: 'a/b' }, query: { tab: 1 } }] },
        moved: { next: [{ state: 'member', params: { id: 1 } }] },
      },
    };
    const VIEWS = {
      home: '<button on-click="open">Open</button>',
      member: '{$params.id} {$query.tab} <a href="#/home">Home</a>',
      denied: '<a href="/home">Denied</a>',
      old: 'Old',
    };
    const open = async (attributes, at, more = '') => {
      const app = await openApp(markupOf(FLOW, VIEWS, attributes) + more, { at });
      return { app, flow: app.find('ui-flow'), history: app.page.window.history };
    };

    for (const [attributes, prefix] of [
      ['mode="hash"', '#/'],
      ['mode="history" base="%BASE%"', ''],
    ]) {
      test(`has deep links, links and Back with ${attributes}`, async () => {
        const { app, flow, history } = await open(
          attributes,
          `${prefix}members/7?tab=2`,
          '<div style="height: 3000px"></div>',
        );
        await shows(flow, '7 2 Home');
        app.page.window.scrollTo(0, 5);
        await click(find(flow, 'a'));
        await shows(flow, 'Open');
        await click(find(flow, 'button'));
        await shows(flow, 'a/b 1 Home');
        expect([app.url(), app.store.route.query.tab, app.page.window.scrollY]).to.eql([
          `${prefix}members/a%2Fb?tab=1`,
          '1',
          5,
        ]);
        history.go(-2);
        await shows(flow, '7 2 Home');
      });

      test(`gives the first state for an unknown address, and no entry to one that redirects, with ${attributes}`, async () => {
        const { app, flow, history } = await open(attributes, `${prefix}nowhere/%E0`);
        await shows(flow, 'Open');
        expect(app.url()).to.equal(`${prefix}home`);
        await flow.go('old');
        await shows(flow, '1 Home');
        history.back();
        await shows(flow, 'Open');
      });
    }

    test('leaves the address alone for a state that has none, and comes back from it', async () => {
      const { app, flow } = await open('mode="hash"', '', '<a id="outside" href="#/home">Home</a>');
      await shows(flow, 'Open');
      await flow.go('denied');
      expect([app.url(), shownText(flow)]).to.eql(['#/home', 'Denied']);
      await click(app.find('#outside'));
      await shows(flow, 'Open');
    });

    test('in memory, never touches or follows the address', async () => {
      const { app, flow } = await open('', '#/members/7');
      await shows(flow, 'Open');
      await click(find(flow, 'button'));
      await shows(flow, 'a/b 1 Home');
      await click(find(flow, 'a'));
      await shows(flow, 'Open');
      expect([app.url(), app.store.route]).to.eql(['#/members/7', undefined]);
    });

    for (const [what, first, second] of [
      ['one in memory', 'mode="hash"', ''],
      ['bases of their own', 'mode="hash" base="/a"', 'mode="hash" base="/b"'],
      ['the same addresses', 'mode="hash"', 'mode="hash"'],
    ]) {
      test(`of two flows with ${what}, neither disturbs the other`, async () => {
        const { app, flow } = await open(first, '', markupOf(FLOW, VIEWS, second));
        const other = app.page.all('ui-flow')[1];
        await shows(flow, 'Open');
        await shows(other, 'Open');
        await other.go('member', { id: 2 });
        await shows(flow, 'Open');
        await flow.go('member', { id: 1 });
        await flow.go('home');
        await shows(other, '2 Home');
      });
    }

    test("shares a page's own router, and obeys its guards", async () => {
      const app = await openApp(
        `<ui-router base="%BASE%"><ui-route path="/club/*"><template>${markupOf(FLOW, VIEWS, 'mode="history" base="/club"')}</template></ui-route><ui-route fallback>Shop</ui-route></ui-router>`,
        { at: 'club/members/7' },
      );
      await app.page.load('ui-flow');
      await app.shows('7 Home');
      const remove = app.router.guard(() => false);
      await app.find('ui-flow').go('home');
      await app.shows('7 Home');
      remove();
      await app.find('ui-flow').go('home');
      expect(app.url()).to.equal('club/home');
      await app.router.navigate('/');
      await app.shows('Shop');
    });
  });
});
