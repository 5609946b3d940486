import { expect, fixture } from '@open-wc/testing';
import { eventually, part, shownText } from '../../test/support/inspect.js';
import '../ui-select/ui-select.js';

describe('<ui-option>', () => {
  it('shows its text as it changes, or its label', async () => {
    const select = await fixture('<ui-select><ui-option value="1" selected>One</ui-option></ui-select>');
    select.options[0].firstChild.data = 'Um';
    await eventually(() => expect(shownText(select)).to.equal('Um'));
    select.options[0].label = '<b>Eins</b>';
    expect(shownText(select)).to.equal('<b>Eins</b>');
  });

  it('is left out of the list while hidden, and can still be the value', async () => {
    const select = await fixture(
      '<ui-select open><ui-option hidden selected>One</ui-option><ui-option>Two</ui-option></ui-select>',
    );
    expect([select.value, shownText(part(select, 'listbox'))]).to.eql(['One', 'Two']);
    select.options[0].hidden = false;
    await eventually(() => expect(shownText(part(select, 'listbox'))).to.equal('One Two'));
  });
});
