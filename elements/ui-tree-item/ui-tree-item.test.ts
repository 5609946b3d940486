import { expect, fixture } from '@open-wc/testing';
import { violations } from '../../test/support/audit.js';
import { logged, part, record, settled, shownText } from '../../test/support/inspect.js';
import { click, press } from '../../test/support/user.js';
import '../ui-tree/ui-tree.js';

/** A lazy item, and the loads that it has asked for. */
async function lazy(isAwaited = true) {
  const tree = await fixture('<ui-tree label="Maps"><ui-tree-item lazy>Highlands</ui-tree-item></ui-tree>');
  const loads = [];
  tree.addEventListener('ui-load', ({ detail }) => {
    loads.push(Promise.withResolvers());
    if (isAwaited) detail.waitUntil(loads.at(-1).promise);
  });
  await settled();
  tree.firstChild.focus();
  return { tree, item: tree.firstChild, loads };
}

const addChild = (item) => item.insertAdjacentHTML('beforeend', '<ui-tree-item>Torridon</ui-tree-item>');

describe('<ui-tree-item>', () => {
  it('loads its children once, however often it is opened', async () => {
    const { tree, item, loads } = await lazy();
    const [own, outer] = [item, tree].map((target) => record(target, 'ui-open', 'ui-close'));
    await press('ArrowRight', 'ArrowLeft', 'ArrowRight');
    expect([item.matches(':state(loading)'), item.ariaBusy]).to.eql([true, 'true']);
    addChild(item);
    loads[0].resolve();
    await settled();
    expect([own, outer]).to.eql([['ui-open', 'ui-close', 'ui-open'], []]);
    await press('ArrowLeft', 'ArrowRight', 'ArrowRight');
    expect([loads.length, item.ariaBusy, document.activeElement.ariaLevel]).to.eql([1, null, '2']);
  });

  it('says that loading failed, and tries again by its button or by Enter', async () => {
    const { tree, item, loads } = await lazy();
    await press('ArrowRight');
    for (const retry of [() => click(part(item, 'retry')), () => press('Enter')]) {
      const warnings = await logged('warn', () => (loads.at(-1).reject(new Error('Offline')), settled()));
      expect([shownText(item), warnings.length]).to.eql(['Highlands Could not load. Try again', 1]);
      expect(await violations(tree)).to.eql([]);
      await retry();
      expect([item.matches(':state(loading)'), document.activeElement === item]).to.eql([true, true]);
    }
    expect(loads).to.have.length(3);
  });

  it('becomes a leaf when there turns out to be nothing under it', async () => {
    const { item, loads } = await lazy();
    await press('ArrowRight');
    loads[0].resolve();
    await settled();
    expect([item.ariaExpanded, !!part(item, 'toggle')]).to.eql([null, false]);
  });

  it('is loading until children come, where it is given no promise', async () => {
    const { item } = await lazy(false);
    await press('ArrowRight');
    expect(item.ariaBusy).to.equal('true');
    addChild(item);
    await settled();
    expect([item.ariaBusy, shownText(item)]).to.eql([null, 'Highlands Torridon']);
  });
});
