import { expect, fixture } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { formContract } from '../../src/testing/index.js';
import { harness } from '../../test/support/harness.js';
import { announced, part, record } from '../../test/support/inspect.js';
import { centreOf, click, hover, press } from '../../test/support/user.js';
import './ui-rating.js';

const star = (rating, number) => part(rating, 'stars').children[number - 1];
const filled = (rating) => [...rating.shadowRoot.querySelectorAll('svg svg')].map((one) => +one.getAttribute('width'));

describe('<ui-rating>', () => {
  it('previews under the mouse, takes a click, and gives it back on a second', async () => {
    const rating = await fixture('<ui-rating></ui-rating>');
    const events = record(rating, 'input', 'change');
    await hover(star(rating, 2));
    expect([filled(rating), rating.value, events]).to.eql([[24, 24, 0, 0, 0], 0, []]);
    await click(star(rating, 4));
    expect([rating.value, events]).to.eql([4, ['input', 'change']]);
    await click(star(rating, 4));
    expect(rating.value).to.equal(0);
  });

  it('counts halves from the start of the line', async () => {
    const rating = await fixture('<ui-rating dir="rtl" halves></ui-rating>');
    const [x, y] = centreOf(star(rating, 2));
    await sendMouse({ type: 'click', position: [x + 5, y] });
    expect(rating.value).to.equal(1.5);
    await press('ArrowLeft');
    expect(rating.value).to.equal(2);
  });

  it('has the keys of a slider, and digits', async () => {
    const rating = await fixture('<ui-rating value="2.4"></ui-rating>');
    rating.focus();
    const seen = [];
    for (const key of ['ArrowRight', 'End', 'ArrowUp', 'ArrowDown', '2', '9', 'Home', 'ArrowLeft']) {
      await press(key);
      seen.push(rating.value);
    }
    expect(seen).to.eql([3, 5, 5, 4, 2, 5, 0, 0]);
  });

  it('is a picture with its score while it is read-only', async () => {
    const rating = await fixture('<ui-rating aria-label="Average" value="3.5" max="4" readonly></ui-rating>');
    await click(star(rating, 1));
    expect([rating.value, filled(rating), (await announced('image'))[0].name]).to.eql([
      3.5,
      [24, 24, 24, 12],
      'Average: 3.5 out of 4',
    ]);
  });
});

formContract(
  {
    markup: '<ui-rating></ui-rating>',
    fill: (rating) => (rating.value = 1),
    keys: ['ArrowUp'],
    submitted: ['1'],
    stored: 1,
  },
  harness,
);
