import { expect, fixture } from '@open-wc/testing';
import { snapshot, store } from '../../src/store/index.js';
import { formContract } from '../../src/testing/index.js';
import { Page, test } from '../../src/testing/page.js';
import { harness } from '../../test/support/harness.js';
import { announced, part, record } from '../../test/support/inspect.js';
import { click, holding, press } from '../../test/support/user.js';
import './ui-checkbox.js';

describe('<ui-checkbox>', () => {
  it('is announced by its content, with its hint and its mixed state', async () => {
    await fixture('<ui-checkbox hint="Three of five" indeterminate>All <b>routes</b></ui-checkbox>');
    expect((await announced('checkbox'))[0]).to.include({
      name: 'All routes',
      description: 'Three of five',
      checked: 'mixed',
    });
  });

  it('is clicked once through its label, but not through a link in it', async () => {
    const box = await fixture('<ui-checkbox><b>I accept</b> the <span><a href="#terms">terms</a></span></ui-checkbox>');
    const events = record(box, 'click', 'change');
    await click(box.querySelector('b'));
    expect([box.checked, events]).to.eql([true, ['click', 'change']]);
    await click(box.querySelector('a'));
    expect([box.checked, location.hash]).to.eql([true, '#terms']);
  });

  it('is clicked once through its plain text, and takes the focus without a ring', async () => {
    const row = await fixture('<p><ui-checkbox>Send me the newsletter</ui-checkbox></p>');
    const [box] = row.children;
    const events = record(row, 'click', 'input', 'change');
    await click(part(box, 'label'));
    expect([box.checked, events]).to.eql([true, ['click', 'input', 'change']]);
    expect([document.activeElement, part(box, 'control').matches(':focus-visible')]).to.eql([box, false]);
  });

  it('stays as it is when a click on its text is cancelled, or it is disabled', async () => {
    const row = await fixture(
      '<p><ui-checkbox onclick="return false">Lunch</ui-checkbox><ui-checkbox disabled>Dinner</ui-checkbox></p>',
    );
    const events = record(row, 'click', 'change');
    for (const box of row.children) await click(part(box, 'label'));
    expect([[...row.children].map((box) => box.checked), events]).to.eql([[false, false], ['click']]);
  });

  it('is clicked once through its text inside a label of the page', async () => {
    const label = await fixture('<label>Extras <ui-checkbox>Breakfast</ui-checkbox></label>');
    const [box] = label.children;
    const events = record(box, 'click', 'change');
    await click(part(box, 'label'));
    expect([box.checked, events]).to.eql([true, ['click', 'change']]);
  });

  it('takes a Shift-click on its text as one click, also for a capturing listener, and selects nothing', async () => {
    const row = await fixture('<p><ui-checkbox>Lunch</ui-checkbox><ui-checkbox>Dinner</ui-checkbox></p>');
    const [first, second] = row.children;
    let clicks = 0;
    row.addEventListener('click', () => clicks++, true);
    await click(part(first, 'label'));
    await holding(['Shift'], () => click(part(second, 'label')));
    expect([first.checked, second.checked, clicks, String(getSelection())]).to.eql([true, true, 2, '']);
  });

  it('keeps its keys when a page hides its box', async () => {
    const row = await fixture(
      '<p><style>ui-checkbox::part(control){display:none}</style><ui-checkbox>Tea</ui-checkbox></p>',
    );
    row.lastChild.focus();
    await press('Space');
    expect(row.lastChild.checked).to.equal(true);
  });

  it("lets Vue's v-model assign its type, which stays checkbox", async () => {
    const box = await fixture('<ui-checkbox>Breakfast</ui-checkbox>');
    box.type = 'radio';
    expect(box.type).to.equal('checkbox');
  });

  it('shares a list in the store with others', async () => {
    store.days = [1];
    const row = await fixture(
      '<p><ui-checkbox bind="days" value="1"></ui-checkbox><ui-checkbox bind="days" value="2"></ui-checkbox></p>',
    );
    const [first, second] = row.children;
    await click(second);
    await click(first);
    expect(snapshot(store.days)).to.eql([2]);
    store.days.push(1);
    expect([first.checked, second.checked]).to.eql([true, true]);
  });

  it('leaves the store alone when its click is cancelled', async () => {
    const box = await fixture('<ui-checkbox bind="agreed" onclick="return false"></ui-checkbox>');
    await click(box);
    expect([box.checked, store.agreed]).to.eql([false, undefined]);
  });

  test('keeps a click that came before hydration', async () => {
    const page = await Page.open(
      { harness, markup: '<ui-checkbox bind="agreed">Agree</ui-checkbox>' },
      { mode: 'hydrated' },
    );
    const [box] = page.all('ui-checkbox');
    await click(part(box, 'control'));
    await page.wake('hydrated');
    expect([box.checked, (await page.import('store')).store.agreed]).to.eql([true, true]);
  });

  test('submits on Enter when it got the focus before hydration', async () => {
    const page = await Page.open(
      { harness, markup: '<form><ui-checkbox>Agree</ui-checkbox><button>Send</button></form>' },
      { mode: 'hydrated' },
    );
    const form = page.main.querySelector('form');
    form.addEventListener('submit', (event) => event.preventDefault());
    const events = record(form, 'submit');
    await click(part(page.all('ui-checkbox')[0], 'control'));
    await page.wake('hydrated');
    await press('Enter');
    await page.until(() => events.length);
    expect(events).to.eql(['submit']);
  });

  it('fires change although the page keeps the focus and the click from it', async () => {
    const row = await fixture('<div><ui-checkbox>Agree</ui-checkbox></div>');
    for (const type of ['focus', 'click']) row.addEventListener(type, (event) => event.stopPropagation(), true);
    const events = record(row, 'input', 'change');
    await click(part(row.firstChild, 'control'));
    expect([row.firstChild.checked, events]).to.eql([true, ['input', 'change']]);
  });

  it('answers a dispatched click before it has ever been in a page', () => {
    const box = document.createElement('ui-checkbox');
    box.dispatchEvent(new MouseEvent('click'));
    expect(box.checked).to.equal(true);
  });
});

formContract(
  {
    markup: '<ui-checkbox></ui-checkbox>',
    fill: (box) => (box.checked = true),
    keys: ['Space'],
    submitted: ['on'],
    stored: true,
  },
  harness,
);
