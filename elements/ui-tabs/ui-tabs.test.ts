import { expect, fixture } from '@open-wc/testing';
import { store } from '../../src/store/index.js';
import { Page, test } from '../../src/testing/page.js';
import { openApp } from '../../test/support/app.js';
import { harness } from '../../test/support/harness.js';
import { eventually, part, record, settled } from '../../test/support/inspect.js';
import { click, press } from '../../test/support/user.js';
import './ui-tabs.js';

const pair = (name, more = '') =>
  `<ui-tab panel="${name}" ${more}>${name}</ui-tab><ui-tab-panel name="${name}">${name}</ui-tab-panel>`;
const markup = (attributes = '') =>
  `<ui-tabs ${attributes}>${pair('a')}${pair('b')}${pair('off', 'disabled')}${pair('c')}</ui-tabs>`;
const tab = (root, name) => root.querySelector(`[panel=${name}]`);
const showing = (root) =>
  [...root.querySelectorAll('ui-tab-panel')]
    .filter((one) => one.checkVisibility())
    .map((one) => one.firstChild.data)
    .join();
const shows = (root, text) => eventually(() => expect(showing(root)).to.equal(text));

async function open(html) {
  const tabs = await fixture(html);
  await settled();
  return tabs;
}

async function after(tabs, ...keys) {
  const seen = [];
  for (const key of keys) {
    await press(key);
    seen.push(showing(tabs));
  }
  return seen;
}

describe('<ui-tabs>', () => {
  it('shows the panel of the tab that is clicked, and tells only of what the user does', async () => {
    const tabs = await open(markup());
    const events = record(tabs, 'input', 'change');
    expect([tabs.value, showing(tabs)]).to.eql(['a', 'a']);
    for (const name of ['b', 'b', 'off']) await click(tab(tabs, name));
    expect([tabs.value, showing(tabs)]).to.eql(['b', 'b']);
    tabs.value = 'c';
    await shows(tabs, 'c');
    expect(events).to.eql(['input', 'change']);
  });

  it('follows the arrows round its ends and past disabled tabs, and Tab leads to the panel', async () => {
    const tabs = await open(markup());
    tab(tabs, 'a').focus();
    const keys = ['ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowLeft', 'Home', 'ArrowDown', 'End', 'Home', 'Tab'];
    expect((await after(tabs, ...keys)).join('')).to.equal('bcacaacaa');
    expect(document.activeElement.name).to.equal('a');
  });

  it('turns its arrows in right-to-left, and when it is vertical', async () => {
    for (const [attribute, key] of [
      ['dir="rtl"', 'ArrowLeft'],
      ['orientation="vertical" dir="rtl"', 'ArrowDown'],
    ]) {
      const tabs = await open(markup(attribute));
      tab(tabs, 'a').focus();
      expect(await after(tabs, key)).to.eql(['b']);
    }
  });

  it('waits for Enter or Space under manual activation, and is entered again at the selected tab', async () => {
    const tabs = await open(markup('activation="manual"'));
    tab(tabs, 'a').focus();
    expect(
      (await after(tabs, 'ArrowRight', 'Enter', 'ArrowRight', 'Space', 'Home', 'Tab', 'Shift+Tab')).join(''),
    ).to.equal('abbcccc');
    expect(document.activeElement.panel).to.equal('c');
  });

  it('pairs by order where there are no names, and stays on its tab when another comes first', async () => {
    const tabs = await open(`<ui-tabs value="1">
      <ui-tab>A</ui-tab><ui-tab>B</ui-tab><ui-tab-panel>a</ui-tab-panel><ui-tab-panel>b</ui-tab-panel>
    </ui-tabs>`);
    expect(showing(tabs)).to.equal('b');
    tabs.insertAdjacentHTML('afterbegin', '<ui-tab>New</ui-tab><ui-tab-panel>new</ui-tab-panel>');
    await settled();
    expect([tabs.value, showing(tabs)]).to.eql(['2', 'b']);
  });

  it('keeps a value until its tab comes', async () => {
    const tabs = await open(markup('value="late"'));
    expect(showing(tabs)).to.equal('a');
    tabs.insertAdjacentHTML('beforeend', pair('late'));
    await shows(tabs, 'late');
  });

  it('hands the selection and the focus to a neighbour when a tab goes, is hidden or is disabled', async () => {
    for (const retire of [(one) => one.remove(), (one) => (one.hidden = true), (one) => (one.disabled = true)]) {
      const tabs = await open(markup());
      await click(tab(tabs, 'b'));
      retire(tab(tabs, 'b'));
      await shows(tabs, 'c');
      expect(document.activeElement.panel, String(retire)).to.equal('c');
    }
  });

  it('does not hear the tabs inside its panel', async () => {
    const tabs = await open(`<ui-tabs>
      <ui-tab panel="x">x</ui-tab><ui-tab-panel name="x">x${markup()}</ui-tab-panel>${pair('b')}
    </ui-tabs>`);
    await click(tab(tabs, 'a'));
    expect(await after(tabs, 'ArrowRight', 'End')).to.eql(['x,b', 'x,c']);
  });

  it('scrolls its list to the selected tab, in either direction', async () => {
    for (const dir of ['ltr', 'rtl']) {
      const tabs = await open(markup(`dir="${dir}" value="c" style="width: 100px"`));
      await eventually(() => {
        const [box, room] = [tab(tabs, 'c'), part(tabs, 'list')].map((one) => one.getBoundingClientRect());
        expect(box.left > room.left - 1 && box.right < room.right + 1).to.be.true;
      });
    }
  });

  it('is bound both ways', async () => {
    const tabs = await open(markup('bind="section"'));
    expect(store.section).to.equal('a');
    await click(tab(tabs, 'b'));
    expect(store.section).to.equal('b');
    store.section = 'c';
    await shows(tabs, 'c');
    tabs.value = 'a';
    await eventually(() => expect(store.section).to.equal('a'));
  });

  test('shows the right panel from a server, with no script', async () => {
    for (const [attributes, name] of [
      ['', 'a'],
      ['value="c"', 'c'],
    ]) {
      const page = await Page.open({ harness, markup: markup(attributes) }, { mode: 'hydrated' });
      expect(showing(page.main)).to.equal(name);
      expect(page.main.querySelector('[aria-selected=true]').assignedSlot.name).to.equal('tab');
    }
  });

  test('shows every panel where scripts are switched off', async () => {
    const { frame } = await Page.open({ harness, markup: markup() }, { mode: 'hydrated' });
    frame.sandbox = 'allow-same-origin';
    await new Promise((onload) => Object.assign(frame, { onload, src: frame.src }));
    expect(showing(frame.contentDocument)).to.equal('a,b,off,c');
  });
});

describe('<ui-tabs param>', () => {
  const tabs = markup('param="tab" bind="section"');
  const routed = (mode) =>
    `<ui-router mode="${mode}" base="%BASE%"><ui-route path="/walk"><template>${tabs}</template></ui-route></ui-router>`;
  const places = {
    'with no router': [tabs, ''],
    'in history mode': [routed('history'), 'walk'],
    'in hash mode': [routed('hash'), '#/walk'],
  };

  for (const [where, [html, path]] of Object.entries(places)) {
    test(`follows a deep link, the user, the store and Back ${where}`, async () => {
      const { page, url, store } = await openApp(html, { at: `${path}?q=1&tab=b` });
      await page.load('ui-tabs');
      const isAt = (name) =>
        eventually(() =>
          expect([showing(page.main), store.section, url()]).to.eql([name, name, `${path}?q=1&tab=${name}`]),
        );
      await isAt('b');
      const events = record(page.main, 'change');
      await click(tab(page.main, 'c'));
      await isAt('c');
      store.section = 'a';
      await isAt('a');
      page.window.history.back();
      await isAt('b');
      expect(events).to.have.length(2);
    });
  }

  test('leaves the URL alone at first, and goes Back to its first tab', async () => {
    const { page, url } = await openApp(tabs);
    expect(url()).to.equal('');
    await click(tab(page.main, 'c'));
    page.window.history.back();
    await eventually(() => expect([showing(page.main), url()]).to.eql(['a', '']));
  });

  test('goes back to its tab when a guard refuses', async () => {
    const { page, router, store } = await openApp(routed('hash'), { at: '#/walk?tab=b' });
    await page.load('ui-tabs');
    await shows(page.main, 'b');
    router.guard(() => false);
    await click(tab(page.main, 'c'));
    await eventually(() => expect([showing(page.main), store.section]).to.eql(['b', 'b']));
  });

  test('shows the tab of the URL from a server', async () => {
    const { page } = await openApp(routed('history'), { at: 'walk?tab=c', served: {}, asleep: true });
    expect(showing(page.main)).to.equal('c');
  });
});
