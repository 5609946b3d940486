// Needs a whole Chrome: the headless shell that `npm test` may fall back on has no autofill.
import { expect, fixture } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import '../../elements/ui-input/ui-input.js';
import { store } from '../../src/store/index.js';
import { eventually } from '../support/inspect.js';

const FORM = `<form>
  <ui-input label="Name" name="name" autocomplete="name" bind="buyer"></ui-input>
  <ui-input label="Email" name="email" autocomplete="email" required></ui-input>
  <ui-input label="Town" name="town" autocomplete="address-level2"></ui-input>
</form>`;

describe('autofill', () => {
  it("by the browser reaches the form's data, its validity and the store", async () => {
    const form = await fixture(FORM);
    const address = { NAME_FULL: 'Ada Lovelace', EMAIL_ADDRESS: 'ada@example.org', ADDRESS_HOME_CITY: 'London' };
    const field = "document.querySelector('ui-input').shadowRoot.querySelector('input')";
    form.elements.name.focus();
    // The browser looks at a new form in its own time.
    await eventually(async () => {
      if (!store.buyer) await executeServerCommand('autofill', { field, address });
      expect([...new FormData(form).values()]).to.eql(Object.values(address));
    });
    expect([form.checkValidity(), store.buyer]).to.eql([true, 'Ada Lovelace']);
  });
});
