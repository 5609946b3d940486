import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Launcher, type Driver } from '../launcher.js';
import { installed, type Programs } from '../programs.js';
import { firefoxCommands } from './commands.js';
import { InputMethod } from './input-method.js';
import { marionette } from './marionette.js';
import { PREFERENCES } from './preferences.js';

const NAMES = ['firefox', 'firefox-esr', '/Applications/Firefox.app/Contents/MacOS/firefox'];

async function start(path: string, programs: Programs): Promise<Driver> {
  const profile = programs.home;
  const lines = Object.entries(PREFERENCES).map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`);
  writeFileSync(join(profile, 'user.js'), lines.join('\n'));
  const flags = ['--headless', '--no-remote', '--marionette', '--remote-allow-system-access', '--profile', profile];
  programs.start(path, flags, { MOZ_CRASHREPORTER_DISABLE: '1' });
  const browser = await programs.whenReady(() =>
    marionette(parseInt(readFileSync(join(profile, 'MarionetteActivePort'), 'utf8'))),
  );
  await browser.send('WebDriver:NewSession', {});
  await browser.send('WebDriver:SetWindowRect', { width: 1366, height: 1200 });
  // Tab would leave the page for the toolbar, and every later test would run without the focus.
  await browser.run('chrome', "gNavToolbox.style.display = 'none'");
  const inputMethod = new InputMethod(browser);
  return {
    async visit(url) {
      await browser.send('WebDriver:Navigate', { url });
      await browser.run('chrome', 'gBrowser.selectedBrowser.focus()');
    },
    async perform(actions) {
      await inputMethod.finish();
      await browser.send('WebDriver:PerformActions', { actions });
    },
    async resize(viewport) {
      await browser.run(
        'chrome',
        `for (const side of ['width', 'height'])
          for (const limit of ['min-', 'max-']) gBrowser.selectedBrowser.style.setProperty(limit + side, input[side] + 'px');`,
        viewport,
      );
      await browser.run(
        'content',
        `while (window.innerWidth !== input.width || window.innerHeight !== input.height)
          await new Promise((next) => window.setTimeout(next, 10));`,
        viewport,
      );
    },
    commands: firefoxCommands(browser, inputMethod),
  };
}

export function firefox(): Launcher {
  const { FIREFOX_PATH } = process.env;
  const path = installed(FIREFOX_PATH ? [FIREFOX_PATH] : NAMES, 'Install Firefox, or set FIREFOX_PATH.');
  return new Launcher('Firefox', (programs) => start(path, programs));
}
