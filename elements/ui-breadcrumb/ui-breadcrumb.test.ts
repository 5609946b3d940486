import { expect, fixture } from '@open-wc/testing';
import { announced, settled, shownText } from '../../test/support/inspect.js';
import './ui-breadcrumb.js';

const marks = (trail) => [...trail.children].map((step) => step.getAttribute('aria-current'));

describe('<ui-breadcrumb>', () => {
  it('is a named landmark whose separators are not read out', async () => {
    await fixture('<ui-breadcrumb><a href="/">Home</a><a href="/walks">Walks</a></ui-breadcrumb>');
    const found = [...(await announced('navigation')), ...(await announced('link'))];
    expect(found.map(({ name }) => name)).to.eql(['Breadcrumb', 'Home', 'Walks']);
  });

  it('is a list with an item for each step, as steps come and go', async () => {
    const trail = await fixture('<ui-breadcrumb><a href="/">Home</a><a href="/walks">Walks</a></ui-breadcrumb>');
    await settled();
    expect([(await announced('list')).length, (await announced('listitem')).length]).to.eql([1, 2]);
    trail.firstElementChild.remove();
    await settled();
    expect([(await announced('listitem')).length, shownText(trail)]).to.eql([1, 'Walks']);
  });

  it('marks the last step as the present page, as the trail grows', async () => {
    const trail = await fixture('<ui-breadcrumb><a href="/">Home</a></ui-breadcrumb>');
    trail.insertAdjacentHTML('beforeend', '<span>Walks</span>');
    await settled();
    expect(marks(trail)).to.eql([null, 'page']);
  });

  it('leaves the marking to a page that does its own', async () => {
    const trail = await fixture(
      '<ui-breadcrumb><a href="/">Home</a><a href="/w" aria-current="false">Walks</a></ui-breadcrumb>',
    );
    expect(marks(trail)).to.eql([null, 'false']);
  });
});
