import { expect, fixture } from '@open-wc/testing';
import { announced, settled } from '../../test/support/inspect.js';
import { click } from '../../test/support/user.js';
import '../ui-radio-group/ui-radio-group.js';

describe('<ui-radio>', () => {
  it('is announced with its content, hint and state', async () => {
    await fixture('<ui-radio-group><ui-radio hint="Tomorrow" checked>Courier</ui-radio></ui-radio-group>');
    expect((await announced('radio'))[0]).to.include({ name: 'Courier', description: 'Tomorrow', checked: 'true' });
  });

  it('brings the checked property that it had before it joined a group', async () => {
    const group = await fixture('<ui-radio-group><ui-radio value="a" checked></ui-radio></ui-radio-group>');
    group.append(Object.assign(document.createElement('ui-radio'), { value: 'b', checked: true }));
    expect(group.value).to.equal('b');
    await settled();
    expect([...group.children].map((radio) => radio.matches(':state(checked)'))).to.eql([false, true]);
  });

  it('is not chosen through a link in its label', async () => {
    const group = await fixture(
      '<ui-radio-group><ui-radio>Post (<a href="#prices">prices</a>)</ui-radio></ui-radio-group>',
    );
    await click(group.querySelector('a'));
    expect([group.value, location.hash]).to.eql(['', '#prices']);
  });
});
