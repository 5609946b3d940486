import { expect, fixture } from '@open-wc/testing';
import { announced, settled } from '../../test/support/inspect.js';
import '../ui-tabs/ui-tabs.js';

describe('<ui-tab>', () => {
  it('is announced as selected or disabled, and controls the panel that shows', async () => {
    const tabs = await fixture(`<ui-tabs>
      <ui-tab disabled>Photos</ui-tab><ui-tab>Route</ui-tab><ui-tab-panel>None</ui-tab-panel><ui-tab-panel>Long</ui-tab-panel>
    </ui-tabs>`);
    await settled();
    const [photos, route] = await announced('tab');
    expect(photos).to.include({ name: 'Photos', disabled: true, selected: false });
    expect(route).to.include({ name: 'Route', selected: true }).and.to.have.property('controls');
    expect(tabs.querySelector(':state(selected)').textContent).to.equal('Route');
  });
});
