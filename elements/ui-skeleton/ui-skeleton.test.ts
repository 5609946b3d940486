import { expect, fixture } from '@open-wc/testing';
import './ui-skeleton.js';

describe('<ui-skeleton>', () => {
  it('is as tall as the lines of text that it stands for, and ends on a short one', async () => {
    const skeleton = await fixture('<ui-skeleton lines="3" style="font: 20px/30px serif; width: 200px"></ui-skeleton>');
    const widths = [...skeleton.shadowRoot.children].map((line) => line.offsetWidth);
    expect([skeleton.offsetHeight, widths]).to.eql([90, [200, 200, 120]]);
  });

  it('stays a circle at any width', async () => {
    const skeleton = await fixture('<ui-skeleton shape="circle" lines="3" style="width: 80px"></ui-skeleton>');
    expect([skeleton.offsetHeight, skeleton.shadowRoot.children.length]).to.eql([80, 1]);
  });
});
