import { expect } from '@open-wc/testing';
import { Page, test } from '../src/testing/page.js';
import { harness, renderOnServer } from './support/harness.js';
import { eventually, shownText } from './support/inspect.js';

const markup = '<profile-card bind="nobody"></profile-card>';
const catalogues = (page) =>
  page.window.performance.getEntriesByType('resource').filter(({ name }) => name.includes('.strings'));
const shows = (page, text) => eventually(() => expect(shownText(page.main)).to.equal(text));
const { default: strings } = await import('../elements/profile-card/profile-card.strings.js');
const EMPTY = 'No profile yet';

describe('built-in strings', () => {
  test('are not loaded by an English page, until a second copy of the library changes its language', async () => {
    const page = await Page.start({ harness, markup }, { lang: 'en-GB' });
    const { setLocale } = await page.import('i18n', 'second');
    expect([shownText(page.main), catalogues(page)]).to.eql([EMPTY, []]);
    await setLocale('fr-CA');
    await shows(page, strings.fr[EMPTY]);
    expect(catalogues(page)).not.to.eql([]);
  });

  test("give way to the page's own, in English too", async () => {
    const page = await Page.start({ harness, markup });
    const { addTranslations, setLocale } = await page.import('i18n');
    addTranslations('en', { [EMPTY]: 'Nobody here' });
    addTranslations('de', { [EMPTY]: 'Niemand da' });
    await shows(page, 'Nobody here');
    await setLocale('de');
    await shows(page, 'Niemand da');
  });

  it('stay apart in server renders that run at the same time', async () => {
    const locales = ['ja', 'en', 'pl', 'ar', 'de'];
    const pages = await Promise.all(locales.map((locale) => renderOnServer(markup, { locale })));
    pages.forEach((page, index) => expect(page).to.contain(strings[locales[index]]?.[EMPTY] ?? EMPTY));
  });
});
