import { expect, fixture } from '@open-wc/testing';
import { Page, test } from '../../src/testing/page.js';
import { harness } from '../../test/support/harness.js';
import { logged } from '../../test/support/inspect.js';
import './ui-grid.js';

/** Each child's start and width in a grid of some width. */
function places(grid, width) {
  grid.style.cssText += `; width: ${width}px; max-width: none`;
  const { left } = grid.getBoundingClientRect();
  return [...grid.children].map((child) => {
    const box = child.getBoundingClientRect();
    return child.checkVisibility() ? [Math.round(box.left - left), Math.round(box.width)] : 'hidden';
  });
}

describe('<ui-grid>', () => {
  it('takes spans, offsets and gaps from its own width', async () => {
    const grid = await fixture(`<ui-grid gap="0" gap-l="5">
      <div span="24" span-m="12" offset-l="6">A</div><div span-m="6">B</div>
    </ui-grid>`);
    expect(places(grid, 400)).to.eql([
      [0, 400],
      [0, 400],
    ]);
    expect(places(grid, 720)).to.eql([
      [0, 360],
      [360, 180],
    ]);
    expect(places(grid, 1176)).to.eql([
      [300, 576],
      [900, 276],
    ]);
  });

  it('keeps 24 columns on one row at any width', async () => {
    const grid = await fixture(`<ui-grid gap="1">${'<div span="1">.</div>'.repeat(24)}</ui-grid>`);
    for (let width = 300; width < 330; width += 0.7) expect(places(grid, width).at(-1)[0]).to.be.above(280);
  });

  it('hides a child with a span of 0, until a wider span shows it', async () => {
    const grid = await fixture('<ui-grid><p span="0" span-m="24" span-xl="0">A</p></ui-grid>');
    expect([500, 1000, 1200].map((width) => places(grid, width)[0])).to.eql(['hidden', [0, 1000], 'hidden']);
  });

  it('does not pass a span on to a grid inside it, and mirrors in right-to-left', async () => {
    const grid = await fixture(`<ui-grid gap="0" dir="rtl">
      <ui-grid span="12" offset="3"><p>A</p></ui-grid>
    </ui-grid>`);
    expect(places(grid, 480)).to.eql([[180, 240]]);
    expect(grid.querySelector('p').offsetWidth).to.equal(240);
  });

  it('never overflows 320 px, whatever the gap', async () => {
    const grid = await fixture(`<ui-grid style="width: 320px">
      ${'<div span="1"></div>'.repeat(24)}<div span="1" offset="23"></div><div offset="12">A</div>
    </ui-grid>`);
    for (const gap of ['0px', '3rem', '400px']) {
      grid.style.setProperty('--ui-grid-gap', gap);
      expect(grid.scrollWidth, gap).to.equal(320);
    }
  });

  it('warns once of a span that it cannot use, and gives that child the whole row', async () => {
    let grid;
    const warnings = await logged(
      'warn',
      async () => (grid = await fixture('<ui-grid><p span-m="30">A</p></ui-grid>')),
    );
    expect(warnings).to.eql(['<p>: span-m="30" is not valid. Use a whole number from 0 to 24 in a <ui-grid>.']);
    expect(places(grid, 800)).to.eql([[0, 800]]);
  });

  test('is laid out from a server, with no script', async () => {
    const markup = '<ui-grid gap="0"><p span-m="6" offset-m="12">A</p></ui-grid>';
    const page = await Page.open({ harness, markup }, { mode: 'hydrated' });
    expect(places(page.all('ui-grid')[0], 720)).to.eql([[360, 180]]);
  });
});
