import { expect, fixture } from '@open-wc/testing';
import { announced, eventually, part, record } from '../../test/support/inspect.js';
import { click, press } from '../../test/support/user.js';
import './ui-tag.js';

describe('<ui-tag>', () => {
  it('has a button, named after its text, only when it is removable', async () => {
    await fixture('<p><ui-tag>Coastal</ui-tag><ui-tag removable>Dogs welcome</ui-tag></p>');
    expect((await announced('button')).map(({ name }) => name)).to.eql(['Remove Dogs welcome']);
  });

  it('asks for its removal by pointer and by key, unless it is disabled', async () => {
    const tag = await fixture('<ui-tag removable>Coastal</ui-tag>');
    const events = record(tag.parentNode, 'ui-remove');
    await click(part(tag, 'remove'));
    await press('Enter', 'Delete', 'Backspace');
    tag.disabled = true;
    await click(part(tag, 'remove'));
    expect([events.length, tag.isConnected]).to.eql([4, true]);
  });

  it('hands the focus to its neighbour when it is taken away', async () => {
    const list = await fixture(
      '<p><ui-tag removable>A</ui-tag><ui-tag removable>B</ui-tag><ui-tag removable>C</ui-tag></p>',
    );
    list.addEventListener('ui-remove', (event) => event.target.remove());
    list.children[1].focus();
    for (const next of ['C', 'A']) {
      await press('Delete');
      await eventually(() => expect(document.activeElement.textContent).to.equal(next));
    }
  });

  it('cuts a long text short, and keeps its button', async () => {
    const box = await fixture(`<p style="width: 120px"><ui-tag removable>${'Long '.repeat(30)}</ui-tag></p>`);
    expect([box.scrollWidth, part(box.firstChild, 'remove').offsetWidth]).to.eql([120, 24]);
  });
});
