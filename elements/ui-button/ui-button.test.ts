import { expect, fixture } from '@open-wc/testing';
import { announced, part, record, settled } from '../../test/support/inspect.js';
import { click, press } from '../../test/support/user.js';
import './ui-button.js';

async function inForm(markup) {
  const form = await fixture(`<form>${markup}</form>`);
  const sent = [];
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    sent.push(Object.fromEntries(new FormData(form, event.submitter)));
  });
  return { form, sent, button: form.querySelector('ui-button') };
}

describe('<ui-button>', () => {
  it('is clicked once by the pointer, Enter, Space and click()', async () => {
    const button = await fixture('<ui-button>Save</ui-button>');
    const clicks = record(button, 'click');
    await click(button);
    await press('Enter', 'Space');
    button.click();
    expect(clicks).to.have.length(4);
  });

  it('submits its form at once, with its own name and value, and leaves nothing behind', async () => {
    const { sent, button } = await inForm(
      '<input name="q" value="maps"><ui-button name="do" value="save">Save</ui-button>',
    );
    button.click();
    expect(sent).to.eql([{ q: 'maps', do: 'save' }]);
    expect(button.children).to.have.length(0);
  });

  it('does not submit when a listener anywhere cancels the click', async () => {
    const { sent, button } = await inForm('<ui-button>Save</ui-button>');
    document.addEventListener('click', (event) => event.preventDefault(), { once: true });
    await click(button);
    expect(sent).to.eql([]);
  });

  it('still submits when a listener only stops the click, or marks it as loading', async () => {
    const { sent, button } = await inForm('<ui-button>Save</ui-button>');
    button.addEventListener('click', (event) => {
      event.stopPropagation();
      button.loading = true;
    });
    await click(button);
    expect(sent).to.have.length(1);
  });

  it('respects validation, unless it has formnovalidate', async () => {
    const { sent, button } = await inForm('<input name="q" required><ui-button>Save</ui-button>');
    button.click();
    expect(sent).to.eql([]);
    button.toggleAttribute('formnovalidate');
    button.click();
    expect(sent).to.eql([{ q: '' }]);
  });

  it('is the default button for Enter in a native field', async () => {
    const { form, sent, button } = await inForm(
      '<input name="a"><input name="b"><ui-button name="do" value="go">Go</ui-button>',
    );
    const clicks = record(button, 'click');
    form.a.focus();
    await press('Enter');
    expect(sent).to.eql([{ a: '', b: '', do: 'go' }]);
    expect(clicks).to.have.length(1);
    button.disabled = true;
    await press('Enter');
    expect(sent).to.have.length(1);
  });

  it('resets, or does nothing, by its type', async () => {
    const { form, sent, button } = await inForm(
      '<input name="reset" value="a"><ui-button type="button">Undo</ui-button>',
    );
    form.elements.reset.value = 'b';
    await click(button);
    expect(form.elements.reset.value).to.equal('b');
    button.type = 'reset';
    await click(button);
    expect(form.elements.reset.value).to.equal('a');
    expect(sent).to.eql([]);
  });

  it('submits the form that its form attribute names', async () => {
    const page = await fixture('<div><form id="order"></form><ui-button form="order">Buy</ui-button></div>');
    const submits = record(page, 'submit');
    page.addEventListener('submit', (event) => event.preventDefault());
    await click(page.lastElementChild);
    expect(submits).to.have.length(1);
  });

  it('is disabled by a fieldset without changing its own attribute', async () => {
    const { form, sent, button } = await inForm('<fieldset disabled><ui-button>Save</ui-button></fieldset>');
    await click(button);
    button.click();
    expect([sent.length, button.disabled]).to.eql([0, false]);
    form.firstElementChild.disabled = false;
    await click(button);
    expect(sent).to.have.length(1);
  });

  it('keeps its width, name and focus while loading, and ignores clicks', async () => {
    const { form, sent, button } = await inForm('<ui-button>Save changes</ui-button>');
    const clicks = record(form, 'click');
    const width = button.offsetWidth;
    button.focus();
    button.loading = true;
    await press('Enter');
    await click(button);
    expect([clicks, sent, button.offsetWidth]).to.eql([[], [], width]);
    expect(document.activeElement === button).to.be.true;
    expect((await announced('button'))[0]).to.include({ name: 'Save changes', disabled: true });
  });

  it('is a link with href, and then never submits', async () => {
    const { sent, button } = await inForm('<ui-button href="#guide">Guide</ui-button>');
    await click(button);
    expect([location.hash, sent]).to.eql(['#guide', []]);
    expect((await announced('link'))[0].name).to.equal('Guide');
  });

  it('leads nowhere as a disabled link', async () => {
    const button = await fixture('<ui-button href="#nowhere" disabled>Guide</ui-button>');
    await click(button);
    expect(location.hash).not.to.equal('#nowhere');
    expect(part(button, 'button').hasAttribute('href')).to.be.false;
  });

  it('is square with a name and only an icon, and keeps its padding with words', async () => {
    const [icon, named, plain] = (
      await fixture(
        '<p><ui-button aria-label="Menu">≡</ui-button><ui-button aria-label="Delete map">Delete</ui-button><ui-button>Delete</ui-button></p>',
      )
    ).children;
    expect(icon.offsetWidth).to.equal(icon.offsetHeight);
    expect(named.offsetWidth).to.equal(plain.offsetWidth);
    icon.textContent = 'Delete';
    await settled();
    expect(icon.offsetWidth).to.equal(plain.offsetWidth);
  });

  for (const icon of [
    '<!--note--><svg width="16" height="16"><title>Close</title></svg>',
    '❤️',
    '<i aria-hidden="true">close</i>',
  ]) {
    it(`takes ${icon} for an icon`, async () => {
      const button = await fixture(`<ui-button aria-label="Close">${icon}</ui-button>`);
      expect(getComputedStyle(part(button, 'button')).paddingInlineStart).to.equal('4px');
    });
  }

  it('holds content that is positioned at its corner', async () => {
    const button = await fixture('<ui-button>Inbox<b style="position:absolute;right:0">3</b></ui-button>');
    const [outer, inner] = [button, button.lastChild].map((one) => one.getBoundingClientRect().right);
    expect(inner).to.be.closeTo(outer, 2);
  });

  it('passes ARIA on to the native button, and takes it back', async () => {
    const button = await fixture('<ui-button aria-label="Menu" aria-expanded="false">≡</ui-button>');
    button.setAttribute('aria-expanded', 'true');
    expect((await announced('button'))[0]).to.include({ name: 'Menu', expanded: true });
    expect(button.getAttribute('aria-expanded')).to.equal('true');
    button.removeAttribute('aria-label');
    await settled();
    expect((await announced('button'))[0].name).to.equal('≡');
  });
});
