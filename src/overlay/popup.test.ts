import { expect, fixture } from '@open-wc/testing';
import { css, html, LitElement, nothing } from 'lit';
import { can } from '../../test/support/capabilities.js';
import { eventually, record, settled } from '../../test/support/inspect.js';
import { click, compose, press } from '../../test/support/user.js';
import { Popup } from './popup.js';

class Flyout extends LitElement {
  static properties = { open: { type: Boolean }, placement: {} };
  static styles = css`
    :host {
      display: block;
      width: 100px;
      height: 30px;
    }
    [popover] {
      box-sizing: border-box;
      width: 200px;
      height: var(--height, 120px);
      max-width: var(--_room-width);
      max-height: var(--_room-height);
      margin: 0;
      inset: auto;
    }
  `;

  popup = new Popup(this, { anchor: () => this, placement: () => this.placement ?? 'bottom-start' });

  get panel() {
    return this.renderRoot.querySelector('[popover]');
  }

  render() {
    return this.open ? html`<div popover="manual"><slot></slot></div>` : nothing;
  }
}
customElements.define('test-flyout', Flyout);

const FLYOUT = '<test-flyout></test-flyout>';
const box = (element) => element.getBoundingClientRect();

async function show(flyout) {
  flyout.open = true;
  await settled();
  return flyout;
}

async function opened(markup) {
  const root = await fixture(`<div>${markup}</div>`);
  root.querySelector('dialog')?.showModal();
  return show(root.querySelector('test-flyout'));
}

const at = (style, attributes = '') =>
  opened(`<test-flyout style="position: fixed; ${style}" ${attributes}></test-flyout>`);

describe('a popup’s place', () => {
  for (const [placement, dir, left, top] of [
    ['bottom-start', 'ltr', 300, 234],
    ['bottom-start', 'rtl', 200, 234],
    ['bottom-end', 'ltr', 200, 234],
    ['top', 'ltr', 250, 76],
    ['end-start', 'ltr', 404, 200],
    ['end-start', 'rtl', 96, 200],
    ['start-end', 'rtl', 404, 110],
  ]) {
    it(`is ${placement} in ${dir}`, async () => {
      const { panel } = await at('left: 300px; top: 200px', `placement="${placement}" dir="${dir}"`);
      expect([box(panel).left, box(panel).top]).to.eql([left, top]);
    });
  }

  it('flips where there is no room', async () => {
    const flyout = await at('left: 300px; bottom: 20px');
    expect([box(flyout.panel).bottom, flyout.panel.dataset.side]).to.eql([box(flyout).top - 4, 'top']);
    const beside = await at('right: 20px; top: 200px', 'placement="end"');
    expect([box(beside.panel).right, beside.panel.dataset.side]).to.eql([box(beside).left - 4, 'left']);
  });

  it('slides to stay on screen', async () => {
    expect(box((await at('right: 0; top: 0')).panel).right).to.equal(visualViewport.width - 8);
    expect(box((await at('left: 0; top: 0', 'dir="rtl"')).panel).left).to.equal(8);
  });

  it('shrinks to the larger side when neither has room', async () => {
    const { panel } = await at('left: 0; top: 100px; --height: 5000px');
    expect([box(panel).top, box(panel).bottom]).to.eql([134, visualViewport.height - 8]);
  });

  it('flips when its content grows', async () => {
    const flyout = await at('left: 0; bottom: 140px');
    expect(flyout.panel.dataset.side).to.equal('bottom');
    flyout.style.setProperty('--height', '200px');
    await eventually(() => expect(box(flyout.panel).bottom).to.equal(box(flyout).top - 4));
  });

  it('follows a scroller', async () => {
    const flyout = await opened(
      `<div style="height: 200px; overflow: auto"><div style="padding-block: 100px 500px">${FLYOUT}</div></div>`,
    );
    flyout.parentElement.parentElement.scrollTop = 60;
    await eventually(() => expect(box(flyout.panel).top).to.equal(box(flyout).bottom + 4));
  });

  for (const [name, tag, style] of [
    ['a native dialog', 'dialog', 'overflow: hidden'],
    ['a scroller', 'div', 'overflow: auto'],
    ['a transformed parent', 'div', 'overflow: hidden; transform: translate(40px, 40px); contain: paint'],
  ]) {
    it(`is not clipped by ${name}`, async () => {
      const flyout = await opened(`<${tag} style="width: 100px; height: 30px; ${style}">${FLYOUT}</${tag}>`);
      const { left, top, right, bottom } = box(flyout.panel);
      expect([left, top]).to.eql([box(flyout).left, box(flyout).bottom + 4]);
      expect(flyout.shadowRoot.elementFromPoint(right - 2, bottom - 2) === flyout.panel).to.equal(true);
    });
  }
});

describe('closing a popup', () => {
  it('Escape closes only the innermost, and the native dialog around them last', async () => {
    const outer = await opened(`<dialog><button>Go</button><test-flyout>${FLYOUT}</test-flyout></dialog>`);
    const all = [outer.parentElement, outer, await show(outer.firstElementChild)];
    for (const expected of [2, 1, 0]) {
      await press('Escape');
      expect(all.map(({ open }) => open)).to.eql(all.map((_, index) => index < expected));
    }
  });

  it('leaves Escape to a native dialog above it', async () => {
    const flyout = await opened('<test-flyout><div></div></test-flyout>');
    const dialog = flyout.firstElementChild.appendChild(document.createElement('dialog'));
    dialog.showModal();
    await press('Escape');
    expect([dialog.open, flyout.open]).to.eql([false, true]);
  });

  it('leaves Escape to an input method, and to a listener that cancels it', async () => {
    const flyout = await opened('<test-flyout><input></test-flyout>');
    flyout.firstElementChild.focus();
    if (can('an input method')) await compose('に', 'Escape');
    flyout.firstElementChild.blur();
    document.body.addEventListener('keydown', (event) => event.preventDefault(), { once: true });
    await press('Escape');
    expect(flyout.open).to.equal(true);
  });

  it('closes for a press or the focus outside, and tells why', async () => {
    const flyout = await opened('<p>Text</p><input><test-flyout><button>Inside</button></test-flyout>');
    const reasons = [];
    flyout.addEventListener('ui-request-close', ({ detail }) => reasons.push(detail.reason));
    await click(flyout.firstElementChild);
    expect(flyout.open).to.equal(true);
    await click(flyout.parentElement.firstElementChild);
    await show(flyout);
    flyout.previousElementSibling.focus();
    expect([flyout.open, reasons]).to.eql([false, ['outside', 'focus']]);
  });

  it('stays when the page objects, and its events do not bubble', async () => {
    const root = await fixture(`<div>${FLYOUT}</div>`);
    const flyout = root.firstElementChild;
    const [own, above] = [flyout, root].map((one) => record(one, 'ui-open', 'ui-request-close', 'ui-close'));
    flyout.addEventListener('ui-request-close', (event) => event.preventDefault(), { once: true });
    await show(flyout);
    await press('Escape', 'Escape');
    expect([own, above]).to.eql([['ui-open', 'ui-request-close', 'ui-request-close', 'ui-close'], []]);
  });

  it('closes when removed, and gives Escape back', async () => {
    const flyout = await opened(`<dialog>${FLYOUT}</dialog>`);
    const dialog = flyout.parentElement;
    flyout.remove();
    await press('Escape');
    expect([flyout.open, dialog.open]).to.eql([false, false]);
  });
});
