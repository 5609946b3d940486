import { expect, fixture } from '@open-wc/testing';
import { resetMouse, setViewport } from '@web/test-runner-commands';
import '../elements/index.generated.js';
import { toast } from '../elements/ui-toast/ui-toast.js';
import { can } from './support/capabilities.js';
import { announced, eventually, focused, logged, part, record, settled } from './support/inspect.js';
import { click, hover, press } from './support/user.js';

async function page(markup) {
  await resetMouse();
  const root = await fixture(`<div style="padding: 60px">${markup}</div>`);
  await settled();
  return Object.fromEntries([...root.querySelectorAll('[id]')].map((one) => [one.id, one]));
}

const focusedId = () => document.activeElement.id || focused(document).part.value || document.activeElement.localName;
const isModal = (host) => !!host.shadowRoot.querySelector('dialog:modal');
const isLocked = () => getComputedStyle(document.body).overflow === 'hidden';

async function visits(...keys) {
  const seen = [];
  for (const key of keys) seen.push((await press(key), focusedId()));
  return seen;
}

afterEach(() => document.querySelectorAll('ui-toast').forEach((one) => one.close()));

describe('the focus in a modal', () => {
  for (const tag of ['ui-dialog', 'ui-drawer']) {
    it(`goes round a ${tag} with Tab and Shift+Tab`, async () => {
      await page(`<${tag} label="Edit" open><ui-input id="name" label="Name"></ui-input>
        <ui-button slot="footer" id="save">Save</ui-button><button slot="footer" disabled>Send</button></${tag}>`);
      expect(await visits('Tab', 'Tab', 'Tab')).to.eql(['save', 'close', 'name']);
      expect(await visits('Shift+Tab', 'Shift+Tab', 'Shift+Tab')).to.eql(['close', 'save', 'name']);
    });
  }

  it('comes round to the chosen radio button, and stays where there is nothing to reach', async () => {
    const { dialog } = await page(`<ui-dialog id="dialog" closedby="none" open>
      <input type="radio" name="way"><input type="radio" name="way" id="chosen" checked><button id="go">Go</button></ui-dialog>`);
    expect([focusedId(), ...(await visits('Tab', 'Tab'))]).to.eql(['chosen', 'go', 'chosen']);
    dialog.replaceChildren('Please wait.');
    dialog.close();
    dialog.show();
    expect(await visits('Tab', 'Shift+Tab')).to.eql(['dialog', 'dialog']);
  });

  it('starts on a control whose code arrives after the dialog has opened', async () => {
    await page('<ui-dialog label="Edit" open><late-field id="late" label="Name"></late-field></ui-dialog>');
    customElements.define('late-field', class extends customElements.get('ui-input') {});
    await eventually(() => expect(focusedId()).to.equal('late'));
  });

  for (const order of ['ab', 'ba']) {
    it(`returns to the page when two dialogs open as ${order} and the lower closes first`, async () => {
      const all = await page(
        '<button id="opener">Open</button><p><ui-dialog id="a"><input></ui-dialog><ui-dialog id="b"><input></ui-dialog></p>',
      );
      const [lower, upper] = [...order].map((id) => all[id]);
      all.opener.focus();
      lower.show();
      upper.show();
      lower.close();
      expect([upper.contains(document.activeElement), isLocked()]).to.eql([true, true]);
      await press('Escape');
      expect([focusedId(), isLocked()]).to.eql(['opener', false]);
    });
  }

  for (const when of ['ui-open', 'ui-close']) {
    it(`goes to a neighbour of an opener that is removed on ${when}`, async () => {
      const { opener, dialog } = await page(`<button>Home</button><ul><li><button id="opener">Delete</button></li>
        <li><ui-button id="next">Delete</ui-button></li></ul><ui-dialog id="dialog" label="Sure?"></ui-dialog>`);
      dialog.addEventListener(when, () => opener.parentElement.remove());
      opener.focus();
      dialog.show();
      await press('Escape');
      await eventually(() => expect(focusedId()).to.equal('next'));
    });
  }

  it("returns to a menu's trigger when an item's own click listener opened the dialog", async () => {
    const { trigger, item, dialog } =
      await page(`<button>Home</button><ui-menu><button id="trigger" slot="trigger">More</button>
      <ui-menu-item id="item">Rename</ui-menu-item></ui-menu><ui-dialog id="dialog"><input id="name"></ui-dialog>`);
    item.addEventListener('click', () => dialog.show());
    trigger.focus();
    expect(await visits('Enter', 'Enter', 'Escape')).to.eql(['item', 'name', 'trigger']);
  });
});

describe('a tooltip on a trigger', () => {
  const BUTTON = '<ui-button id="button" %>More</ui-button>';
  for (const [tag, content] of [
    ['ui-menu', '<ui-menu-item id="inside">Rename</ui-menu-item>'],
    ['ui-popover', '<input id="inside" autofocus>'],
    ['ui-dialog', '<input id="inside">'],
  ]) {
    for (const [where, markup] of Object.entries({
      inside: `<${tag} id="host"><ui-tooltip id="tip" slot="trigger" text="Actions" delay="0">${BUTTON.replace('%', '')}</ui-tooltip>${content}</${tag}>`,
      around: `<ui-tooltip id="tip" text="Actions" delay="0"><${tag} id="host">${BUTTON.replace('%', 'slot="trigger"')}${content}</${tag}></ui-tooltip>`,
    })) {
      it(`works ${where} a ${tag}`, async () => {
        const { before, button, tip, host, inside } = await page(`<input id="before">${markup}`);
        const gap = (one) => {
          const [panel, anchor] = [part(one, 'panel'), button].map((box) => box.getBoundingClientRect());
          return Math.min(Math.abs(panel.top - anchor.bottom), Math.abs(anchor.top - panel.bottom));
        };
        before.focus();
        await press('Tab');
        expect(gap(tip)).to.be.below(10);
        const [{ name, description }] = await announced('button');
        expect(name).to.equal('More');
        if (can('announcing aria-description')) expect(description).to.equal('Actions');
        await press('Enter');
        await hover(inside);
        expect([host.open, tip.open, focusedId()]).to.eql([true, false, 'inside']);
        if (tag !== 'ui-dialog') {
          expect(gap(host)).to.be.below(10);
          expect(button.getAttribute('aria-expanded')).to.equal('true');
        }
        await press('Escape');
        expect([host.open, focusedId()]).to.eql([false, 'button']);
      });
    }
  }
});

describe('an open overlay that cannot be seen', () => {
  for (const id of ['dialog', 'around']) {
    it(`frees the page while the ${id} element is hidden`, async () => {
      const all = await page('<p id="around"><ui-dialog id="dialog" open><input id="name"></ui-dialog></p>');
      all[id].hidden = true;
      await eventually(() => expect([isModal(all.dialog), isLocked()]).to.eql([false, false]));
      all[id].hidden = false;
      await eventually(() => expect([isModal(all.dialog), isLocked(), focusedId()]).to.eql([true, true, 'name']));
    });
  }

  it('waits for the dialog around it, and then comes above it', async () => {
    const { outer, inner } = await page(
      '<ui-dialog id="outer"><ui-dialog id="inner" open><input></ui-dialog></ui-dialog>',
    );
    expect(isLocked()).to.be.false;
    outer.show();
    await eventually(() => expect(isModal(inner)).to.be.true);
    await press('Escape');
    expect([inner.open, outer.open]).to.eql([false, true]);
  });

  it('leaves Escape to what shows', async () => {
    const { dialog, popover } = await page(
      '<ui-dialog id="dialog" open><input><ui-popover id="popover" hidden><button slot="trigger">Share</button></ui-popover></ui-dialog>',
    );
    popover.show();
    await press('Escape');
    expect(dialog.open).to.be.false;
  });
});

describe('opening from script', () => {
  for (const tag of ['ui-dialog', 'ui-drawer', 'ui-popover', 'ui-menu', 'ui-tooltip', 'ui-toast']) {
    it(`shows a new ${tag} at once, and takes an opening and a closing in one tick`, async () => {
      const { place } = await page('<p id="place"></p>');
      const one = Object.assign(document.createElement(tag), {
        text: 'Hint',
        innerHTML: '<button slot="trigger">Go</button>',
      });
      if (tag === 'ui-tooltip') one.firstChild.slot = '';
      const heard = record(one, 'ui-open', 'ui-close');
      one.show();
      place.append(one);
      await eventually(() => expect(part(one, 'panel').checkVisibility()).to.be.true);
      one.close();
      one.show();
      one.close();
      await settled();
      expect([!!part(one, 'panel')?.checkVisibility(), isLocked()]).to.eql([false, false]);
      expect(heard).to.eql(['ui-open', 'ui-close', 'ui-open', 'ui-close']);
    });
  }

  it('gives a menu its roles, dividers and submenus included', async () => {
    const { menu } =
      await page(`<ui-menu id="menu"><button slot="trigger">View</button><ui-menu-item type="checkbox" checked>Grid</ui-menu-item>
      <ui-divider></ui-divider><ui-menu-item>Units<ui-menu-item slot="submenu">Miles</ui-menu-item></ui-menu-item></ui-menu>`);
    menu.show();
    await settled();
    if (can('announcing a menu around slots')) expect(await announced('menu')).to.have.length(1);
    for (const role of ['separator', 'menuitemcheckbox']) expect(await announced(role), role).to.have.length(1);
    expect((await announced('menuitem'))[0]).to.include({ name: 'Units', hasPopup: 'menu' });
  });
});

describe('toast()', () => {
  it('takes undefined options as the defaults', async () => {
    const one = toast('Saved', { variant: undefined, duration: undefined, label: undefined, action: undefined });
    await eventually(() => expect([one.open, one.variant, one.duration]).to.eql([true, 'info', 6000]));
  });

  it('has its live region inside a modal before it speaks, is in the round of Tab, and warns of nothing', async () => {
    const { dialog } = await page('<ui-dialog id="dialog" closedby="none" open><input id="name"></ui-dialog>');
    globalThis.litIssuedWarnings?.clear();
    const warnings = await logged('warn', async () => {
      const one = toast('Saved', { duration: 0 });
      await one.updateComplete;
      expect([one.open, one.getRootNode() === dialog.shadowRoot]).to.eql([false, true]);
      await eventually(() => expect(part(one, 'panel').checkVisibility()).to.be.true);
      await press('Tab');
      expect(focused(document) === part(one, 'close')).to.be.true;
      expect(await visits('Tab')).to.eql(['name']);
      await click(part(one, 'close'));
    });
    expect(warnings).to.eql([]);
  });
});

describe('room', () => {
  afterEach(() => setViewport({ width: 800, height: 600 }));

  for (const tag of ['ui-dialog', 'ui-drawer', 'ui-popover', 'ui-menu', 'ui-tooltip', 'ui-toast']) {
    it(`a long ${tag} stays inside a window of 320 px`, async () => {
      await setViewport({ width: 320, height: 480 });
      const words = `${'Unbroken'.repeat(12)} ${'and many words '.repeat(120)}`;
      const content = tag === 'ui-menu' ? `<ui-menu-item>${words}</ui-menu-item>` : tag === 'ui-tooltip' ? '' : words;
      const { one } = await page(`<${tag} id="one" label="${words.slice(0, 130)}" text="${words}" open>
        <button slot="${tag === 'ui-tooltip' ? '' : 'trigger'}">Go</button>${content}</${tag}>`);
      for (const animation of one.shadowRoot.getAnimations()) animation.finish();
      const { left, top, right, bottom } = part(one, 'panel').getBoundingClientRect();
      expect([left >= 0, top >= 0, right <= 320, bottom <= 480]).to.eql([true, true, true, true]);
      const scroller = part(one, 'body') ?? part(one, 'panel');
      expect(scroller.scrollWidth).to.be.at.most(scroller.clientWidth);
    });
  }

  it('nothing moves behind a modal, fixed and sticky boxes included', async () => {
    const { dialog, ...boxes } = await page(`<p id="fixed" style="position: fixed; right: 0">Help</p>
      <div style="height: 300vh"><p id="sticky" style="position: sticky; top: 0">Bar</p></div><ui-dialog id="dialog"></ui-dialog>`);
    scrollTo(0, 400);
    const places = () => JSON.stringify(Object.values(boxes).map((box) => box.getBoundingClientRect()));
    const before = places();
    dialog.show();
    expect(places()).to.equal(before);
  });
});
