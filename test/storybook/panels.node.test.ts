import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { seen } from '../package/visit.js';
import { previewOf, retype, shows, visit } from './built.js';

const open = (page, panel) => page.locator(`[role=tab]::-p-text(${panel})`).click();
const logged = (page) =>
  page.$$eval('[aria-label=Events] tbody tr', (rows) =>
    rows.map(({ cells }) =>
      [...cells]
        .slice(1)
        .map((cell) => cell.textContent)
        .join(' ')
        .trim(),
    ),
  );

describe('the panels', { concurrency: 2 }, () => {
  it('show the store as it changes, write to it, and refuse what is not JSON', () =>
    visit('?path=/story/widgets-profile-card--bound-to-the-store', async (page) => {
      const preview = await previewOf(page);
      const name = '[aria-label=Store] input[aria-label="member.name"]';
      await retype(preview, 'ui-input >>> input', 'Grace');
      await open(page, 'Store');
      await seen(page, `${name}[value='"Grace"']`);

      await retype(page, name, 'Ada\n');
      await shows(page, '[aria-label=Store] [role=alert]', 'not JSON');
      await shows(preview, 'profile-card >>> [part=name] ', 'Grace');
      await retype(page, name, '"Ada"\n');
      await shows(preview, 'profile-card >>> [part=name] ', 'Ada');

      await retype(page, '[aria-label=Store] [type=search]', 'granada');
      await page.waitForSelector(name, { hidden: true });
      await seen(page, 'input[aria-label="member.location"]');
    }));

  it('log events and writes, and start afresh on Clear and with another story', () =>
    visit('?path=/story/forms-select--bound-to-the-store', async (page) => {
      const preview = await previewOf(page);
      await open(page, 'Events');
      await (await seen(preview, 'ui-select >>> [role=combobox]')).click();
      await (await shows(preview, 'ui-select >>> [role=option] ', 'Fast')).click();
      for (const name of ['ui-close', 'change']) await shows(page, '[aria-label=Events] th', name);
      assert.deepEqual((await logged(page)).sort(), [
        'change <ui-select> "Fast"',
        'input <ui-select> "Fast"',
        'store walk.pace "Fast"',
        'ui-close <ui-select>',
        'ui-open <ui-select>',
      ]);
      await page.click('[aria-label=Events] button');
      await shows(page, '[aria-label=Events] ', 'Nothing has happened');

      await retype(preview, 'ui-input >>> input', 'Easy');
      await shows(page, '[aria-label=Events] ', 'walk.pace');
      await page.click('#forms-select--groups');
      await shows(page, '[aria-label=Events] ', 'Nothing has happened');
    }));

  it('keep a password out of the log', () =>
    visit('?path=/story/widgets-login-form--playground', async (page) => {
      const preview = await previewOf(page);
      await open(page, 'Events');
      await retype(preview, 'login-form >>> input[type=email]', 'mei@example.org');
      await retype(preview, 'login-form >>> input[type=password]', 'espresso\n');
      await shows(page, '[aria-label=Events] th', 'ui-submit');
      const log = (await logged(page)).join('\n');
      assert.match(log, /ui-submit <login-form> .*mei@example.org/);
      assert.doesNotMatch(log, /espresso/);
    }));
});
