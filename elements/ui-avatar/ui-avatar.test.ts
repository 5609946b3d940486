import { expect, fixture, html } from '@open-wc/testing';
import { Page, test } from '../../src/testing/page.js';
import { harness } from '../../test/support/harness.js';
import { announced, eventually, part, shownText } from '../../test/support/inspect.js';
import './ui-avatar.js';

const PICTURE = 'data:image/svg+xml,%3Csvg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/%3E';
const BROKEN = 'data:image/png;base64,AAAA';

describe('<ui-avatar>', () => {
  for (const [name, initials] of [
    ['Ada Lovelace', 'AL'],
    ['  ada  king  lovelace ', 'AL'],
    ['Cher', 'C'],
    ['Ada Lovelace (she/her)', 'AL'],
    ['🎉 "Grace" Hopper', 'GH'],
    ['E\u0301mile Zola', 'E\u0301Z'],
    ['山田 太郎', '山'],
    ['نجيب محفوظ', 'ن'],
  ]) {
    it(`shows ${initials} for "${name}"`, async () => {
      expect(shownText(await fixture(html`<ui-avatar name=${name}></ui-avatar>`))).to.equal(initials);
    });
  }

  it('capitalises by the language', async () => {
    expect(shownText(await fixture('<ui-avatar lang="tr" name="ismet"></ui-avatar>'))).to.equal('İ');
  });

  it('is one image, named after the person, or none without a name', async () => {
    await fixture(html`<p><ui-avatar name="Ada Lovelace" src=${PICTURE}></ui-avatar><ui-avatar></ui-avatar></p>`);
    expect((await announced('image')).map(({ name }) => name)).to.eql(['Ada Lovelace']);
  });

  it('drops a broken picture, and tries the next one', async () => {
    const avatar = await fixture(html`<ui-avatar name="Ada" src=${BROKEN}></ui-avatar>`);
    await eventually(() => expect(part(avatar, 'image') === null).to.be.true);
    avatar.src = PICTURE;
    await eventually(() => expect(part(avatar, 'image').hasAttribute('data-loaded')).to.be.true);
  });

  test('notices a picture that broke before hydration', async () => {
    const page = await Page.open(
      { harness, markup: `<ui-avatar name="Ada" src="${BROKEN}"></ui-avatar>` },
      { mode: 'hydrated' },
    );
    const [avatar] = page.all('ui-avatar');
    await eventually(() => expect(part(avatar, 'image').complete).to.be.true);
    await page.wake('hydrated');
    await eventually(() => expect(part(avatar, 'image') === null).to.be.true);
  });
});
