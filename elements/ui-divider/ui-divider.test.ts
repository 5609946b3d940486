import { expect, fixture } from '@open-wc/testing';
import { violations } from '../../test/support/audit.js';
import { press } from '../../test/support/user.js';
import '../ui-menu/ui-menu.js';
import { announced } from '../../test/support/inspect.js';
import './ui-divider.js';

describe('<ui-divider>', () => {
  it('is announced as a separator with its orientation, unless it is given another role', async () => {
    await fixture(`<div>
      <ui-divider></ui-divider><ui-divider orientation="vertical"></ui-divider><ui-divider role="none"></ui-divider>
    </div>`);
    expect((await announced('separator')).map(({ orientation }) => orientation)).to.eql(['horizontal', 'vertical']);
  });

  it('stretches across a flex row when it is vertical', async () => {
    const row = await fixture(
      '<p style="display: flex; height: 60px"><ui-divider orientation="vertical"></ui-divider></p>',
    );
    const { offsetWidth, offsetHeight } = row.firstElementChild;
    expect([offsetWidth, offsetHeight]).to.eql([1, 60]);
  });

  it('is a valid separator in a menu, which the keys pass over', async () => {
    const menu = await fixture(`<ui-menu>
      <button slot="trigger">Route</button>
      <ui-menu-item>Rename</ui-menu-item><ui-divider></ui-divider><ui-menu-item>Delete</ui-menu-item>
    </ui-menu>`);
    menu.firstElementChild.focus();
    await press('Enter', 'ArrowDown');
    expect([document.activeElement.textContent, await violations(menu)]).to.eql(['Delete', []]);
    expect(await announced('separator')).to.have.length(1);
  });
});
