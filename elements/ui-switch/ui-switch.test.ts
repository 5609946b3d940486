import { expect, fixture } from '@open-wc/testing';
import { formContract } from '../../src/testing/index.js';
import { harness } from '../../test/support/harness.js';
import { announced, eventually, part } from '../../test/support/inspect.js';
import { click } from '../../test/support/user.js';
import './ui-switch.js';

describe('<ui-switch>', () => {
  it('is announced as a switch, by its content or its label', async () => {
    await fixture('<p><ui-switch checked>Alerts</ui-switch><ui-switch label="Sound"></ui-switch></p>');
    expect((await announced('switch')).map(({ name, checked }) => [name, checked])).to.eql([
      ['Alerts', 'true'],
      ['Sound', 'false'],
    ]);
  });

  it('moves its thumb towards the end of the line', async () => {
    const toggle = await fixture('<ui-switch dir="rtl">Alerts</ui-switch>');
    const position = () => part(toggle, 'thumb').getBoundingClientRect().x;
    const start = position();
    await click(part(toggle, 'control'));
    await eventually(() => expect(position()).to.equal(start - 16));
  });
});

formContract(
  {
    markup: '<ui-switch value="yes"></ui-switch>',
    fill: (toggle) => (toggle.checked = true),
    keys: ['Space'],
    submitted: ['yes'],
    stored: true,
  },
  harness,
);
