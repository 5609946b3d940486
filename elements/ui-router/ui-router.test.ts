import { expect } from '@open-wc/testing';
import { test } from '../../src/testing/page.js';
import { openApp } from '../../test/support/app.js';
import { backEnd, gate } from '../../test/support/back-end.js';
import { can } from '../../test/support/capabilities.js';
import { eventually, part, settled } from '../../test/support/inspect.js';
import { click, holding, press } from '../../test/support/user.js';

const route = (path, view, attributes = '') =>
  `<ui-route path="${path}" ${attributes}><template>${view}</template></ui-route>`;
const ROUTES =
  route('/', '<h1>Home</h1>') +
  route('/members/:id', '<h1>Member {$params.id}</h1>', 'page-title="Member {$params.id}"') +
  route('/settings', 'Settings');
const FALLBACK = '<ui-route fallback><template>Not found</template></ui-route>';
const history = (routes = ROUTES) => `<ui-router base="%BASE%">${routes}</ui-router>`;
const hash = (routes = ROUTES) => `<ui-router mode="hash">${routes}</ui-router>`;
const plain = (value) => JSON.parse(JSON.stringify(value));
const failure = (promise) =>
  promise.then(
    () => 'no failure',
    ({ message }) => message,
  );

describe('<ui-router>', () => {
  describe('links', () => {
    test('navigate in the app: plain ones, buttons, and from inside shadow roots', async () => {
      const app = await openApp(
        `<a href="%BASE%members/1"><b>One</b></a><ui-button href="%BASE%members/2">Two</ui-button><div id="deep"></div>${history()}`,
      );
      const inner = app
        .find('#deep')
        .attachShadow({ mode: 'open' })
        .appendChild(app.page.document.createElement('p'))
        .attachShadow({ mode: 'open' });
      inner.innerHTML = `<a href="${app.base}members/3">Three</a>`;
      await click(app.find('b'));
      await app.shows('Member 1');
      await click(app.find('ui-button'));
      await app.shows('Member 2');
      inner.firstChild.focus();
      await press('Enter');
      await app.shows('Member 3');
      expect([app.url(), app.page.window.document === app.page.document]).to.eql(['members/3', true]);
    });

    test('are left to the browser when they ask for anything else', async () => {
      const app = await openApp(`<a href="%BASE%settings">Link</a>${history()}`);
      await app.shows('Home');
      const link = app.find('a');
      const taken = [];
      // Added after the router's own, to see its verdict and keep the browser from acting.
      for (const type of ['click', 'auxclick'])
        app.page.window.addEventListener(type, (event) => (taken.push(event.defaultPrevented), event.preventDefault()));
      for (const key of ['Control', 'Meta', 'Shift', 'Alt']) await holding([key], () => click(link));
      const hasMiddle = can('the middle button');
      if (hasMiddle) await click(link, 'middle');
      for (const attributes of [
        { target: '_blank' },
        { download: '' },
        { rel: 'external' },
        { href: `http://127.0.0.1:1${app.base}settings` },
        { href: 'mailto:ada@example.org' },
        { href: `${app.base.slice(0, -1)}0/settings` },
        { href: `${app.base}report.pdf` },
      ]) {
        const copy = link.parentNode.insertBefore(link.cloneNode(true), link);
        for (const [name, value] of Object.entries(attributes)) copy.setAttribute(name, value);
        await click(copy);
        copy.remove();
      }
      expect(taken).to.eql(Array(hasMiddle ? 12 : 11).fill(false));
      link.addEventListener('click', (event) => event.preventDefault());
      await click(link);
      await settled();
      expect(app.url()).to.equal('');
    });

    test('to the present route have aria-current, also later ones and buttons', async () => {
      const app = await openApp(
        `<a href="%BASE%">Home</a><a href="#top">Top</a><a href="%BASE%settings?tab=mail">Mail</a><ui-button href="%BASE%settings/">Settings</ui-button>${history()}`,
      );
      const current = () =>
        [...app.page.all('a'), part(app.find('ui-button'), 'button')].map((link) => link.getAttribute('aria-current'));
      await eventually(() => expect(current()).to.eql(['page', null, null, null]));
      await app.router.navigate('/settings?tab=name');
      expect(current()).to.eql([null, null, null, 'page']);
      app.page.main.insertAdjacentHTML('beforeend', `<p><a href="${app.base}settings">Later</a></p>`);
      await app.router.navigate('?tab=mail');
      expect(current()).to.eql([null, null, 'page', 'page', 'page']);
      app.find('p a').href = app.base;
      await eventually(() => expect(current()).to.eql([null, null, 'page', null, 'page']));
    });
  });

  describe('in hash mode', () => {
    for (const prefix of ['#', '#!']) {
      test(`follows ${prefix}/ on load, on click, on Back and when the hash is set`, async () => {
        const app = await openApp(`<a href="${prefix}/settings">Settings</a>${hash()}`, {
          at: `?from=mail${prefix}/members/7?tab=a`,
        });
        await app.shows('Member 7');
        expect(plain(app.store.route)).to.eql({
          path: '/members/7',
          params: { id: '7' },
          query: { tab: 'a' },
          hash: '',
        });
        await click(app.find('a'));
        await app.shows('Settings');
        expect(app.url()).to.equal(`?from=mail${prefix}/settings`);
        app.page.window.history.back();
        await app.shows('Member 7');
        app.page.window.location.hash = `${prefix}/members/8`;
        await app.shows('Member 8');
      });
    }

    test('goes Back to a page that had no hash', async () => {
      const app = await openApp(hash());
      await app.router.navigate(app.router.href('/members/:id', { id: 7 }));
      expect(app.url()).to.equal('#/members/7');
      app.page.window.history.back();
      await app.shows('Home');
    });
  });

  for (const [mode, router, prefix] of [
    ['history', history, ''],
    ['hash', hash, '#/'],
  ]) {
    describe(`scrolling in ${mode} mode`, () => {
      const TALL = route(
        '/tall/:n',
        '<a href="#end">End</a><div style="height: 3000px"></div><p id="end">{$params.n}</p><div style="height: 900px"></div>',
      );
      const scrolled = (app, y) => eventually(() => expect(Math.round(app.page.window.scrollY)).to.equal(y));
      const atEnd = (app) =>
        eventually(() => expect(Math.abs(app.find('#end').getBoundingClientRect().top)).to.be.below(1));

      test('follows a fragment link, keeps the view, and comes Back', async () => {
        const app = await openApp(router(TALL + FALLBACK), { at: `${prefix}tall/1` });
        await app.shows('End 1');
        await click(app.find('a'));
        await atEnd(app);
        await eventually(() => expect([app.url(), app.store.route.hash]).to.eql([`${prefix}tall/1#end`, '#end']));
        app.page.window.history.back();
        await scrolled(app, 0);
        await app.shows('End 1');
      });

      test('finds a fragment in a new view, and on load', async () => {
        const app = await openApp(router(ROUTES + TALL));
        await app.router.navigate('/tall/1#end');
        await atEnd(app);
        const loaded = await openApp(router(TALL), { at: `${prefix}tall/1#end` });
        await atEnd(loaded);
      });

      test('resets for a new view but not for a new query, and is restored by Back and Forward', async () => {
        const app = await openApp(router(ROUTES + TALL), { at: `${prefix}tall/1` });
        const { window } = app.page;
        await app.shows('End 1');
        window.scrollTo(0, 800);
        await app.router.navigate('?sort=name', { replace: true });
        expect(window.scrollY).to.equal(800);
        await app.router.navigate('/tall/2');
        expect(window.scrollY).to.equal(0);
        window.scrollTo(0, 300);
        await app.router.navigate('/settings');
        window.history.go(-2);
        await scrolled(app, 800);
        window.history.forward();
        await scrolled(app, 300);
      });
    });
  }

  test('restores the scroll position once late content is there, also after a reload', async () => {
    const app = await openApp(
      history(
        ROUTES + route('/list', 'List <template if="$store.loaded"><div style="height: 3000px"></div></template>'),
      ),
      { at: 'list' },
    );
    const { window } = app.page;
    await app.shows('List');
    app.store.loaded = true;
    window.scrollTo(0, 700);
    await app.router.navigate('/settings');
    app.store.loaded = false;
    window.history.back();
    await app.shows('List');
    await settled();
    app.store.loaded = true;
    await eventually(() => expect(window.scrollY).to.equal(700));

    window.scrollTo(0, 900);
    await new Promise((loaded) => ((app.page.frame.onload = loaded), window.location.reload()));
    await app.page.import('ui-router');
    (await app.page.import('store')).store.loaded = true;
    await eventually(() => expect(window.scrollY).to.equal(900));
  });

  test('changes the title and moves the focus, but not on load or for a new query', async () => {
    const app = await openApp(`<input>${history()}`);
    const { document } = app.page;
    const state = () => [document.title, document.activeElement.localName];
    await app.shows('Home');
    await settled();
    expect(state()).to.eql(['Contract', 'body']);
    await app.router.navigate('/members/7');
    expect(state()).to.eql(['Member 7', 'h1']);
    app.find('input').focus();
    await app.router.navigate('?tab=posts');
    expect(state()).to.eql(['Member 7', 'input']);
    await app.router.navigate('/settings');
    expect(state()).to.eql(['Contract', 'ui-route']);
  });

  test('never moves the focus past the start of a view, to a lesser heading', async () => {
    const app = await openApp(
      history(ROUTES + route('/ada', '<profile-card name="Ada"></profile-card><h2>Walks</h2>')),
    );
    await app.shows('Home');
    await app.router.navigate('/ada');
    expect(app.page.document.activeElement.localName).to.equal('ui-route');
    app.page.main.insertAdjacentHTML('beforeend', '<style>:focus { outline: 2px solid }</style>');
    expect(app.page.window.getComputedStyle(app.page.document.activeElement).outlineStyle).to.equal('none');
  });

  describe('guards and modules', () => {
    test('let the latest navigation win over a slow guard', async () => {
      const app = await openApp(history());
      const slow = gate();
      app.router.guard(({ path }) => path !== '/settings' || slow);
      const first = app.router.navigate('/settings');
      expect(app.find('ui-router').matches(':state(loading)')).to.be.true;
      expect(await app.router.navigate('/members/2')).to.be.true;
      slow.open('/members/9');
      expect([await first, app.url(), app.find('ui-router').matches(':state(loading)')]).to.eql([
        false,
        'members/2',
        false,
      ]);
    });

    test('import a view when it is first needed, and let a later navigation win', async () => {
      const slow = gate();
      const { url, requests } = backEnd(() => slow);
      const app = await openApp(history(ROUTES + route('/lazy', '<lazy-view></lazy-view>', `module="${url}/view.js"`)));
      await app.shows('Home');
      expect(requests).to.eql([]);
      const first = app.router.navigate('/lazy');
      await eventually(() => expect(requests).to.have.length(1));
      await app.router.navigate('/settings');
      const text =
        "customElements.define('lazy-view', class extends HTMLElement { connectedCallback() { this.textContent = 'Lazy' } })";
      slow.open({ text, headers: { 'content-type': 'text/javascript' } });
      expect([await first, app.url()]).to.eql([false, 'settings']);
      await app.router.navigate('/lazy');
      await app.shows('Lazy');
    });

    test('keep the present view when an import fails, and tell the page', async () => {
      const app = await openApp(
        `<a href="%BASE%lazy">Go</a>${history(ROUTES + route('/lazy', 'Lazy', `module="${backEnd(() => ({ status: 404 })).url}/view.js"`))}`,
      );
      const error = new Promise((heard) =>
        app
          .find('ui-router')
          .addEventListener('ui-error', (event) => (event.preventDefault(), heard(event.detail.error))),
      );
      await click(app.find('a'));
      expect([(await error).message.includes('view.js'), app.url()]).to.eql([true, '']);
      await app.shows('Home');
    });

    test('are asked on load, and a redirect leaves no entry behind', async () => {
      const app = await openApp(history(), { at: 'settings', asleep: true });
      const asked = [];
      const { length } = app.page.window.history;
      app.router.guard(
        async (to, from) => (asked.push([to.path, from?.path]), to.path === '/settings' ? '/members/1' : true),
      );
      await app.wake();
      await app.shows('Member 1');
      expect([asked, app.url(), app.page.window.history.length]).to.eql([
        [
          ['/settings', undefined],
          ['/members/1', undefined],
        ],
        'members/1',
        length,
      ]);
    });

    test('undo a Back that they refuse, and keep the history', async () => {
      const app = await openApp(history());
      await app.shows('Home');
      await app.router.navigate('/settings');
      let pops = 0;
      app.page.window.addEventListener('popstate', () => pops++);
      const remove = app.router.guard(() => false);
      expect(await app.router.navigate('/members/1')).to.be.false;
      app.page.window.history.back();
      await eventually(() => expect([pops, app.url()]).to.eql([2, 'settings']));
      await app.shows('Settings');
      remove();
      app.page.window.history.back();
      await app.shows('Home');
    });

    test('end a redirect loop with an error', async () => {
      const app = await openApp(
        history(`${ROUTES}<ui-route path="/a" redirect="/b"></ui-route><ui-route path="/b" redirect="/a"></ui-route>`),
      );
      await app.shows('Home');
      expect(await failure(app.router.navigate('/a'))).to.include('redirect loop: /a → /b → /a');
      app.router.guard(() => '/settings');
      expect(await failure(app.router.navigate('/members/1'))).to.include('redirect loop');
      expect(app.url()).to.equal('');
    });
  });

  describe('navigations that overlap', () => {
    test('wait for a router that has not started, and are asked about once', async () => {
      const app = await openApp(history(), { asleep: true });
      const [slow, asked] = [gate(), []];
      app.router.guard(({ path, params }) => path === '/' || (asked.push(params.id), slow));
      const early = app.router.navigate('/members/7');
      await app.wake();
      slow.open(true);
      expect([await early, app.url(), asked]).to.eql([true, 'members/7', ['7']]);
      await app.shows('Member 7');
    });

    test('show the first view after all when a click that overtook it is refused', async () => {
      const app = await openApp(`<a href="%BASE%settings">Settings</a>${history()}`, { asleep: true });
      const slow = gate();
      app.router.guard(({ path }) => path !== '/settings' && slow);
      await app.wake();
      await click(app.find('a'));
      slow.open(true);
      await app.shows('Home');
    });

    test('still scroll and move the focus when a new view at once sets its query, or is refused one', async () => {
      const tall = route('/tall/:n', '<h1>{$params.n}</h1><div style="height: 3000px"></div>');
      const app = await openApp(`<input>${history(tall)}`, { at: 'tall/0' });
      const { watch } = await app.page.import('store');
      await app.shows('0');
      app.router.guard(({ params, query }) => !(params.n === '2' && query.page));
      watch(
        () => app.store.route.path,
        () => queueMicrotask(() => app.router.navigate('?page=1', { replace: true })),
      );
      for (const path of ['/tall/1', '/tall/2']) {
        app.find('input').focus();
        app.page.window.scrollTo(0, 800);
        await app.router.navigate(path);
        await eventually(() =>
          expect([app.page.window.scrollY, app.page.document.activeElement.localName]).to.eql([0, 'h1']),
        );
      }
    });

    test('undo a refused location.replace() where it stands, and keep count of the entries', async () => {
      const app = await openApp(hash());
      const { location, history } = app.page.window;
      await app.shows('Home');
      await app.router.navigate('/members/1');
      await app.router.navigate('/members/2');
      let refusals = 0;
      const remove = app.router.guard(() => (refusals++, false));
      location.replace(new URL('#/settings', location.href));
      await eventually(() => expect([refusals, app.url()]).to.eql([1, '#/members/2']));
      remove();
      history.back();
      await app.shows('Member 1');
    });
  });

  describe('under a <base href>', () => {
    test('keeps hash routes on this page', async () => {
      const app = await openApp(`<base href="%BASE%assets/"><a href="#/settings">Go</a>${hash()}`, {
        at: '?from=mail',
      });
      await app.shows('Home');
      await click(app.find('a'));
      await app.shows('Settings');
      expect([app.url(), app.find('a').ariaCurrent]).to.eql(['?from=mail#/settings', 'page']);
    });

    test('keeps fragment links in the present view', async () => {
      const view = route('/help', '<a href="#end">End</a><p id="end">Help</p>');
      const app = await openApp(`<base href="%BASE%">${history(ROUTES + view)}`, { at: 'help' });
      await app.shows('End Help');
      await click(app.find('a'));
      await eventually(() => expect([app.url(), app.find(':target')?.id]).to.eql(['help#end', 'end']));
    });
  });

  describe('addresses', () => {
    test('may have malformed escapes, trailing slashes and any script', async () => {
      const app = await openApp(history(ROUTES + route('/участники/:имя', 'Привет, {$params.имя}') + FALLBACK), {
        at: 'members/%E0%A4%A',
      });
      await app.shows('Member %E0%A4%A');
      for (const [url, text] of [
        ['/members/7/', 'Member 7'],
        ['/members/100%', 'Member 100%'],
        ['/members/%2541', 'Member %41'],
        [app.router.href('/members/:id', { id: 'a/b?c#d 50%' }), 'Member a/b?c#d 50%'],
        ['/участники/Ада', 'Привет, Ада'],
        ['/%', 'Not found'],
      ]) {
        await app.router.navigate(url);
        await app.shows(text);
      }
    });

    test('have their query and fragment in the store', async () => {
      const app = await openApp(history(), { at: 'settings/?tag=a&tag=b&q=x+y&__proto__=1#mail' });
      await app.shows('Settings');
      expect(JSON.stringify(app.store.route)).to.equal(
        '{"path":"/settings","params":{},"query":{"tag":["a","b"],"q":"x y","__proto__":"1"},"hash":"#mail"}',
      );
    });

    test('outside the app are refused', async () => {
      const app = await openApp(history());
      for (const url of [
        'https://example.org/',
        '//example.org',
        '/\\example.org',
        'javascript:alert(1)',
        `${location.origin}/elsewhere`,
      ]) {
        expect(await failure(app.router.navigate(url))).to.include('outside the app');
      }
    });

    test('add one entry each, and none for replace or for where the user is', async () => {
      const app = await openApp(history());
      await app.shows('Home');
      await app.router.navigate('/members/1');
      await app.router.navigate('/members/2', { replace: true });
      await app.router.navigate('/members/2');
      app.page.window.history.back();
      await app.shows('Home');
    });
  });

  test('is one router with a second copy of the library', async () => {
    const app = await openApp(history());
    await (await app.page.import('router', 'second')).router.navigate('/settings');
    await app.shows('Settings');
  });

  test('gives links and scrolling back to the browser when it is removed', async () => {
    const app = await openApp(`<a href="%BASE%settings">Link</a>${history()}`);
    await app.shows('Home');
    app.find('ui-router').remove();
    let taken;
    app.page.window.addEventListener('click', (event) => ((taken = event.defaultPrevented), event.preventDefault()));
    await click(app.find('a'));
    expect([taken, app.page.window.history.scrollRestoration]).to.eql([false, 'auto']);
  });

  test('is not needed for the router to keep store.route', async () => {
    const app = await openApp('<a href="%BASE%members/7">Link</a>');
    app.router.start({ base: app.base, routes: [{ path: '/members', children: [{ path: ':id' }] }] });
    await click(app.find('a'));
    await eventually(() => expect(app.store.route.params.id).to.equal('7'));
  });
});
