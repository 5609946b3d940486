import { expect, fixture } from '@open-wc/testing';
import { violations } from '../../test/support/audit.js';
import { part } from '../../test/support/inspect.js';
import { press } from '../../test/support/user.js';
import './ui-drawer.js';

describe('<ui-drawer>', () => {
  for (const [attributes, touched] of [
    ['', 'top right bottom'],
    ['dir="rtl"', 'top bottom left'],
    ['placement="start"', 'top bottom left'],
    ['placement="top"', 'top right left'],
    ['placement="bottom"', 'right bottom left'],
  ]) {
    it(`touches the ${touched} edges with [${attributes}], and closes on Escape`, async () => {
      const drawer = await fixture(`<ui-drawer label="Filters" ${attributes} open>None yet.</ui-drawer>`);
      expect(await violations(drawer)).to.eql([]);
      const box = part(drawer, 'panel').getBoundingClientRect();
      const edges = { top: 0, right: innerWidth, bottom: innerHeight, left: 0 };
      expect(
        Object.keys(edges)
          .filter((edge) => Math.abs(box[edge] - edges[edge]) < 1)
          .join(' '),
      ).to.equal(touched);
      await press('Escape');
      expect(drawer.open).to.be.false;
    });
  }
});
