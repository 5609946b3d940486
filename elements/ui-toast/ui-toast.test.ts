import { expect, fixture } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import { violations } from '../../test/support/audit.js';
import { announced, eventually, part, shownText } from '../../test/support/inspect.js';
import { click, hover, press } from '../../test/support/user.js';
import '../ui-dialog/ui-dialog.js';
import { toast } from './ui-toast.js';

async function shown(message, options) {
  const element = toast(message, { duration: 0, ...options });
  await eventually(() => expect(part(element, 'panel').matches(':popover-open')).to.be.true);
  return element;
}

describe('<ui-toast>', () => {
  afterEach(async () => {
    for (const element of document.querySelectorAll('ui-toast')) element.close();
    await resetMouse();
  });

  it('puts its message, as text, into a live region that was there first', async () => {
    const element = toast('<b>Saved</b>', { variant: 'danger', duration: 0 });
    await element.updateComplete;
    expect(element.shadowRoot.querySelector('[role=alert]').children).to.have.length(0);
    await eventually(() => expect(shownText(element)).to.equal('<b>Saved</b>'));
    expect([(await announced('alert')).length, await violations(element)]).to.eql([1, []]);
  });

  it('goes by itself, or before it has come', async () => {
    const [brief, withdrawn] = [toast('Saved', { duration: 100 }), toast('Saving')];
    withdrawn.close();
    expect(withdrawn.isConnected).to.be.false;
    await eventually(() => expect(brief.isConnected).to.be.false);
  });

  for (const [what, attend, leave] of [
    ['mouse', (element) => hover(part(element, 'panel')), () => resetMouse()],
    ['focus', (element) => part(element, 'close').focus(), (element) => part(element, 'close').blur()],
  ]) {
    it(`waits while the ${what} is on it`, async () => {
      const element = await shown('Saved');
      await attend(element);
      element.duration = 100;
      // Several of its ticks.
      await new Promise((next) => setTimeout(next, 400));
      expect(element.open).to.be.true;
      await leave(element);
      await eventually(() => expect(element.isConnected).to.be.false);
    });
  }

  it('stacks without overlapping', async () => {
    const [first, second] = [await shown('One'), await shown('Two '.repeat(30))];
    const box = (element) => part(element, 'panel').getBoundingClientRect();
    await eventually(() => expect(box(first).bottom).to.be.at.most(box(second).top));
  });

  for (const markup of ['<ui-dialog label="Edit"><input></ui-dialog>', '<dialog><input></dialog>']) {
    it(`can be used above ${markup}, opened before or after it, and outlives it`, async () => {
      const dialog = await fixture(markup);
      let undone = 0;
      const early = await shown('Deleted', { action: { label: 'Undo', run: () => undone++ } });
      (dialog.showModal ?? dialog.show).call(dialog);
      const late = await shown('Saved');
      await eventually(async () => {
        if (early.isConnected) await click(early.querySelector('button'));
        expect(undone).to.equal(1);
      });
      expect(dialog.open).to.be.true;
      dialog.remove();
      await eventually(() =>
        expect([late.parentNode === document.body, part(late, 'panel').matches(':popover-open')]).to.eql([true, true]),
      );
    });
  }

  it('takes Escape for itself while it has the focus, and gives the focus back', async () => {
    const dialog = await fixture('<ui-dialog label="Edit" open><input></ui-dialog>');
    const element = await shown('Saved');
    part(element, 'close').focus();
    await press('Escape');
    expect([element.isConnected, dialog.open, document.activeElement.localName]).to.eql([false, true, 'input']);
  });
});
