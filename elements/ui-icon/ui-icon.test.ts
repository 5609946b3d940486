import { expect, fixture } from '@open-wc/testing';
import { announced, eventually, logged, settled } from '../../test/support/inspect.js';
import { registerIcons } from './ui-icon.js';

const SQUARE = '<svg viewBox="0 0 8 8"><rect width="8" height="8"/></svg>';
const drawn = (icon) => icon.shadowRoot.querySelector('svg > *');

describe('<ui-icon>', () => {
  it('is decoration, unless it has a label', async () => {
    await fixture('<p><ui-icon name="search"></ui-icon><ui-icon name="check" label="Verified"></ui-icon></p>');
    expect((await announced('image')).map(({ name }) => name)).to.eql(['Verified']);
  });

  it('draws an icon whose set is registered later, in the colour of the text', async () => {
    const icon = await fixture('<ui-icon name="late:square" style="color: rgb(1, 2, 3)"></ui-icon>');
    registerIcons('late', { square: SQUARE });
    await settled();
    expect(getComputedStyle(drawn(icon)).fill).to.equal('rgb(1, 2, 3)');
  });

  it("asks a set's function once for each name, and ignores a slow old answer", async () => {
    const asked = [];
    let finish;
    registerIcons('lazy', (name) => {
      asked.push(name);
      return name === 'slow' ? new Promise((resolve) => (finish = resolve)) : Promise.resolve(SQUARE);
    });
    const row = await fixture('<p><ui-icon name="lazy:slow"></ui-icon><ui-icon name="lazy:slow"></ui-icon></p>');
    row.children[0].name = 'lazy:square';
    await settled();
    finish('<svg><circle r="4"/></svg>');
    await eventually(() => expect([...row.children].map((icon) => drawn(icon).localName)).to.eql(['rect', 'circle']));
    expect(asked).to.eql(['slow', 'square']);
  });

  it('warns once about a name that it cannot draw, and says why', async () => {
    const asked = [];
    registerIcons(
      'odd',
      (name) => (
        asked.push(name),
        name === 'page' ? '<!doctype html><p>Not found' : Promise.reject(new Error('offline'))
      ),
    );
    for (const [name, reason] of [
      ['serch', 'search'],
      ['odd:page', 'not a whole <svg>'],
      ['odd:gone', 'offline'],
      ['odd:../secret', 'no such icon'],
    ]) {
      const warnings = await logged('warn', async () => {
        (await fixture(`<ui-icon name="${name}"></ui-icon>`)).label = 'Again';
        await settled();
      });
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include(reason);
    }
    expect(asked).to.eql(['page', 'gone']);
  });

  it('mirrors in right-to-left text when asked to', async () => {
    const row = await fixture(
      '<p dir="rtl"><ui-icon name="chevron-right" mirror></ui-icon><ui-icon name="check"></ui-icon></p>',
    );
    expect([...row.children].map((icon) => getComputedStyle(icon).scale)).to.eql(['-1 1', 'none']);
  });
});
