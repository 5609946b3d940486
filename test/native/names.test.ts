import { expect, fixture, waitUntil } from '@open-wc/testing';
import '../../elements/index.generated.js';

const nameOf = (host) => host.shadowRoot.querySelector('#control, [part=button]').getAttribute('aria-label');

for (const tag of ['ui-input', 'ui-checkbox', 'ui-slider']) {
  describe(`the name of <${tag}>`, () => {
    it('follows the text of its label', async () => {
      const root = await fixture(`<div><label for="a">Town</label><${tag} id="a"></${tag}></div>`);
      await waitUntil(() => nameOf(root.lastChild) === 'Town');
      root.firstChild.firstChild.data = 'Ort';
      await waitUntil(() => nameOf(root.lastChild) === 'Ort');
    });

    it('comes from a later label by the time it has focus', async () => {
      const root = await fixture(`<div><${tag} id="a"></${tag}></div>`);
      root.insertAdjacentHTML('afterbegin', '<label for="a">Town</label>');
      root.lastChild.focus();
      expect(nameOf(root.lastChild)).to.equal('Town');
    });

    it('gives way to aria-label, and comes back without it', async () => {
      const root = await fixture(`<div><label for="a">Town</label><${tag} id="a"></${tag}></div>`);
      const host = root.lastChild;
      for (const remove of [() => host.removeAttribute('aria-label'), () => (host.ariaLabel = null)]) {
        host.ariaLabel = 'City';
        expect([nameOf(host), host.ariaLabel]).to.eql(['City', 'City']);
        remove();
        expect([nameOf(host), host.ariaLabel]).to.eql(['Town', null]);
      }
    });
  });
}
