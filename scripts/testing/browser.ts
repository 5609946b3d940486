import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { LaunchOptions } from 'puppeteer-core';

const COMMANDS = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser'];
const APPLICATIONS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ...['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].map((name) =>
    join(process.env[name] ?? '', 'Google/Chrome/Application/chrome.exe'),
  ),
];

function installed(): string | undefined {
  const { CHROME_PATH, PATH = '' } = process.env;
  if (CHROME_PATH && !existsSync(CHROME_PATH)) throw new Error(`CHROME_PATH: there is no file at ${CHROME_PATH}.`);
  const onPath = COMMANDS.flatMap((command) => PATH.split(delimiter).map((folder) => join(folder, command)));
  return CHROME_PATH || [...onPath, ...APPLICATIONS].find((path) => existsSync(path));
}

/** How to start an installed Chrome or Chromium, or else the one that comes in an npm package. */
export async function launchOptions(): Promise<LaunchOptions> {
  const args = [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-quic',
    '--disable-gpu',
    '--lang=en-US',
  ];
  // Chromium refuses to start as root with its sandbox on.
  if (process.getuid?.() === 0) args.push('--no-sandbox');
  // Scrollbars take room on most desktops, and layouts must be tested with them.
  const ignoreDefaultArgs = ['--hide-scrollbars'];
  // In the C locale, a native select's typing finds only the exact case.
  const common = { args, ignoreDefaultArgs, env: { ...process.env, LC_ALL: 'en_US.UTF-8' } };
  const executablePath = installed();
  if (executablePath) return { ...common, executablePath };
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No browser was found. Install Chrome or Chromium, or set CHROME_PATH.');
  }
  const { default: packaged } = await import('@sparticuz/chromium');
  return { ...common, executablePath: await packaged.executablePath(), headless: 'shell' };
}
