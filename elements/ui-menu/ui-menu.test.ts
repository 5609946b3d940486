import { expect } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import { violations } from '../../test/support/audit.js';
import { can } from '../../test/support/capabilities.js';
import { announced, eventually, part } from '../../test/support/inspect.js';
import { routeMenu } from '../../test/support/menu.js';
import { click, hover, press } from '../../test/support/user.js';

const $ = (id) => document.getElementById(id);

async function stops(...keys) {
  const seen = [];
  for (const key of keys) seen.push((await press(key), document.activeElement.id));
  return seen.join(' ');
}

describe('<ui-menu>', () => {
  beforeEach(() => resetMouse());

  it('opens at its first or last item, and the keys go round past disabled ones', async () => {
    await routeMenu();
    expect(await stops('Enter', 'ArrowDown', 'End', 'ArrowDown', 'ArrowUp', 'Home', 'Escape', 'ArrowUp')).to.equal(
      'rename units help rename help rename trigger help',
    );
  });

  it('finds items by typing, and lets Tab go on from the trigger', async () => {
    const { menu } = await routeMenu();
    expect(await stops('Space', 'r', 'r', 'Tab')).to.equal('rename relief rename after');
    expect(menu.open).to.be.false;
  });

  for (const [dir, inwards, outwards] of [
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ]) {
    it(`enters and leaves a submenu one level at a time, in ${dir}`, async () => {
      const { menu } = await routeMenu(dir);
      expect(await stops('ArrowDown', 'u', inwards, 'ArrowDown', outwards, 'Enter')).to.equal(
        'rename units km mi units km',
      );
      expect(await violations(menu)).to.eql([]);
      if (can('announcing a menu around slots'))
        expect((await announced('menu')).map(({ name }) => name.trim())).to.eql(['Route', 'Units']);
      expect(await stops('Escape', 'Escape')).to.equal('units trigger');
    });
  }

  it('reports a choice once, closes, and returns the focus', async () => {
    const { menu, chosen } = await routeMenu();
    await press('Enter', 'Space');
    await click($('trigger'));
    await click($('print'));
    expect(menu.open).to.be.true;
    await click($('rename'));
    expect([chosen, menu.open, document.activeElement.id]).to.eql([['Rename', 'Rename'], false, 'trigger']);
  });

  it('stays open, submenu too, when the choice is cancelled', async () => {
    const { menu } = await routeMenu();
    menu.addEventListener('ui-select', (event) => event.preventDefault());
    expect(await stops('Enter', 'u', 'Enter', 'End', 'Enter', 'ArrowUp')).to.equal('rename units km mi mi km');
  });

  it('opens a submenu under the mouse, and keeps it while the mouse cuts across another item', async () => {
    const { chosen } = await routeMenu();
    await click($('trigger'));
    await hover($('units'));
    await eventually(() =>
      expect(part($('units'), 'panel').getBoundingClientRect().left).to.be.above(
        $('units').getBoundingClientRect().right - 1,
      ),
    );
    const row = part($('relief'), 'item');
    for (const target of [row, part($('mi'), 'item')])
      target.dispatchEvent(new PointerEvent('pointermove', { bubbles: true, composed: true }));
    await click($('mi'));
    expect(chosen).to.eql(['mi']);
    await click($('trigger'));
    await hover($('units'));
    await hover($('rename'));
    await eventually(() => expect([$('units').open, document.activeElement.id]).to.eql([false, 'rename']));
  });
});
