// Adds and removes each element a thousand times in one page, and has the browser count what is left.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import puppeteer from 'puppeteer-core';
import { elements } from '../../scripts/build/elements.js';
import { generate } from '../../scripts/build/generate.js';
import { buildLibraryIfStale } from '../../scripts/build/modules.js';
import { root } from '../../scripts/build/project.js';
import { launchOptions } from '../../scripts/testing/browser.js';
import { serve } from './visit.js';

const TIMES = 1000;
/** Compiled code and the engine's own tables grow a little. One kept element would cost ten times this. */
const BYTES_EACH = 200;

await generate();
await buildLibraryIfStale();
let browser;
let site;

/** Runs in the page. Some of the copies are bound to the store, some are open, and some have the focus as they go. */
async function addAndRemove(tag, markup, times) {
  const drawn = () => new Promise((next) => requestAnimationFrame(() => setTimeout(next)));
  const template = Object.assign(document.createElement('template'), { innerHTML: markup });
  // An example may show several looks, which take turns.
  const looks = [...template.content.children].filter((one) => one.matches(tag) || one.querySelector(tag));
  // These belong to the whole page, so only one of each lives at a time.
  const together = template.content.querySelector('ui-router, ui-flow') ? 1 : 50;
  for (let count = 0; count < times;) {
    // Chromium's forms cache their controls, those in shadow roots too, so the form goes with them.
    const form = document.body.appendChild(document.createElement('form'));
    const added = [];
    for (const end = count + together; count < end; count++) {
      const look = form.appendChild(document.importNode(looks[count % looks.length], true));
      const element = look.matches(tag) ? look : look.querySelector(tag);
      if ('bind' in element && count % 7 === 0) element.bind = 'shared.value';
      if ('open' in element && count % 50 === 49) element.open = true;
      added.push(element);
      (window.everyOne ??= []).push(new WeakRef(element));
    }
    await Promise.all(added.map((element) => element.updateComplete));
    if (!added.every((element) => element.hasUpdated)) throw new Error(`<${tag}> did not render.`);
    if (count % 50 === 0) {
      added.at(-1).focus();
      await drawn();
    }
    form.remove();
  }
  // The browser keeps the last field that had the focus or the caret.
  document.querySelector('input').focus();
  await drawn();
}

async function census(page, session) {
  for (let round = 0; round < 2; round++) {
    await page.evaluate(() => new Promise((next) => requestAnimationFrame(() => setTimeout(next))));
    await session.send('HeapProfiler.collectGarbage');
  }
  const held = await page.evaluate(() => (window.everyOne = window.everyOne.filter((one) => one.deref())).length);
  await session.send('HeapProfiler.collectGarbage');
  const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
  return { held, nodes, listeners: jsEventListeners, bytes: (await session.send('Runtime.getHeapUsage')).usedSize };
}

/** A request that was on its way, or a last animation, may hold an element for a moment. */
async function settledCensus(page, session) {
  for (let tries = 1; ; tries++) {
    const counts = await census(page, session);
    if (!counts.held || tries === 10) return counts;
  }
}

/** What a thousand more leave behind, once the first hundred have made what all instances share. */
async function growth(tag, markup, prepare = () => undefined) {
  const context = await browser.createBrowserContext();
  try {
    const page = await context.newPage();
    await page.goto(`${site.origin}/package.json`);
    await page.setContent('<!doctype html><html lang="en"><input>');
    await page.evaluate(() =>
      Promise.all(['index', 'store'].map((name) => import(`/dist/cdn/${name}.js`))).then(Boolean),
    );
    await page.evaluate(prepare);
    // The test's compiler wraps each named function in a call to this.
    await page.evaluate('window.__name = (named) => named');
    const session = await page.createCDPSession();
    await page.evaluate(addAndRemove, tag, markup, 100);
    let [last, grown] = [await settledCensus(page, session)];
    // Compiled code stops growing, and a leak does not.
    for (let round = 0; round < 3 && !(grown && (isNothing(grown) || grown.held)); round++) {
      await page.evaluate(addAndRemove, tag, markup, TIMES);
      const now = await settledCensus(page, session);
      grown = { ...Object.fromEntries(Object.keys(now).map((key) => [key, now[key] - last[key]])), held: now.held };
      last = now;
    }
    return grown;
  } finally {
    await context.close();
  }
}

const isNothing = ({ held, nodes, listeners, bytes }) =>
  !held && nodes <= 0 && listeners <= 0 && bytes < BYTES_EACH * TIMES;

describe(`Added and removed ${TIMES} times`, { concurrency: 2 }, () => {
  before(async () => {
    site = await serve(root);
    const options = await launchOptions();
    // Optimised code may embed an element that it has seen, and keeps it until the engine discards that code.
    browser = await puppeteer.launch({ ...options, args: [...options.args, '--js-flags=--no-opt --no-maglev'] });
  });

  after(async () => {
    await browser?.close();
    site?.close();
  });

  it('an element that leaves a listener on the window is found out', async () => {
    const grown = await growth('leaky-badge', '<leaky-badge></leaky-badge>', () =>
      customElements.define(
        'leaky-badge',
        class extends customElements.get('ui-badge') {
          connectedCallback() {
            super.connectedCallback();
            addEventListener('resize', () => this.requestUpdate());
          }
        },
      ),
    );
    assert.deepEqual([grown.held, grown.listeners], [TIMES + 100, TIMES]);
    assert.ok(grown.nodes > TIMES && grown.bytes > BYTES_EACH * TIMES, JSON.stringify(grown));
  });

  for (const { tagName, examples } of elements()) {
    it(`<${tagName}> leaves nothing`, { timeout: 300_000 }, async () => {
      const grown = await growth(tagName, examples.join(''));
      assert.ok(isNothing(grown), JSON.stringify(grown));
    });
  }
});
