import { expect, fixture } from '@open-wc/testing';
import { store } from '../../src/store/index.js';
import { formContract } from '../../src/testing/index.js';
import { Page, test } from '../../src/testing/page.js';
import { harness } from '../../test/support/harness.js';
import { part, record } from '../../test/support/inspect.js';
import { press, type } from '../../test/support/user.js';
import './ui-textarea.js';

describe('<ui-textarea>', () => {
  it('takes Enter as a new line, and is submitted and reset with its form', async () => {
    const form = await fixture('<form><ui-textarea name="note" value="Dear"></ui-textarea></form>');
    const field = form.firstElementChild;
    const submits = record(form, 'submit');
    field.focus();
    await press('End', 'Enter', 'A');
    expect([new FormData(form).get('note'), submits]).to.eql(['Dear\nA', []]);
    form.reset();
    expect(field.value).to.equal('Dear');
  });

  it('grows and shrinks with its lines, and never scrolls meanwhile', async () => {
    const field = await fixture('<ui-textarea rows="2"></ui-textarea>');
    const control = part(field, 'textarea');
    const start = field.offsetHeight;
    field.focus();
    await type('one\ntwo');
    expect(field.offsetHeight).to.equal(start);
    await press('Enter');
    expect(field.offsetHeight).to.equal(start + 24);
    field.value = 'a long sentence '.repeat(60) + 'x'.repeat(400);
    expect(control.scrollHeight).to.equal(control.clientHeight);
    field.value = '';
    expect(field.offsetHeight).to.equal(start);
  });

  it('scrolls from its maximum height on, and never grows sideways', async () => {
    const row = await fixture(
      '<div style="display: flex; --ui-textarea-max-height: 120px"><ui-textarea></ui-textarea></div>',
    );
    const field = row.firstElementChild;
    const width = field.offsetWidth;
    field.value = 'a long sentence '.repeat(200);
    expect([part(field, 'textarea').offsetHeight, field.offsetWidth]).to.eql([120, width]);
  });

  it('applies length limits to what is typed', async () => {
    const field = await fixture('<ui-textarea minlength="3" maxlength="4"></ui-textarea>');
    field.focus();
    await type('ab');
    expect(field.validity.tooShort).to.be.true;
    await type('cdef');
    expect([field.value, field.validity.valid]).to.eql(['abcd', true]);
  });

  it('is bound both ways', async () => {
    store.note = 'Dear';
    const field = await fixture('<ui-textarea bind="note"></ui-textarea>');
    field.focus();
    await press('End', '!');
    expect(store.note).to.equal('Dear!');
  });

  test('shows its text before any script has run', async () => {
    const page = await Page.open(
      { harness, markup: '<ui-textarea value="Dear Ada"></ui-textarea>' },
      { mode: 'hydrated' },
    );
    const box = part(page.all('ui-textarea')[0], 'field');
    const { content, visibility } = getComputedStyle(box, '::after');
    // Firefox gives `attr()` back as it was written.
    const text = content.replace('attr(data-text)', box.dataset.text);
    expect([text.includes('Dear Ada'), visibility]).to.eql([true, 'visible']);
  });
});

formContract(
  {
    markup: '<ui-textarea></ui-textarea>',
    fill: (field) => (field.value = 'a\nb'),
    keys: ['a', 'Enter', 'b'],
    submitted: ['a\nb'],
    stored: 'a\nb',
  },
  harness,
);
