import { statSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const COMMANDS = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser', 'microsoft-edge'];

function usualPlaces(): string[] {
  const { PATH = '', PROGRAMFILES, 'PROGRAMFILES(X86)': older, LOCALAPPDATA } = process.env;
  const onPath = PATH.split(delimiter).filter(Boolean);
  const onWindows = [PROGRAMFILES, older, LOCALAPPDATA].filter((folder) => folder !== undefined);
  return [
    ...COMMANDS.flatMap((command) => onPath.map((folder) => join(folder, command))),
    ...['Google Chrome', 'Chromium', 'Microsoft Edge'].map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`),
    ...['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'].flatMap((program) =>
      onWindows.map((folder) => join(folder, program)),
    ),
  ];
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** How to start the installed Chrome, or one of its kin. */
export function chromeOptions(): { executablePath: string; args: string[] } {
  const { CHROME_PATH } = process.env;
  if (CHROME_PATH && !isFile(CHROME_PATH))
    throw new RangeError(
      `CHROME_PATH: there is no file at ${CHROME_PATH}. Set it to the program of Chrome or Chromium.`,
    );
  const executablePath = CHROME_PATH || usualPlaces().find(isFile);
  if (!executablePath)
    throw new RangeError('Tests run in a browser, and none was found. Install Chrome or Chromium, or set CHROME_PATH.');
  const args = ['--disable-background-networking', '--disable-component-update', '--disable-quic', '--lang=en-US'];
  // Chromium refuses to start as root with its sandbox on.
  return { executablePath, args: process.getuid?.() === 0 ? [...args, '--no-sandbox'] : args };
}
