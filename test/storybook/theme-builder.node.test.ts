import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { compileString } from 'sass';
import { root } from '../../scripts/build/project.js';
import { seen } from '../package/visit.js';
import { violations } from './audit.js';
import { retype, shows, visit } from './built.js';

const BUILDER = 'iframe.html?id=theme-builder--theme-builder&globals=a11y.manual:!true';

const importers = [{ findFileUrl: (url) => (url === '@org/widgets/themes' ? pathToFileURL(`${root}themes`) : null) }];
const compile = (source) => compileString(source, { importers }).css;
const mixin = (options) => compile(`@use '@org/widgets/themes' as *; @include theme-sheet(${options});`);

const field = (name) => `[label][name=${name}] >>> input`;

async function pick(page, name, option) {
  await (await seen(page, `ui-select[name=${name}] >>> [role=combobox]`)).type(option);
}

async function code(page) {
  await seen(page, '.output ui-tabs:not([aria-busy])');
  return page.$$eval('.output code', (blocks) => blocks.map(({ textContent }) => textContent));
}

const buttons = (page, property) =>
  page.$$eval(
    '.preview ui-button[variant=primary] >>> button',
    (all, name) =>
      all.map((button) => (button.getAnimations().forEach((one) => one.finish()), getComputedStyle(button)[name])),
    property,
  );

describe('the theme builder', { concurrency: 2 }, () => {
  it('gives the CSS that the mixin gives for the same choices, and Sass that compiles to it', () =>
    visit(BUILDER, async (page) => {
      const agrees = async (options) => {
        const [css, sass] = await code(page);
        assert.equal(css, mixin(options));
        assert.equal(compile(sass), css);
      };
      await agrees('harbour, #0f766e');
      for (const brand of ['#ffc21a', 'black', '#fff', 'oklch(70% 0.35 150)', 'rgb(11 87 208)']) {
        await retype(page, field('brand'), brand);
        await agrees(`harbour, ${brand}`);
      }
      await retype(page, field('font'), '"Source Sans 3", Georgia, serif');
      await retype(page, field('name'), 'north-light');
      await (await seen(page, 'ui-slider')).focus();
      await page.keyboard.press('ArrowRight');
      await pick(page, 'density', 'c');
      await pick(page, 'contrast', 'h');
      await agrees(`north-light, rgb(11 87 208), ('Source Sans 3', Georgia, serif), 0.625rem, compact, high`);
    }));

  it('dresses a light and a dark preview, and copies the code', () =>
    visit(BUILDER, async (page) => {
      await retype(page, field('brand'), '#be185d');
      await retype(page, field('font'), 'Georgia');
      await pick(page, 'density', 's');
      const [css, sass] = await code(page);
      assert.deepEqual(await buttons(page, 'backgroundColor'), ['rgb(190, 24, 93)', 'rgb(190, 24, 93)']);
      assert.deepEqual(await buttons(page, 'fontFamily'), ['Georgia', 'Georgia']);
      assert.deepEqual(await buttons(page, 'height'), ['45px', '45px']);
      assert.deepEqual(await buttons(page, 'colorScheme'), ['light', 'dark']);

      await page
        .browserContext()
        .overridePermissions(new URL(page.url()).origin, ['clipboard-read', 'clipboard-sanitized-write']);
      for (const [format, text] of Object.entries({ css, sass })) {
        await page.click(`.output [panel=${format}]`);
        await (await seen(page, `.output [name=${format}] [data-copy]`)).click();
        await shows(page, `.output [name=${format}] `, 'Copied');
        assert.equal(await page.evaluate(() => navigator.clipboard.readText()), text);
      }
    }));

  it('keeps the right code on show when a choice is taken back while it compiles', () =>
    visit(BUILDER, async (page) => {
      const [before] = await code(page);
      const shown = await page.$eval(field('name'), async (input) => {
        const post = Worker.prototype.postMessage;
        const answered = new Promise((resolve) => {
          Worker.prototype.postMessage = function (source) {
            this.addEventListener('message', resolve);
            post.call(this, source);
          };
        });
        // In one task, so that the compiler cannot answer between them.
        for (const value of ['quay', 'harbour']) {
          Object.assign(input, { value }).dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
        }
        await answered;
        await document.querySelector('theme-builder').updateComplete;
        return document.querySelector('.output code').textContent;
      });
      assert.equal(shown, before);
    }));

  it('says what is wrong with a choice, offers no code meanwhile, and recovers', () =>
    visit(BUILDER, async (page) => {
      const [before] = await code(page);
      const cases = [
        ['brand', ['#12', 'bleu', '#0b57d080', 'rgb(1 2)', 'red); a { b: c'], 'Enter an opaque colour', '#0f766e'],
        ['font', ["Inter'; }", 'Inter,'], 'Enter font names', 'system-ui, sans-serif'],
        ['name', ['My theme'], 'Use lower-case letters', 'harbour'],
      ];
      for (const [name, wrongs, message, right] of cases) {
        for (const wrong of wrongs) {
          await retype(page, field(name), wrong);
          await shows(page, `[label][name=${name}] >>> `, message);
          assert.equal(await page.$('.output code'), null, wrong);
        }
        if (name === 'name') assert.deepEqual(await violations(page, 'page'), []);
        await retype(page, field(name), right);
        assert.equal((await code(page))[0], before);
      }
    }));
});
