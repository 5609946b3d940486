import { expect, fixture } from '@open-wc/testing';
import { test } from '../../src/testing/page.js';
import { openApp } from '../../test/support/app.js';
import { violations } from '../../test/support/audit.js';
import { announced, eventually, focused, part, settled } from '../../test/support/inspect.js';
import { click, press } from '../../test/support/user.js';
import './ui-app-shell.js';

const markup = (width, content = '<h1>Overview</h1>') => `<ui-app-shell style="width: ${width}px">
  <strong slot="header">Hill Club</strong>
  <a slot="navigation" id="home" href="#/">Overview</a>
  <a slot="navigation" id="walks" href="#/walks">Walks</a>
  ${content}
</ui-app-shell>`;
const ROUTES = `<ui-router mode="hash">
  <ui-route path="/"><template><h1>Overview</h1></template></ui-route>
  <ui-route path="/walks"><template><h1>Walks</h1><button>Add</button></template></ui-route>
</ui-router>`;

describe('<ui-app-shell>', () => {
  it('has the three landmarks, and no drawer while it is wide', async () => {
    const shell = await fixture(markup(900));
    for (const role of ['banner', 'navigation', 'main']) expect(await announced(role), role).to.have.length(1);
    expect(await violations(shell)).to.eql([]);
    expect([part(shell, 'menu-button').checkVisibility(), !!shell.shadowRoot.querySelector('ui-drawer')]).to.eql([
      false,
      false,
    ]);
  });

  it('keeps its links in a drawer while its own box is narrow', async () => {
    const shell = await fixture(markup(400));
    const link = shell.querySelector('a');
    await settled();
    expect(link.checkVisibility()).to.be.false;
    await click(part(shell, 'menu-button'));
    expect(await violations(shell)).to.eql([]);
    expect(link.checkVisibility()).to.be.true;
    await press('Escape');
    expect([link.checkVisibility(), focused(document).part.value, focused(document).ariaExpanded]).to.eql([
      false,
      'menu-button',
      'false',
    ]);
    await press('Enter');
    shell.style.width = '900px';
    await eventually(() => expect([shell.matches(':state(narrow)'), link.checkVisibility()]).to.eql([false, true]));
    link.focus();
    expect(document.activeElement === link).to.be.true;
  });

  it('gives links in a list the look of those that are slotted directly', async () => {
    const links = (slot) => `<a ${slot} href="#/a">Maps</a>%<a ${slot} href="#/b" aria-current="page">Kit</a>`;
    const shell = await fixture(`<ui-app-shell style="width: 900px">${links('slot="navigation"').replace('%', '')}
      <ul slot="navigation"><li>${links('').replace('%', '</li><li>')}</li></ul></ui-app-shell>`);
    const looks = [...shell.querySelectorAll('a')].map((link) => {
      const { color, background, textDecorationLine } = getComputedStyle(link);
      const { x, width, height } = link.getBoundingClientRect();
      return [color, background, textDecorationLine, x, width, height];
    });
    expect(looks.slice(2)).to.eql(looks.slice(0, 2));
    shell.remove();
    expect(document.adoptedStyleSheets).to.have.length(0);
  });

  it('does not leave the focus under its header', async () => {
    const shell = await fixture(markup(700, '<button>One</button><button>Two</button><p style="height: 300vh"></p>'));
    const [one, two] = shell.querySelectorAll('button');
    two.focus();
    scrollBy(0, one.getBoundingClientRect().top - 5);
    await press('Shift+Tab');
    expect(one.getBoundingClientRect().top).to.be.at.least(part(shell, 'header').getBoundingClientRect().bottom);
  });

  test('closes its drawer on a link, on a link to the present page, and on a navigation by script', async () => {
    const { page, find, router, shows } = await openApp(markup(400, ROUTES));
    await shows('Overview');
    for (const leave of [() => click(find('#walks')), () => click(find('#walks')), () => router.navigate('/')]) {
      await click(part(find('ui-app-shell'), 'menu-button'));
      await eventually(() => expect(find('#walks').checkVisibility()).to.be.true);
      for (const one of find('ui-app-shell').shadowRoot.querySelector('ui-drawer').shadowRoot.getAnimations())
        one.finish();
      await leave();
      await eventually(() => expect(find('#walks').checkVisibility()).to.be.false);
    }
    expect(page.document.activeElement.textContent).to.equal('Overview');
  });

  test('skips to the content under a hash router, and shows which link is current', async () => {
    const { page, find, url, shows } = await openApp(markup(900, ROUTES), { at: '#/walks' });
    await shows('Walks Add');
    part(find('ui-app-shell'), 'skip-link').focus();
    await press('Enter', 'Tab');
    expect([page.document.activeElement.textContent, url()]).to.eql(['Add', '#/walks']);
    const [home, walks] = ['#home', '#walks'].map((id) => getComputedStyle(find(id)).color);
    expect(walks).not.to.equal(home);
  });
});
