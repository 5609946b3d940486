// The same guest house in each framework, built in development mode so that the framework's own warnings count.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../../scripts/testing/browser.js';
import { seen, serve, watchedPage } from '../package/visit.js';
import { here, isChosen, tool } from './commands.js';

const LIT_NOTICE = /^warn: Lit is in dev mode\..*/;

process.env.NODE_ENV = 'development';
const browser = await puppeteer.launch(await launchOptions());
after(() => browser.close());
let page;
let visits = 0;

async function becomes(selector, property, expected) {
  const read = async () => (await page.$(selector))?.evaluate((element, name) => element[name], property);
  for (let tries = 0; tries < 100 && (await read()) !== expected; tries++)
    await new Promise((done) => setTimeout(done, 50));
  assert.equal(await read(), expected);
}
const says = (selector, text) =>
  becomes(selector, 'textContent', typeof text === 'string' ? text : JSON.stringify(text));
const click = async (selector) => (await seen(page, selector)).click();

async function press(selector, ...keys) {
  await page.focus(selector);
  for (const key of keys) await page.keyboard.press(key);
}

async function type(selector, text) {
  await press(selector, 'End');
  await page.keyboard.type(text);
}

function guestHouse() {
  it('shows its state in the fields', async () => {
    await becomes('[name=name] >>> input', 'value', 'Ada');
    await becomes('[name=room]', 'value', 'double');
    await becomes('[name=breakfast] >>> input', 'checked', true);
  });

  it('hears of each key in a text field, and leaves the caret alone', async () => {
    await press('[name=name]', 'Home');
    await page.keyboard.type('Dr ');
    await says('#state', { name: 'Dr Ada', room: 'double', breakfast: true });
  });

  it('hears of a select and a checkbox', async () => {
    await press('[name=room]', 'Enter', 'ArrowUp', 'Enter');
    await press('[name=breakfast]', 'Space');
    await says('#state', { name: 'Ada', room: 'single', breakfast: false });
  });

  it('writes a change of its state to fields that the user has edited', async () => {
    await type('[name=name]', ' L');
    await press('[name=breakfast]', 'Space', 'Space');
    await click('#clear');
    await becomes('[name=name] >>> input', 'value', '');
    await becomes('[name=room]', 'value', 'single');
    await becomes('[name=breakfast] >>> input', 'checked', false);
  });

  it('submits on Enter, with every field', async () => {
    await type('[name=name]', ' Lovelace\n');
    await says('#sent', 'name,Ada Lovelace room,double breakfast,on');
  });

  it('does not submit until a required field is filled', async () => {
    await click('#clear');
    await becomes('[name=name]', 'value', '');
    await click('[variant=primary]');
    await page.waitForSelector('[name=name]:state(user-invalid):focus-within');
    await says('#sent', '');
    await page.keyboard.type('Mei');
    await click('[variant=primary]');
    await says('#sent', 'name,Mei room,single');
  });

  it('passes objects, and hears custom events with their detail', async () => {
    const openFirst = async (name) => {
      await (await seen(page, `ui-table >>> ::-p-text(${name})`)).click({ count: 2 });
      await becomes('ui-dialog >>> dialog', 'open', true);
    };
    await openFirst('Mei Tanaka');
    await press('ui-dialog ui-button', 'Enter', 'Escape');
    await becomes('ui-dialog >>> dialog', 'open', false);
    // Angular draws what changed as late as the next frame.
    await page.evaluate(() => new Promise(requestAnimationFrame));
    assert.deepEqual(await page.$eval('ui-table', ({ rows }) => rows.map(({ id }) => id)), [2]);
    // It opens again only if the app heard it close.
    await openFirst('Tomás Silva');
  });

  it('follows the store deeply, and writes to it', async () => {
    await says('#greeting', 'Hello, guest');
    await type('#member', 'Mei');
    await says('#greeting', 'Hello, Mei');
    await click('#sign-in');
    await says('#greeting', 'Hello, Grace');
    await becomes('#member >>> input', 'value', 'Grace');
  });
}

function writesFalseAsText() {
  it('switches a boolean attribute on with false, and its property off', async () => {
    await becomes('#attribute', 'freeText', true);
    await becomes('#property', 'freeText', false);
  });
}

const traps = {
  react() {
    it('calls oninvalid and onselect but not their own spellings, and runs a form action', async () => {
      await press('#code', 'Enter');
      await says('#heard', 'oninvalid');
      await type('#code', 'x');
      await page.$eval('#code', (field) => field.select());
      await says('#heard', 'oninvalid,onselect');
      await page.keyboard.press('Enter');
      await page.waitForFunction(() => document.querySelector('#heard').textContent.includes('action x'));
      await becomes('#code', 'value', '');
    });

    it('calls onChange when an edit ends, and does not put a refused value back', async () => {
      await type('#unheeded', 'ab');
      await page.keyboard.press('Tab');
      await says('#heard', 'onInput,onInput,onChange');
      await becomes('#unheeded', 'value', 'ab');
    });

    it('refuses keys when the handler writes the value', async () => {
      await type('#digits', '1a2b');
      await becomes('#digits >>> input', 'value', '12');
    });

    it('leaves out an attribute that is false', () => becomes('#town', 'freeText', false));
  },
  preact() {},
  vue() {
    writesFalseAsText();

    it('ties numbers, lists, switches and radio groups', async () => {
      await type('#nights', '2');
      await press('#bike', 'Space');
      await press('#late', 'Space');
      await press('#days', 'Enter', 'ArrowDown', 'Enter', 'Escape');
      await click('#garden');
      await says('#stay', {
        nights: 12,
        extras: ['cot', 'bike'],
        days: ['Friday', 'Saturday'],
        view: 'garden',
        late: true,
      });
    });
  },
  svelte() {
    writesFalseAsText();

    it('switches a property on by its bare name', async () => {
      await becomes('#bare', 'freeText', true);
      await becomes('#bare', 'clearable', true);
    });
  },
  angular() {
    it('ties ngModel to text, a switch and a select', async () => {
      await type('#note', 's');
      await press('#late', 'Space');
      await press('#view', 'Enter', 'ArrowDown', 'Enter');
      await says('#stay', 'Cots true Garden');
    });

    it("shows a validator's verdict once the field is left, and disables the field", async () => {
      await type('#code', '12');
      await becomes('#code', 'error', '');
      await page.keyboard.press('Tab');
      await becomes('#code', 'error', 'Enter four digits.');
      await click('#lock');
      await becomes('#code >>> input', 'disabled', true);
    });
  },
};

for (const [app, itsOwnWays] of Object.entries(traps).filter(([name]) => isChosen(name))) {
  describe(`the ${app} app`, () => {
    let site, problems;

    before(async () => {
      if (app === 'angular') await tool(app, 'ngc', '-p', 'tsconfig.json');
      await tool(app, 'vite', 'build', '--mode', 'development', '--minify', 'false');
      site = await serve(join(here, 'apps', app, 'dist'));
      ({ page, problems } = await watchedPage(browser, site.origin));
    });
    after(() => site?.close());

    beforeEach(async () => {
      // At the same address, the browser would restore the fields.
      await page.goto(`${site.origin}/?${visits++}`);
      await seen(page, '#member >>> input').catch((error) => assert.fail([...problems, error].join('\n')));
    });
    // Lit's notice is the only one, and shows that the build is for development.
    afterEach(() =>
      assert.deepEqual(
        problems.splice(0).map((text) => text.replace(LIT_NOTICE, 'Lit')),
        ['Lit'],
      ),
    );

    guestHouse();
    itsOwnWays();
  });
}
