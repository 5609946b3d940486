import { expect, fixture } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { formContract } from '../../src/testing/index.js';
import { harness, renderOnServer } from '../../test/support/harness.js';
import { announced, part, record } from '../../test/support/inspect.js';
import { centreOf, press } from '../../test/support/user.js';
import './ui-slider.js';

/** The point of the track that stands for a share of it, as the eye sees it. */
function along(slider, share) {
  const { x, width } = slider.shadowRoot.querySelector('svg').getBoundingClientRect();
  return [Math.round(x + width * (slider.dir === 'rtl' ? 1 - share : share)), centreOf(part(slider, 'thumb'))[1]];
}

async function drag(slider, from, to) {
  await sendMouse({ type: 'move', position: along(slider, from) });
  await sendMouse({ type: 'down' });
  await sendMouse({ type: 'move', position: along(slider, to) });
  await sendMouse({ type: 'up' });
}

describe('<ui-slider>', () => {
  for (const dir of ['ltr', 'rtl']) {
    it(`moves the nearer thumb to a press, draws it there, and stops it at the other, in ${dir}`, async () => {
      const slider = await fixture(`<ui-slider dir="${dir}" value="20,60" range></ui-slider>`);
      await drag(slider, 0.35, 0.35);
      await drag(slider, 0.5, 0.8);
      expect(slider.values).to.eql([35, 80]);
      expect(centreOf(part(slider, 'thumb'))[0]).to.be.closeTo(along(slider, 0.35)[0], 1);
      await drag(slider, 0.35, 1);
      expect(slider.values).to.eql([80, 80]);
      await drag(slider, 0.795, 0.1);
      expect(slider.values[1]).to.equal(80);
      expect(slider.values[0]).to.be.closeTo(10, 1);
    });
  }

  it('has a stop for each thumb, and fires nothing for one that cannot move', async () => {
    const slider = await fixture('<ui-slider value="49 50" range></ui-slider>');
    const events = record(slider, 'input', 'change');
    slider.focus();
    await press('ArrowRight', 'ArrowRight', 'Tab', 'Home', 'End');
    expect([slider.value, events]).to.eql(['50,100', ['input', 'change', 'input', 'change']]);
  });

  it('puts a range in order and inside its track', async () => {
    const slider = await fixture('<ui-slider min="10" step="5" range></ui-slider>');
    expect(slider.values).to.eql([10, 100]);
    slider.values = [400, 22];
    expect(slider.values).to.eql([20, 100]);
  });

  it('names its thumbs, and words their values', async () => {
    const slider = await fixture('<ui-slider label="Price" value="20,60" range></ui-slider>');
    slider.format = (euros) => `€${euros}`;
    expect((await announced('slider')).map(({ name }) => name)).to.eql(['Price, minimum', 'Price, maximum']);
    expect([part(slider, 'value').textContent, slider.shadowRoot.querySelector('input').ariaValueText]).to.eql([
      '€20 – €60',
      '€20',
    ]);
  });

  it('is drawn at its value by a server', async () => {
    expect(await renderOnServer('<ui-slider min="10" max="20" value="12"></ui-slider>')).to.match(
      /part="thumb" cx="20%"/,
    );
  });
});

formContract(
  {
    markup: '<ui-slider></ui-slider>',
    fill: (slider) => (slider.value = '51'),
    keys: ['ArrowUp'],
    submitted: ['51'],
    stored: 51,
    canBeMissing: false,
  },
  harness,
);
formContract(
  {
    markup: '<ui-slider range></ui-slider>',
    fill: (slider) => (slider.values = [1, 100]),
    keys: ['ArrowUp'],
    submitted: ['1', '100'],
    stored: [1, 100],
    canBeMissing: false,
  },
  harness,
);
