import { expect, fixture } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import { violations } from '../../test/support/audit.js';
import { can } from '../../test/support/capabilities.js';
import { announced, eventually, part, record, settled } from '../../test/support/inspect.js';
import { click, hover, press } from '../../test/support/user.js';
import '../ui-button/ui-button.js';
import '../ui-input/ui-input.js';
import './ui-tooltip.js';

async function around(control, text = 'Visible at once') {
  await resetMouse();
  const page = await fixture(
    `<p style="margin: 80px"><input aria-label="Before"><ui-tooltip text="${text}" delay="0">${control}</ui-tooltip></p>`,
  );
  await settled();
  return page.lastElementChild;
}

describe('<ui-tooltip>', () => {
  for (const [control, role] of [
    ['<button>Publish</button>', 'button'],
    ['<ui-button>Publish</ui-button>', 'button'],
    ['<ui-input label="Title"></ui-input>', 'textbox'],
  ]) {
    it(`describes ${control}, shows on keyboard focus, and goes on Escape and on leaving`, async () => {
      const tooltip = await around(control);
      tooltip.previousElementSibling.focus();
      await press('Tab');
      if (role === 'textbox' || can('announcing aria-description'))
        expect((await announced(role)).at(-1).description).to.equal('Visible at once');
      expect([tooltip.open, await violations(tooltip)]).to.eql([true, []]);
      await press('Escape');
      expect([tooltip.open, tooltip.contains(document.activeElement)]).to.eql([false, true]);
      await press('Shift+Tab', 'Tab', 'Shift+Tab');
      expect(tooltip.open).to.be.false;
    });
  }

  it('stays while the mouse crosses onto it, and goes when the mouse leaves or clicks', async () => {
    const tooltip = await around('<button>Publish</button>');
    const events = record(tooltip, 'ui-close');
    await hover(tooltip.firstElementChild);
    await eventually(() =>
      expect(part(tooltip, 'panel').getBoundingClientRect().bottom).to.be.below(
        tooltip.firstElementChild.getBoundingClientRect().top,
      ),
    );
    await hover(part(tooltip, 'panel'));
    expect([part(tooltip, 'panel').matches(':hover'), events]).to.eql([true, []]);
    await resetMouse();
    await eventually(() => expect(tooltip.open).to.be.false);
    await click(tooltip.firstElementChild);
    expect(tooltip.open).to.be.false;
  });

  it("does not repeat a control's name", async () => {
    await around('<ui-button aria-label="Edit">✎</ui-button>', 'Edit');
    expect((await announced('button'))[0]).not.to.have.property('description');
  });
});
