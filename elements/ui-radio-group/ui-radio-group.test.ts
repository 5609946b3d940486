import { expect, fixture } from '@open-wc/testing';
import { store } from '../../src/store/index.js';
import { formContract } from '../../src/testing/index.js';
import { harness } from '../../test/support/harness.js';
import { announced } from '../../test/support/inspect.js';
import './ui-radio-group.js';

const RADIOS = '<ui-radio value="1">Easy</ui-radio><div><ui-radio value="2">Fast</ui-radio></div>';

describe('<ui-radio-group>', () => {
  it('is announced with its label, hint and need', async () => {
    await fixture(`<ui-radio-group label="Pace" hint="On the flat" required>${RADIOS}</ui-radio-group>`);
    expect((await announced('radiogroup'))[0]).to.include({ name: 'Pace', description: 'On the flat', required: true });
  });

  it('starts and resets at its value attribute', async () => {
    const form = await fixture(`<form><ui-radio-group value="2">${RADIOS}</ui-radio-group></form>`);
    const group = form.firstElementChild;
    group.value = '1';
    form.reset();
    expect(group.value).to.equal('2');
  });

  it('keeps a value for radio buttons that come late or are drawn afresh, and leaves the store as it is', async () => {
    store.pace = 2;
    const group = await fixture('<ui-radio-group bind="pace"></ui-radio-group>');
    expect(group.value).to.equal('');
    group.innerHTML = RADIOS;
    expect([group.value, store.pace]).to.eql(['2', 2]);
    group.firstElementChild.click();
    group.innerHTML = RADIOS;
    expect([group.value, store.pace]).to.eql(['1', '1']);
  });
});

formContract(
  {
    markup: `<ui-radio-group>${RADIOS}</ui-radio-group>`,
    fill: (group) => (group.value = '2'),
    keys: ['ArrowDown'],
    submitted: ['2'],
    stored: '2',
  },
  harness,
);
