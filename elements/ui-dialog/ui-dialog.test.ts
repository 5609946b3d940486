import { expect, fixture } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { Page, test } from '../../src/testing/page.js';
import { violations } from '../../test/support/audit.js';
import { can } from '../../test/support/capabilities.js';
import { harness } from '../../test/support/harness.js';
import { announced, eventually, focused, part, record, settled } from '../../test/support/inspect.js';
import { centreOf, click, compose, press } from '../../test/support/user.js';
import '../ui-button/ui-button.js';
import '../ui-input/ui-input.js';
import './ui-dialog.js';

const CONTENT =
  '<ui-button slot="trigger">Edit</ui-button><p>Some words to select.</p><ui-input id="name" label="Name"></ui-input><ui-button slot="footer" data-close="later">Later</ui-button>';
const clickOutside = () => sendMouse({ type: 'click', position: [4, 4] });

async function opened(attributes = '', content = CONTENT) {
  const dialog = await fixture(`<ui-dialog label="Edit route" ${attributes}>${content}</ui-dialog>`);
  await settled();
  await click(dialog.querySelector('[slot=trigger]'));
  await settled();
  for (const animation of dialog.shadowRoot.getAnimations()) animation.finish();
  return dialog;
}

describe('<ui-dialog>', () => {
  it('opens as a named modal, with the focus on its first control', async () => {
    // A screen reader is there before the dialog opens. Firefox's tree stays empty if it is first built behind a modal.
    expect(await announced('dialog')).to.eql([]);
    const dialog = await opened();
    expect((await announced('dialog'))[0]).to.include({ name: 'Edit route', modal: true });
    expect([document.activeElement.id, await violations(dialog)]).to.eql(['name', []]);
  });

  it('prefers autofocus, and starts a long text at its top', async () => {
    await opened('', `${CONTENT}<input id="wanted" aria-label="Wanted" autofocus>`);
    expect(document.activeElement.id).to.equal('wanted');
    await press('Escape');
    const long = await opened(
      '',
      `<button slot="trigger">Terms</button>${'<p>A clause.</p>'.repeat(80)}<a href="#end">End</a>`,
    );
    expect([focused(document) === part(long, 'body'), part(long, 'body').scrollTop]).to.eql([true, 0]);
  });

  for (const [how, reason, act, returnValue] of [
    ['Escape', 'escape', () => press('Escape'), ''],
    ['a click outside', 'outside', clickOutside, ''],
    ['its own button', 'button', (dialog) => click(part(dialog, 'close')), ''],
    ['a button with data-close', 'button', (dialog) => click(dialog.lastElementChild), 'later'],
  ]) {
    it(`asks before ${how} closes it, however often it is refused, and returns the focus`, async () => {
      const dialog = await opened();
      const events = record(dialog, 'ui-close');
      const reasons = [];
      dialog.addEventListener(
        'ui-request-close',
        (event) => reasons.push(event.detail.reason) < 4 && event.preventDefault(),
      );
      for (let turn = 0; turn < 3; turn++) await act(dialog);
      expect([dialog.open, events]).to.eql([true, []]);
      await act(dialog);
      expect([dialog.open, dialog.returnValue, events, reasons]).to.eql([
        false,
        returnValue,
        ['ui-close'],
        Array(4).fill(reason),
      ]);
      expect(document.activeElement.slot).to.equal('trigger');
    });
  }

  it('follows closedby', async () => {
    const dialog = await opened('closedby="none"');
    await press('Escape', 'Escape');
    dialog.closedBy = 'closerequest';
    await clickOutside();
    expect(dialog.open).to.be.true;
    await press('Escape');
    expect(dialog.open).to.be.false;
  });

  it('stays open when a drag starts or ends inside it, and during a composition', async () => {
    const dialog = await opened();
    const inside = centreOf(dialog.querySelector('p'));
    for (const [from, to] of [
      [inside, [4, 4]],
      [[4, 4], inside],
    ]) {
      await sendMouse({ type: 'move', position: from });
      await sendMouse({ type: 'down' });
      await sendMouse({ type: 'move', position: to });
      await sendMouse({ type: 'up' });
      // Or WebKit would start to drag the selected words.
      getSelection().removeAllRanges();
    }
    dialog.querySelector('ui-input').focus();
    if (can('an input method')) await compose('に', 'Escape');
    expect(dialog.open).to.be.true;
  });

  it('is closed by a valid form with method="dialog"', async () => {
    const dialog = await opened(
      '',
      '<button slot="trigger">Go</button><form method="dialog"><ui-input required></ui-input><ui-button value="save">Save</ui-button></form>',
    );
    await press('Enter');
    expect(dialog.open).to.be.true;
    await press('a', 'Enter');
    expect([dialog.open, dialog.returnValue]).to.eql([false, 'save']);
  });

  for (const [how, end] of [
    ['closed', (dialog) => dialog.close()],
    ['removed', (dialog) => dialog.remove()],
  ]) {
    it(`returns the focus into a shadow root when it is ${how}`, async () => {
      const page = await fixture('<div><p></p><ui-dialog label="Note"><input></ui-dialog></div>');
      const root = page.firstElementChild.attachShadow({ mode: 'open' });
      root.innerHTML = '<ui-button>Open</ui-button>';
      await settled();
      root.firstChild.focus();
      const opener = focused(document);
      page.lastElementChild.show();
      expect(focused(document).localName).to.equal('input');
      end(page.lastElementChild);
      expect(focused(document) === opener).to.be.true;
    });
  }

  it('stays open when it is moved', async () => {
    const dialog = await opened();
    dialog.parentNode.append(dialog);
    await settled();
    expect(dialog.shadowRoot.querySelector('dialog').matches(':modal')).to.be.true;
  });

  for (const [how, css] of [
    ['plain', ''],
    ['with a scrolling body', 'html, body { height: 100% } body { overflow: auto }'],
    ['with overflow on html', 'html { overflow-y: scroll }'],
  ]) {
    test(`holds a page still that is ${how}, and frees it when the last one is removed`, async () => {
      const markup = `<style>${css}</style><div style="height: 3000px"></div><ui-dialog label="One"></ui-dialog><ui-dialog label="Two"></ui-dialog>`;
      const page = await Page.start({ harness, markup });
      const [one, two] = page.all('ui-dialog');
      const place = () => JSON.stringify(page.main.getBoundingClientRect());
      page.window.scrollTo(0, 500);
      page.window.focus();
      const before = place();
      one.show();
      two.show();
      two.close();
      await press('PageDown', 'End');
      await new Promise((next) => requestAnimationFrame(() => requestAnimationFrame(next)));
      expect([place(), page.window.innerWidth - page.main.offsetWidth > 16]).to.eql([before, true]);
      one.remove();
      await press('PageDown');
      await eventually(() => expect(page.window.scrollY).to.be.above(500));
    });
  }
});
