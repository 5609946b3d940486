import { expect, fixture } from '@open-wc/testing';
import { engine } from '../../test/support/capabilities.js';
import { announced, eventually, part } from '../../test/support/inspect.js';
import { click } from '../../test/support/user.js';
import '../ui-select/ui-select.js';

describe('<ui-option-group>', () => {
  const open = (attributes = '') =>
    fixture(`<ui-select open>
      <ui-option-group label="North" ${attributes}><ui-option>Porto</ui-option></ui-option-group>
    </ui-select>`);

  it('is announced by its label, as that changes', async () => {
    const select = await open();
    select.firstElementChild.label = 'Norte';
    // The other engines call a popover a group, whatever its role says.
    const groups = engine === 'chromium' ? ['Norte'] : ['', 'Norte'];
    await eventually(async () => expect((await announced('group')).map(({ name }) => name)).to.eql(groups));
  });

  it('disables its options, and leaves their own attribute alone', async () => {
    const select = await open('disabled');
    await click(part(select, 'option'));
    expect([select.value, select.open, select.options[0].disabled]).to.eql(['', true, false]);
    expect((await announced('option'))[0]).to.include({ name: 'Porto', disabled: true });
  });
});
