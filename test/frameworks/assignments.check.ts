// The typings are only as good as the manifest, and they let any property be left out.
import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import puppeteer from 'puppeteer-core';
import { elements } from '../../scripts/build/elements.js';
import { properties } from '../../scripts/build/typings/props.js';
import { launchOptions } from '../../scripts/testing/browser.js';
import { serve, watchedPage } from '../package/visit.js';
import { library } from './commands.js';

const browser = await puppeteer.launch(await launchOptions());
const site = await serve(library);
after(() => (site.close(), browser.close()));
const { page } = await watchedPage(browser, site.origin);
await page.goto(`${site.origin}/package.json`);
await page.evaluate("import('/dist/cdn/index.js').then(() => {})");

describe('every element', () => {
  it('has each of its attributes in the manifest', async () => {
    const missing = await page.evaluate(
      (all) =>
        all.flatMap(({ tagName, attributes }) =>
          [...customElements.get(tagName).elementProperties]
            .filter(([, { attribute }]) => attribute !== false)
            .map(([name, { attribute }]) => (typeof attribute === 'string' ? attribute : name.toLowerCase()))
            .filter((name) => !attributes.some((attribute) => attribute.name === name))
            .map((name) => `${tagName} ${name}`),
        ),
      elements(),
    );
    assert.deepEqual(missing, []);
  });

  // React assigns `undefined` to a property that a render no longer gives, and Svelte passes on `null`.
  for (const nothing of [undefined, null]) {
    it(`takes ${nothing} for any property`, async () => {
      const cases = elements().flatMap((one) =>
        properties(one).map(({ name }) => [one.tagName, name, one.examples[0]]),
      );
      const failures = await page.evaluate(
        async (all, value) => {
          const found = [];
          for (const [tag, name, example] of all) {
            // These apply only to some types of input, as on the native element.
            if (tag === 'ui-input' && /^(valueAs|selection)/.test(name)) continue;
            const box = document.body.appendChild(document.createElement('div'));
            box.innerHTML = example;
            const element = box.querySelector(tag);
            try {
              await element.updateComplete;
              element[name] = value;
              await element.updateComplete;
              if (/\b(undefined|null)\b/.test(element.shadowRoot?.textContent)) throw new Error('It shows as text.');
            } catch (error) {
              found.push(`${tag} ${name}: ${error.message}`);
            }
            box.remove();
          }
          return found;
        },
        cases,
        nothing,
      );
      assert.deepEqual(failures, []);
    });
  }
});
