import { expect, fixture } from '@open-wc/testing';
import { announced, part, record, settled } from '../../test/support/inspect.js';
import { click, holding, press } from '../../test/support/user.js';
import './ui-tree.js';

async function open(attributes = '') {
  const tree = await fixture(`<ui-tree label="Maps" ${attributes}>
    <ui-tree-item id="lakes" open>Lakes
      <ui-tree-item id="east">East</ui-tree-item>
      <ui-tree-item id="north" disabled>North</ui-tree-item>
      <ui-tree-item id="west">West <ui-tree-item id="pillar" value="p">Pillar</ui-tree-item></ui-tree-item>
    </ui-tree-item>
    <ui-tree-item id="coast">Coast <ui-tree-item id="cove">Cove</ui-tree-item></ui-tree-item>
  </ui-tree>`);
  await settled();
  return tree;
}

const item = (id) => document.getElementById(id);
const row = (id) => part(item(id), 'row');

async function visited(...keys) {
  const seen = [];
  for (const key of keys) {
    await press(key);
    seen.push(document.activeElement.id);
  }
  return seen.join(' ');
}

describe('<ui-tree>', () => {
  it('announces each item by its own label, with its level and state', async () => {
    await open();
    expect(
      (await announced('treeitem')).map(({ name, level, expanded }) => [name.trim(), level, expanded]).sort(),
    ).to.eql([
      ['Coast', 1, false],
      ['East', 2, undefined],
      ['Lakes', 1, true],
      ['North', 2, undefined],
      ['West', 2, false],
    ]);
    expect([item('west').ariaPosInSet, item('west').ariaSetSize]).to.eql(['3', '3']);
  });

  it('moves, opens and closes with the arrows, and is one tab stop', async () => {
    const tree = await open();
    item('lakes').focus();
    expect(
      await visited(
        'ArrowDown',
        'ArrowDown',
        'ArrowRight',
        'ArrowRight',
        'ArrowLeft',
        'ArrowLeft',
        'ArrowDown',
        'Home',
        'End',
      ),
    ).to.equal('east west west pillar west west coast lakes coast');
    expect([...tree.querySelectorAll('[tabindex="0"]')].map(({ id }) => id)).to.eql(['coast']);
  });

  it('turns its arrows in right-to-left', async () => {
    await open('dir="rtl"');
    item('lakes').focus();
    expect(await visited('ArrowLeft', 'ArrowRight')).to.equal('east lakes');
  });

  it('finds an item that shows by typing, and opens a level with *', async () => {
    await open();
    item('lakes').focus();
    expect(await visited('p', 'Home', 'w', 'Home', '*', 'End')).to.equal('lakes lakes west lakes lakes cove');
  });

  it('selects one item, and not by a click on the chevron or on a disabled one', async () => {
    const tree = await open();
    const events = record(tree, 'input', 'change');
    for (const target of [row('east'), row('north'), part(item('west'), 'toggle')]) await click(target);
    expect([tree.values, item('west').open]).to.eql([['East'], true]);
    await press('ArrowDown', 'Enter', 'Space');
    expect([tree.values, events.length]).to.eql([['p'], 4]);
    item('coast').selected = true;
    await settled();
    expect(tree.value).to.equal('Coast');
  });

  it('selects several by toggling, by Shift and by Ctrl+A', async () => {
    const tree = await open('selection="multiple"');
    await click(row('east'));
    await holding(['Shift'], () => click(row('coast')));
    expect(tree.values).to.eql(['East', 'West', 'Coast']);
    await press('Space', 'Home', 'Shift+ArrowDown');
    expect(tree.values).to.eql(['Lakes', 'East', 'West']);
    await press('Control+a');
    expect(tree.values).to.have.length(4);
  });

  it('selects a value whose item comes later', async () => {
    const tree = await open('value="Moor"');
    tree.insertAdjacentHTML('beforeend', '<ui-tree-item id="moor">Moor</ui-tree-item>');
    await settled();
    expect([item('moor').ariaSelected, item('moor').tabIndex]).to.eql(['true', 0]);
  });

  it('gives the focus to the parent of an item that goes or is closed away', async () => {
    for (const change of [() => item('east').remove(), () => (item('lakes').open = false)]) {
      const tree = await open();
      await click(row('east'));
      change();
      await settled();
      expect(document.activeElement.id).to.equal('lakes');
      tree.remove();
    }
  });
});
