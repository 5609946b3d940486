import { expect } from '@open-wc/testing';
import { Page, test } from '../../src/testing/page.js';
import { openApp } from '../../test/support/app.js';
import { harness } from '../../test/support/harness.js';
import { eventually, everyElement, record, shownText } from '../../test/support/inspect.js';
import { click } from '../../test/support/user.js';

const router = (routes) => `<ui-router base="%BASE%">${routes}</ui-router>`;
const MEMBERS = router(`
  <ui-route path="/members" page-title="Members">
    <template>
      <h1>Members</h1>
      <template each="$store.members"><a href="%BASE%members/{$item.id}">{$item.name}</a></template>
      <section>
        <ui-route path="/"><template>Choose one</template></ui-route>
        <ui-route path="/:id" page-title="{$store.site}: {$params.id}"><template><profile-card name="No. {$params.id}"></profile-card></template></ui-route>
        <ui-route fallback><template>No such page</template></ui-route>
      </section>
    </template>
  </ui-route>
  <ui-route path="/people/:id" redirect="/members/:id"></ui-route>
  <ui-route fallback><template>Not found</template></ui-route>`);

describe('<ui-route>', () => {
  test("nests inside its parent's template, with an index and a fallback of its own", async () => {
    const app = await openApp(MEMBERS, { at: 'members' });
    await app.shows('Members Choose one');
    const heading = app.find('h1');
    await app.router.navigate('/members/7/a/b');
    await app.shows('Members No such page');
    expect([heading.isConnected, app.page.document.title]).to.eql([true, 'Members']);
    await app.router.navigate('/other');
    await app.shows('Not found');
    expect(app.find('h1') === null).to.be.true;
  });

  test('nests as a plain child, with a relative or a whole path, and needs no template', async () => {
    const app = await openApp(
      router(
        '<ui-route path="/shop/:shop">Shop <ui-route path="cart">Cart</ui-route><ui-route path="/shop/:shop/help"><template>Help {$params.shop}</template></ui-route></ui-route>',
      ),
      { at: 'shop/1' },
    );
    await app.shows('Shop');
    await app.router.navigate('/shop/1/cart');
    await app.shows('Shop Cart');
    await app.router.navigate('help');
    await app.shows('Shop Help 1');
  });

  test('keeps its elements when only the parameters change', async () => {
    const app = await openApp(MEMBERS, { at: 'members/7' });
    await eventually(() => expect(app.find('profile-card').getAttribute('name')).to.equal('No. 7'));
    const card = app.find('profile-card');
    await app.router.navigate('/members/8');
    expect([card.isConnected, card.getAttribute('name')]).to.eql([true, 'No. 8']);
  });

  test("never gives a view that is leaving the next one's parameters", async () => {
    const app = await openApp(
      router(
        '<ui-route path="/members/:id"><template><p title="{$params.id}">Member</p></template></ui-route><ui-route path="/walks/:id"></ui-route>',
      ),
      { at: 'members/7' },
    );
    await app.shows('Member');
    const old = app.find('p');
    await app.router.navigate('/walks/3');
    expect(old.title).to.equal('7');
  });

  test('redirects with its parameters, query and fragment', async () => {
    const app = await openApp(MEMBERS, { at: 'people/a%20b?tab=1#top' });
    await eventually(() => expect(app.url()).to.equal('members/a%20b?tab=1#top'));
  });

  test('keeps the title up to date', async () => {
    const app = await openApp(MEMBERS, { at: 'members/7' });
    app.store.site = 'Club';
    await eventually(() => expect(app.page.document.title).to.equal('Club: 7'));
  });

  test("takes optional parts and wildcards, in both of Express's spellings", async () => {
    const paths = ['/a{/:x}', '/b/:x?', '/c/*x', '/d/*'];
    const app = await openApp(
      router(paths.map((path) => `<ui-route path="${path}"><template>{$params}</template></ui-route>`).join('')),
    );
    for (const [url, params] of [
      ['/a', '{}'],
      ['/a/1', '{"x":"1"}'],
      ['/b', '{}'],
      ['/b/2', '{"x":"2"}'],
      ['/c/1/2', '{"x":"1/2"}'],
      ['/d/3', '{"rest":"3"}'],
    ]) {
      await app.router.navigate(url);
      await app.shows(params);
    }
  });

  test('warns about a wrong pattern, and leaves the other routes working', async () => {
    const app = await openApp(router('<ui-route path="/a/(x">A</ui-route><ui-route path="/">Home</ui-route>'));
    await app.shows('Home');
    expect(app.page.warnings).to.have.length(1);
    expect(app.page.warnings[0]).to.include('path="/a/(x"');
  });

  test('shows when it is added for the present address, and gives way when removed', async () => {
    const app = await openApp(MEMBERS, { at: 'late' });
    await app.shows('Not found');
    app
      .find('ui-router')
      .insertAdjacentHTML('beforeend', '<ui-route path="/late"><template>Late</template></ui-route>');
    await app.shows('Late');
    app.find('[path="/late"]').remove();
    await app.shows('Not found');
  });

  test('shows and updates a view under a strict policy with Trusted Types', async () => {
    const view =
      '<template if="$query.q"><p title="{$query.q}">For {$query.q}</p></template><a href="%BASE%?q=maps">Go</a>';
    const page = await Page.start(
      { harness, markup: router(`<ui-route path="/"><template>${view}</template></ui-route>`) },
      {
        policy: "default-src 'self'; require-trusted-types-for 'script'",
      },
    );
    const violations = record(page.document, 'securitypolicyviolation');
    await click(await eventually(() => page.all('a')[0] ?? expect.fail('There is no link.')));
    await eventually(() => expect(shownText(page.main)).to.equal('For maps Go'));
    expect(violations).to.eql([]);
  });

  test('redirects when it replaces the route that shows', async () => {
    const app = await openApp(MEMBERS, { at: 'late' });
    await app.shows('Not found');
    app.find('ui-router > [fallback]').outerHTML = '<ui-route fallback redirect="/members"></ui-route>';
    await app.shows('Members Choose one');
  });

  test('translates through $t, and follows the language', async () => {
    const app = await openApp(
      router(`<ui-route path="/" page-title="{$t['Home']}"><template>{$t['Home']}</template></ui-route>`),
    );
    await app.shows('Home');
    const { addTranslations, setLocale } = await app.page.import('i18n');
    addTranslations('fr', { Home: 'Accueil' });
    await setLocale('fr');
    await app.shows('Accueil');
    expect(app.page.document.title).to.equal('Accueil');
  });

  describe('from a server', () => {
    const served = {
      state: {
        members: [
          { id: 7, name: 'Ada' },
          { id: 8, name: '<Grace>' },
        ],
      },
    };

    test('shows with no script, and comes alive in the same nodes', async () => {
      const app = await openApp(MEMBERS, { at: 'members/7', served, asleep: true });
      expect([shownText(app.page.main), app.find('a').getAttribute('aria-current')]).to.eql([
        'Members Ada <Grace> N7 No. 7',
        'page',
      ]);
      const nodes = everyElement(app.page.main);
      await app.wake();
      await app.router.navigate('/members/8');
      app.store.members.reverse();
      await app.shows('Members <Grace> Ada N8 No. 8');
      expect([nodes.every((node) => node.isConnected), app.page.all('a').map((link) => link.ariaCurrent)]).to.eql([
        true,
        ['page', null],
      ]);
    });

    test('catches up with state that changed meanwhile', async () => {
      const app = await openApp(MEMBERS, { at: 'members', served, asleep: true });
      app.store.members.shift();
      await app.wake();
      await app.shows('Members <Grace> Choose one');
    });

    for (const [what, view] of [
      ['a block in a paragraph', '<p><template each="$store.members"><div>{$item.id}</div></template></p>'],
      ['rows with no tbody', '<table><template each="$store.members"><tr><td>{$item.id}</td></tr></template></table>'],
      ['a link in a link', '<a href="#a"><template each="$store.members"><a href="#b">{$item.id}</a></template></a>'],
    ]) {
      test(`doubles nothing where the parser rearranges ${what}`, async () => {
        const routes = `<ui-route path="/"><template>${view}<b>End</b></template></ui-route><ui-route fallback></ui-route>`;
        const app = await openApp(router(routes), { served });
        app.store.members.reverse();
        await app.shows('8 7 End');
        await app.router.navigate('/other');
        expect(app.find('ui-route').textContent).to.equal('');
      });
    }

    test("has a select's value chosen with no script", async () => {
      const options = '<template each="$store.members"><option value="{$item.id}">{$item.name}</option></template>';
      const view = `<select value="{$query.id}">${options}</select>`;
      const app = await openApp(router(`<ui-route path="/"><template>${view}</template></ui-route>`), {
        at: '?id=8',
        served,
        asleep: true,
      });
      expect(app.find('select').value).to.equal('8');
    });

    test("gives the page's own title back on a route that has none", async () => {
      const app = await openApp(MEMBERS, { at: 'members', served, asleep: true });
      app.page.document.title = 'Members';
      app.find('title').dataset.uiTitle = 'Club';
      await app.wake();
      await app.router.navigate('/other');
      expect(app.page.document.title).to.equal('Club');
    });

    test('is removed when a guard refuses it', async () => {
      const app = await openApp(MEMBERS, { at: 'members', served, asleep: true });
      app.router.guard(() => false);
      await app.wake();
      await app.shows('');
      expect(app.find('h1') === null).to.be.true;
    });
  });
});
