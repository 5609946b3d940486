import { expect, fixture } from '@open-wc/testing';
import { announced, part, shownText } from '../../test/support/inspect.js';
import './ui-progress.js';

describe('<ui-progress>', () => {
  it('is announced with its name and value', async () => {
    await fixture(`<div>
      <ui-progress label="Upload" value="3" max="8"></ui-progress>
      <ui-progress aria-label="Import" value="0"></ui-progress>
      <ui-progress value="1"></ui-progress>
    </div>`);
    expect((await announced('progressbar')).map(({ name, value, valuemax }) => [name, value, valuemax])).to.eql([
      ['Upload', 3, 8],
      ['Import', 0, 100],
      ['Progress', 1, 100],
    ]);
  });

  it('shows a percentage that stays in range, and says 100% only at the end', async () => {
    const progress = await fixture('<ui-progress show-value lang="de"></ui-progress>');
    const shown = [];
    for (const value of [-5, 29, 99.9, 250]) {
      await Object.assign(progress, { value }).updateComplete;
      shown.push(shownText(progress));
    }
    expect(shown).to.eql(['0 %', '29 %', '99 %', '100 %']);
  });

  it('is indeterminate again once its value is taken away', async () => {
    const progress = await fixture('<ui-progress value="40" show-value></ui-progress>');
    progress.removeAttribute('value');
    await progress.updateComplete;
    const bar = part(progress, 'bar');
    expect([bar.position, bar.getAnimations().length, shownText(progress)]).to.eql([-1, 1, '']);
    expect(progress.matches(':state(indeterminate)')).to.be.true;
  });
});
