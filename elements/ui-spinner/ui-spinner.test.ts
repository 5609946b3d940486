import { expect, fixture } from '@open-wc/testing';
import { announced, eventually, part } from '../../test/support/inspect.js';
import './ui-spinner.js';

describe('<ui-spinner>', () => {
  it('is announced as progress, by its label or in the language around it', async () => {
    await fixture('<p lang="de"><ui-spinner></ui-spinner><ui-spinner label="Suche läuft"></ui-spinner></p>');
    await eventually(async () =>
      expect((await announced('progressbar')).map(({ name }) => name)).to.eql(['Wird geladen', 'Suche läuft']),
    );
  });

  it('turns, at the size of the text around it', async () => {
    const spinner = await fixture('<ui-spinner style="font-size: 40px"></ui-spinner>');
    expect([spinner.offsetWidth, spinner.offsetHeight, part(spinner, 'ring').getAnimations().length]).to.eql([
      40, 40, 1,
    ]);
  });
});
