import { expect } from '@open-wc/testing';
import { announced } from '../../test/support/inspect.js';
import { routeMenu } from '../../test/support/menu.js';
import { press } from '../../test/support/user.js';

describe('<ui-menu-item>', () => {
  it('switches as a checkbox, and is picked from its group as a radio item', async () => {
    await routeMenu();
    await press('Enter', 'End', 'ArrowUp', 'Enter');
    await press('Enter', 'u', 'Enter', 'ArrowDown', 'Enter');
    await press('Enter', 'ArrowDown', 'ArrowRight');
    const states = [...(await announced('menuitemcheckbox')), ...(await announced('menuitemradio'))];
    expect(states.map(({ name, checked }) => `${name.trim()} ${checked}`)).to.eql([
      'Relief true',
      'Kilometres false',
      'Miles true',
    ]);
  });

  it('follows its link', async () => {
    const { chosen } = await routeMenu();
    await press('ArrowUp', 'Enter');
    expect([location.hash, chosen]).to.eql(['#help', ['Help']]);
  });
});
