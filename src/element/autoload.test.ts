import { expect } from '@open-wc/testing';
import { harness } from '../../test/support/harness.js';
import { eventually, part } from '../../test/support/inspect.js';
import { Page, test } from '../testing/page.js';

async function autoloaded(markup, mode) {
  const page = await Page.open({ harness, markup }, { mode });
  return { page, start: () => page.load('autoload'), defined: (tag) => !!page.window.customElements.get(tag) };
}

describe('autoload', () => {
  test('loads the tags on the page and no others, and more as they appear', async () => {
    const { page, start, defined } = await autoloaded('<ui-button>Go</ui-button><not-ours></not-ours>');
    await start();
    await eventually(() => expect(defined('ui-button')).to.be.true);
    expect(defined('ui-input')).to.be.false;
    page.main.innerHTML = '<div><p><ui-input></ui-input></p></div>';
    await eventually(() => expect(defined('ui-input')).to.be.true);
  });

  test('loads no store for an element that has no value', async () => {
    const { page, start, defined } = await autoloaded(
      '<ui-button>Go</ui-button><ui-avatar></ui-avatar><ui-icon></ui-icon>',
    );
    await start();
    await eventually(() => expect(['ui-button', 'ui-avatar', 'ui-icon'].every(defined)).to.be.true);
    expect(page.window[Symbol.for('@org/widgets/store')]).to.be.undefined;
  });

  test('looks inside shadow roots, also those that an upgrade adds', async () => {
    const { page, start, defined } = await autoloaded('<ui-button>Go</ui-button><my-panel></my-panel>');
    await start();
    await eventually(() => expect(defined('ui-button')).to.be.true);
    page.window.eval(`customElements.define('my-panel', class extends HTMLElement {
      connectedCallback() { this.attachShadow({ mode: 'open' }).innerHTML = '<ui-spinner></ui-spinner>'; }
    })`);
    page.all('ui-button')[0].shadowRoot.append(page.document.createElement('ui-icon'));
    await eventually(() => expect(['ui-spinner', 'ui-icon'].every(defined)).to.be.true);
  });

  test('hydrates what a server rendered', async () => {
    const { page, start } = await autoloaded('<profile-card name="Ada"></profile-card>', 'hydrated');
    const [card] = page.all('profile-card');
    const name = part(card, 'name');
    await start();
    await eventually(() => expect(part(card, 'avatar').hasUpdated).to.be.true);
    card.name = 'Grace';
    await eventually(() =>
      expect([name.textContent, part(part(card, 'avatar'), 'initials').textContent.trim()]).to.eql(['Grace', 'G']),
    );
  });
});
