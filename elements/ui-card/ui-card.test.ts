import { expect, fixture } from '@open-wc/testing';
import './ui-card.js';

const block = (slot = '') => `<div slot="${slot}" style="height: 20px; width: 50px"></div>`;

/** The space above, between and below the children, inside the border. */
async function spaces(content, style = '') {
  const card = await fixture(`<ui-card style="${style}"> ${content} </ui-card>`);
  const { top, bottom } = card.getBoundingClientRect();
  const boxes = [...card.children].map((child) => child.getBoundingClientRect());
  return [...boxes, { top: bottom - 1 }].map((box, at) => box.top - (boxes[at - 1]?.bottom ?? top + 1));
}

describe('<ui-card>', () => {
  it('gives no room to a slot that is empty', async () => {
    expect(await spaces(block())).to.eql([24, 24]);
    expect(await spaces(block('header'))).to.eql([24, 24]);
    expect(await spaces(block('header') + block('footer'))).to.eql([24, 16, 24]);
    expect(await spaces(block('media') + block('header') + block() + block('footer'))).to.eql([0, 24, 16, 16, 24]);
  });

  it('follows the padding token down to nothing', async () => {
    expect(await spaces(block(), '--ui-card-padding: 0px')).to.eql([0, 0]);
  });

  it('keeps its footer at the bottom when it is stretched', async () => {
    expect((await spaces(block() + block('footer'), 'height: 300px')).at(-1)).to.equal(24);
  });
});
