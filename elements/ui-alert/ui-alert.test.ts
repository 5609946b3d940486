import { expect, fixture } from '@open-wc/testing';
import { announced, part, record } from '../../test/support/inspect.js';
import { click } from '../../test/support/user.js';
import './ui-alert.js';

describe('<ui-alert>', () => {
  it('interrupts only for bad news', async () => {
    await fixture(
      `<div>${['info', 'success', 'warning', 'danger'].map((variant) => `<ui-alert variant="${variant}">News</ui-alert>`).join('')}</div>`,
    );
    expect([(await announced('status')).length, (await announced('alert')).length]).to.eql([2, 2]);
  });

  it('hides when it is closed, unless the page objects', async () => {
    const alert = await fixture('<ui-alert closable>News</ui-alert>');
    const events = record(alert, 'ui-close');
    alert.addEventListener('ui-request-close', (event) => event.preventDefault(), { once: true });
    await click(part(alert, 'close'));
    expect(alert.hidden).to.be.false;
    await click(part(alert, 'close'));
    expect([alert.hidden, events]).to.eql([true, ['ui-close']]);
  });
});
