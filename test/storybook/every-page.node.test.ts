import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { tags } from '../../scripts/build/project.js';
import { seen } from '../package/visit.js';
import { violations } from './audit.js';
import { allStagesReady, entries, finished, show, visit } from './built.js';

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

/** Runs in the page. Opens what the story names in `opens`, if anything. */
function openOverlay() {
  const { opens } = window.__STORYBOOK_PREVIEW__.currentRender.story.parameters;
  if (opens) document.querySelector(`#storybook-root ${opens}`).open = true;
  return Boolean(opens);
}

async function faultsOfStory(page, { id, tags }) {
  assert.ok(await page.$('#storybook-root :is(.stage, .guide)'), `${id} gave no HTML`);
  if (id.startsWith('theme-builder')) await seen(page, '.output .code');
  const kind = tags.includes('page') ? 'page' : 'fragment';
  const faults = [...(await page.evaluate(faultsOfStages)), ...(await violations(page, kind))];
  if (await page.evaluate(openOverlay)) faults.push(...(await violations(page, kind)));
  return faults;
}

/** A new window is the slow part, so a section of the sidebar shares one. An app, or a router's guard, would outlive its story. */
const windowOf = ({ title }) => (/^(Examples|Routing)\//.test(title) ? title : title.split('/')[0]);

describe('every page, in light and dark', { concurrency: 2 }, () => {
  it('includes one for every element', () => {
    const pages = entries.filter(({ type }) => type === 'docs').map(({ importPath }) => importPath);
    const undocumented = tags().filter((tag) => !pages.includes(`./elements/${tag}/${tag}.stories.ts`));
    assert.deepEqual(undocumented, []);
  });

  it('is checked by an audit that finds a fault of either scheme, and an error', () =>
    visit('iframe.html?id=actions-button--playground&globals=a11y.manual:!true', async (page, problems) => {
      await seen(page, '.stage ui-button');
      await page.$eval('.stage', (stage) => {
        stage.innerHTML = '<ui-button></ui-button><p style="color: #222">Lost in the dark</p>';
        console.error('Planted');
      });
      const found = (await violations(page, 'fragment')).map((fault) => fault.split(':')[0]);
      assert.deepEqual(found.sort(), ['button-name in dark', 'button-name in light', 'color-contrast in dark']);
      assert.match(problems.pop(), /^error: Planted/);
    }));

  for (const name of new Set(entries.map(windowOf))) {
    const own = entries.filter((entry) => windowOf(entry) === name);
    const first = own.find(({ type }) => type === 'story');

    it(name, (test) =>
      visit(`iframe.html?id=${first.id}&globals=a11y.manual:!true`, async (page, problems) => {
        for (const title of new Set(own.map((entry) => entry.title))) {
          const stories = own.filter((entry) => entry.title === title && entry.type === 'story');
          const docs = own.find((entry) => entry.title === title && entry.type === 'docs');

          await test.test(title, { timeout: 300_000 }, async () => {
            const faults = [];
            const note = (id, found) => faults.push(...[...found, ...problems.splice(0)].map((one) => `${id}: ${one}`));
            for (const story of stories) {
              if (story !== first) await show(page, story);
              await finished(page, story);
              note(story.id, await faultsOfStory(page, story));
            }
            if (docs) {
              await show(page, docs);
              await allStagesReady(page, stories.length);
              note(docs.id, [...(await page.evaluate(faultsOfStages)), ...(await violations(page, 'docs'))]);
            }
            assert.ok(!faults.length, faults.join('\n'));
          });
        }
      }),
    );
  }
});
