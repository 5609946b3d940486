import { expect, fixture } from '@open-wc/testing';
import { announced, settled } from '../../test/support/inspect.js';
import '../ui-tabs/ui-tabs.js';

describe('<ui-tab-panel>', () => {
  it('is named by its tab, and keeps a tabindex that it was given', async () => {
    const tabs = await fixture(`<ui-tabs value="kit">
      <ui-tab panel="route">Route</ui-tab><ui-tab panel="kit">What to bring</ui-tab>
      <ui-tab-panel name="kit" tabindex="-1">Boots</ui-tab-panel><ui-tab-panel name="route">Long</ui-tab-panel>
    </ui-tabs>`);
    await settled();
    expect((await announced('tabpanel')).map(({ name }) => name)).to.eql(['What to bring']);
    expect([...tabs.querySelectorAll('ui-tab-panel')].map(({ tabIndex }) => tabIndex)).to.eql([-1, 0]);
  });
});
