// Visits what `npm run build:storybook` made.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import puppeteer from 'puppeteer-core';
import { read, root, tags } from '../../scripts/build/project.js';
import { launchOptions } from '../../scripts/testing/browser.js';
import { seen, serve, watchedPage } from '../package/visit.js';

const BUILT = join(root, 'storybook-static');
if (!existsSync(join(BUILT, 'index.json'))) throw new Error('Nothing to visit. Run `npm run build:storybook` first.');
const entries = Object.values(JSON.parse(read('storybook-static/index.json')).entries);
let browser;
let site;

async function visit(address, check) {
  const { page, problems } = await watchedPage(browser, site.origin);
  try {
    await page.goto(`${site.origin}/${address}`);
    await check(page, problems);
  } finally {
    await page.browserContext().close();
    // Storybook warns itself of its own deprecations.
    assert.deepEqual(
      problems.filter((problem) => !/^warn: .*\/sb-(manager|addons)\//s.test(problem)),
      [],
    );
  }
}

/** Runs in the page. Says what is wrong with the stages of a story or a docs page, those in frames too. */
async function faultsOfStages() {
  const frames = [...document.querySelectorAll('.story-frame')].map((frame) => frame.contentDocument);
  const faults = [];
  for (const stage of [document, ...frames].flatMap((page) => [
    ...page.querySelectorAll('body > :not([hidden]) .stage'),
  ])) {
    const elements = [...stage.querySelectorAll('*')];
    await Promise.all(elements.map((element) => element.updateComplete));
    // An overlay has no box of its own.
    const boxes = [...elements, ...elements.flatMap((element) => element.shadowRoot?.querySelector('[popover]') ?? [])];
    const isDrawn = boxes.some((element) => element.offsetWidth && element.offsetHeight);
    if (!isDrawn) faults.push(`Nothing is drawn: ${stage.innerHTML}`);
    for (const { localName } of stage.querySelectorAll(':not(:defined)')) faults.push(`<${localName}> is unknown`);
  }
  return faults;
}

/** Changes page as the sidebar does, which is far quicker than loading Storybook again. */
function show(page, { id, type }) {
  return page.evaluate(
    (storyId, viewMode) =>
      new Promise((resolve, reject) => {
        const channel = window.__STORYBOOK_ADDONS_CHANNEL__;
        channel.on(`${viewMode}Rendered`, (shown) => shown === storyId && resolve());
        for (const failure of ['storyMissing', 'storyErrored', 'storyThrewException']) {
          channel.once(failure, (details) => reject(new Error(`${storyId}: ${failure} ${JSON.stringify(details)}`)));
        }
        channel.emit('setCurrentStory', { storyId, viewMode });
      }),
    id,
    type,
  );
}

/** Storybook reloads the page if a story is left before this. */
function finished(page, { id }) {
  return page.waitForFunction(
    (storyId) => {
      const render = window.__STORYBOOK_PREVIEW__?.currentRender;
      return render?.id === storyId && ['finished', 'errored'].includes(render.phase);
    },
    { polling: 20 },
    id,
  );
}

function allStagesReady(page, count) {
  return page.waitForFunction(
    (expected) => {
      const frames = [...document.querySelectorAll('.story-frame')];
      for (const frame of frames) frame.loading = 'eager';
      const framed = frames.filter((frame) => frame.contentDocument?.querySelector('.stage'));
      return document.querySelectorAll('#storybook-docs .stage').length + framed.length === expected;
    },
    { polling: 50, timeout: 90_000 },
    count,
  );
}

const previewOf = async (page) => (await page.waitForSelector('#storybook-preview-iframe')).contentFrame();

function shows(frame, selector, text) {
  return seen(frame, `${selector}::-p-text(${text})`);
}

async function retype(frame, selector, text) {
  const field = await seen(frame, selector);
  await field.focus();
  await field.evaluate((input) => input.select());
  await field.type(text);
}

async function choose(page, menu, option) {
  await page.locator(`button[aria-label^="${menu}"]`).click();
  await page.locator(`[role=option] ::-p-text(${option})`).click();
}

describe('Storybook', () => {
  before(async () => {
    site = await serve(BUILT);
    browser = await puppeteer.launch(await launchOptions());
  });

  after(async () => {
    await browser?.close();
    site?.close();
  });

  it('has a docs page for every element', () => {
    const pages = entries.filter(({ type }) => type === 'docs').map(({ importPath }) => importPath);
    const undocumented = tags().filter((tag) => !pages.includes(`./elements/${tag}/${tag}.stories.ts`));
    assert.deepEqual(undocumented, []);
  });

  describe('draws every page with no complaint', { concurrency: 2 }, () => {
    for (const title of new Set(entries.map((entry) => entry.title))) {
      const stories = entries.filter((entry) => entry.title === title && entry.type === 'story');
      const docs = entries.find((entry) => entry.title === title && entry.type === 'docs');

      it(title, { timeout: 180_000 }, () =>
        visit(`iframe.html?id=${stories[0].id}&globals=a11y.manual:!true`, async (page, problems) => {
          for (const story of stories) {
            if (story !== stories[0]) await show(page, story);
            await finished(page, story);
            assert.ok(await page.$('#storybook-root .stage'), `${story.id} gave no HTML`);
            assert.deepEqual([...(await page.evaluate(faultsOfStages)), ...problems], [], story.id);
          }
          if (!docs) return;
          await show(page, docs);
          await allStagesReady(page, stories.length);
          assert.deepEqual(await page.evaluate(faultsOfStages), [], docs.id);
        }),
      );
    }
  });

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
});
