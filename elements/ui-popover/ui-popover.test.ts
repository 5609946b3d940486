import { expect, fixture } from '@open-wc/testing';
import { violations } from '../../test/support/audit.js';
import { can } from '../../test/support/capabilities.js';
import { announced, record, settled } from '../../test/support/inspect.js';
import { click, press } from '../../test/support/user.js';
import '../ui-button/ui-button.js';
import './ui-popover.js';

async function opened() {
  const page = await fixture(
    '<p><ui-popover label="Share"><ui-button id="trigger" slot="trigger">Share</ui-button><button id="done" data-close>Done</button></ui-popover><button id="after">After</button></p>',
  );
  await settled();
  await click(page.querySelector('#trigger'));
  return page.firstElementChild;
}

describe('<ui-popover>', () => {
  it('opens as a named dialog that takes the focus, and tells its trigger', async () => {
    const popover = await opened();
    expect((await announced('dialog'))[0]).to.include({ name: 'Share', focused: true });
    const trigger = (await announced('button')).find(({ name }) => name === 'Share');
    expect(trigger.hasPopup).to.equal('dialog');
    if (can('announcing that a popup button is expanded')) expect(trigger.expanded).to.equal(true);
    expect(await violations(popover)).to.eql([]);
  });

  for (const [how, act, focus] of [
    ['Escape', () => press('Tab', 'Escape'), 'trigger'],
    ['its trigger', (popover) => click(popover.firstElementChild), 'trigger'],
    ['data-close', () => press('Tab', 'Enter'), 'trigger'],
    ['tabbing out', () => press('Tab', 'Tab'), 'after'],
    ['a click outside', (popover) => click(popover.nextElementSibling), 'after'],
  ]) {
    it(`is closed by ${how}, with the focus on #${focus}`, async () => {
      const popover = await opened();
      const events = record(popover, 'ui-open', 'ui-request-close', 'ui-close');
      await act(popover);
      await settled();
      expect([popover.open, events, document.activeElement.id]).to.eql([
        false,
        ['ui-request-close', 'ui-close'],
        focus,
      ]);
    });
  }
});
