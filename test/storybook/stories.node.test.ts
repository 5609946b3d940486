import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { seen } from '../package/visit.js';
import { allStagesReady, choose, entries, previewOf, retype, shows, visit } from './built.js';

describe('stories and the toolbar', { concurrency: 2 }, () => {
  it('opens on a demo whose form, card and discussion share one store', () =>
    visit('', async (page) => {
      const preview = await previewOf(page);
      await shows(preview, 'profile-card >>> [part=name] ', 'Amara Okafor');
      await shows(preview, 'discussion-area >>> ', 'high tide');
      await retype(preview, 'ui-input[name=name] >>> input', 'Grace Hopper');
      await shows(preview, 'profile-card >>> [part=name] ', 'Grace Hopper');

      await preview.click('#next-picture');
      await seen(preview, 'profile-card >>> img[src*=mei]');

      await retype(preview, 'discussion-input >>> textarea', 'See you at the lighthouse.');
      await (await seen(preview, 'discussion-input >>> [part~=post]')).click();
      await shows(preview, 'discussion-area >>> ', 'See you at the lighthouse.');
      const author = await preview.$eval('discussion-area >>> [part~=author]', (name) => name.textContent.trim());
      assert.equal(author, 'Grace Hopper');
    }));

  for (const path of ['story/widgets-profile-card--empty', 'docs/widgets-profile-card--overview']) {
    it(`follows the toolbar on ${path}`, () =>
      visit(`?path=/${path}`, async (page) => {
        const preview = await previewOf(page);
        // On the docs page, that is both a story in the page and one in a frame.
        const becomes = (property, expected) =>
          preview.waitForFunction(
            (property, expected) => {
              const frame = document.querySelector('.story-frame');
              if (frame) frame.loading = 'eager';
              return [document, ...(frame ? [frame.contentDocument] : [])].every((page) => {
                const card = page?.querySelector('profile-card')?.shadowRoot?.querySelector('[part=card]');
                return card && getComputedStyle(card).getPropertyValue(property) === expected;
              });
            },
            { polling: 50 },
            property,
            expected,
          );
        await becomes('border-radius', '14px');
        await choose(page, 'Theme', 'Marigold');
        await becomes('border-radius', '24.5px');
        await choose(page, 'Theme', 'No theme');
        await becomes('--ui-radius-m', '');
        await choose(page, 'Colour scheme', 'Dark');
        await becomes('color-scheme', 'dark');
        await choose(page, 'Direction', 'Right to left');
        await becomes('direction', 'rtl');
        await choose(page, 'Language', 'Deutsch');
        await becomes('-webkit-locale', '"de"');
        if (path.startsWith('story')) await shows(preview, 'profile-card >>> ', 'Profil');
      }));
  }

  it('changes the element and its markup with the controls', () =>
    visit('?path=/docs/actions-button--overview', async (page) => {
      const preview = await previewOf(page);
      await (await preview.waitForSelector('select[id$=variant]')).select('danger');
      await preview.waitForSelector('.stage > ui-button[variant=danger]:only-child');
      await retype(preview, 'textarea[id$=innerHTML]', 'Delete map');
      await preview.waitForFunction(
        () => document.querySelector('.docs pre')?.innerText === '<ui-button variant="danger">Delete map</ui-button>',
      );
    }));

  it('lists a part and an attribute of the same name apart', () =>
    visit('iframe.html?id=widgets-profile-card--overview&viewMode=docs', async (page) => {
      await shows(page, '[aria-labelledby=attributes-and-properties] ', 'One line about them');
      await shows(page, '[aria-labelledby=parts] ', 'The line under the name');
    }));

  it('gives each story on a docs page a store of its own', () =>
    visit('iframe.html?id=widgets-profile-card--overview&viewMode=docs', async (page) => {
      await allStagesReady(page, entries.filter((one) => one.id.startsWith('widgets-profile-card--')).length - 1);
      const bound = await (await page.$('iframe[src*=bound-to-the-store]')).contentFrame();
      await retype(bound, 'ui-input >>> input', 'Grace Hopper');
      await shows(bound, 'profile-card >>> [part=name] ', 'Grace Hopper');
      const names = await Promise.all(
        page.frames().map((frame) => frame.evaluate(async () => (await importEntry('store')).store.member?.name)),
      );
      assert.deepEqual(names.filter(Boolean), ['Grace Hopper']);
    }));

  it('reruns a flow as its JSON is edited, and traces it', () =>
    visit('iframe.html?id=flows-live-editor--live-editor', async (page) => {
      await (await seen(page, 'ui-flow >>> ui-button')).click();
      await shows(page, '.current ', 'points');
      await shows(page, '.trace ', 'next[0]');
      const field = await seen(page, 'ui-textarea >>> textarea');
      await field.evaluate((area) => area.setSelectionRange(area.value.indexOf('signIn'), area.value.indexOf('In"')));
      await field.type('sin');
      await shows(page, 'ui-flow >>> pre', 'did you mean');
    }));

  it("runs a story's script", () =>
    visit('iframe.html?id=display-icon--your-own-set', (page) => seen(page, 'ui-icon >>> path[d^="M2 20"]')));

  for (const id of [
    'all-elements--all-elements',
    'theme-builder--theme-builder',
    'patterns-checkout--checkout',
    'patterns-sign-up--sign-up',
    'flows-live-editor--live-editor',
    'examples-dashboard--dashboard',
    'examples-loyalty--evergreen',
  ]) {
    it(`gives the toolbar's language and direction to ${id}`, () =>
      visit(`iframe.html?id=${id}&globals=language:ar;a11y.manual:!true`, (page) =>
        page.waitForFunction(
          () => {
            const shown = document.querySelector('.stage > iframe')?.contentDocument ?? document;
            const element = shown.querySelector('.stage :is(ui-button, ui-flow)');
            return element?.closest('[lang]').lang === 'ar' && element.matches(':dir(rtl)');
          },
          { polling: 50 },
        ),
      ));
  }
});
