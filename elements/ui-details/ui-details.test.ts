import { expect, fixture } from '@open-wc/testing';
import { Page, test } from '../../src/testing/page.js';
import { harness } from '../../test/support/harness.js';
import { eventually, part, record, settled } from '../../test/support/inspect.js';
import { click, press } from '../../test/support/user.js';
import './ui-details.js';

const EVENTS = ['ui-open', 'ui-request-close', 'ui-close'];
const one = (attributes = '') => `<ui-details summary="Dogs" ${attributes}><p>On a lead</p></ui-details>`;
const opened = (root) => [...root.querySelectorAll('p')].map((text) => text.checkVisibility());

describe('<ui-details>', () => {
  it('opens and closes by pointer and keys, with events that do not bubble', async () => {
    const details = await fixture(one());
    const [own, outer] = [record(details, ...EVENTS), record(details.parentNode, ...EVENTS)];
    await click(part(details, 'header'));
    expect([details.open, opened(details)]).to.eql([true, [true]]);
    await press('Enter', 'Space');
    expect([own, outer]).to.eql([[...EVENTS, 'ui-open'], []]);
  });

  it('keeps one of a name open, within one root', async () => {
    const box = await fixture(`<div>${one('name="q" open').repeat(2)}${one('open')}<div></div></div>`);
    const root = box.lastChild.attachShadow({ mode: 'open' });
    root.innerHTML = one('name="q" open');
    await settled();
    expect(opened(box)).to.eql([true, false, true]);
    await click(part(box.children[1], 'header'));
    expect([opened(box), opened(root)]).to.eql([[false, true, true], [true]]);
  });

  it('stays open when the page objects, also against a sibling', async () => {
    const box = await fixture(`<div>${one('name="q" open')}${one('name="q"')}</div>`);
    const reasons = [];
    box.firstChild.addEventListener(
      'ui-request-close',
      (event) => (reasons.push(event.detail.reason), event.preventDefault()),
    );
    for (const details of box.children) await click(part(details, 'header'));
    expect([opened(box), reasons]).to.eql([
      [true, false],
      ['button', 'sibling'],
    ]);
  });

  it('leaves a control in its summary alone', async () => {
    const details = await fixture('<ui-details><input slot="summary" type="checkbox" aria-label="All"></ui-details>');
    await click(details.firstChild);
    expect([details.firstChild.checked, details.open]).to.eql([true, false]);
  });

  test('opens when the browser reveals something inside it', async () => {
    const markup = `${one('name="q" open')}<ui-details name="q" summary="Rain"><p id="rain">We walk</p></ui-details>`;
    const page = await Page.start({ harness, markup });
    // A fragment is revealed by the same steps as a match of find-in-page.
    page.window.location.hash = 'rain';
    await eventually(() => expect(page.all('ui-details').map(({ open }) => open)).to.eql([false, true]));
  });

  test('works from a server with no script, and stays as the user left it', async () => {
    const page = await Page.open({ harness, markup: one() }, { mode: 'hydrated' });
    const [details] = page.all('ui-details');
    await click(part(details, 'header'));
    await page.wake('hydrated');
    expect([details.open, opened(details)]).to.eql([true, [true]]);
  });
});
