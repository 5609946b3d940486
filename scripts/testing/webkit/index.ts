import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { Launcher, type Driver } from '../launcher.js';
import { freePort, installed, type Programs } from '../programs.js';
import { webkitCommands } from './commands.js';
import { inspector } from './inspector.js';
import { webDriver } from './web-driver.js';

const REMEDY = 'WebKit runs on Linux. On Debian or Ubuntu: apt-get install webkit2gtk-driver xvfb dbus-daemon';

const FLAGS = [
  '--automation',
  '--enable-developer-extras=true',
  '--enable-smooth-scrolling=false',
  '--javascript-can-open-windows-automatically=true',
];

/** The toolbar would keep the window wider than a phone. */
const SMALL_TOOLBAR = 'window * { min-width: 0; margin: 0; padding: 0; border: 0; font-size: 1px }';

/** With no window manager the focus follows X's own pointer, which stays in the middle of the screen. */
const UNDER_POINTER = { x: 698, y: 400 };

type Paths = Record<'driver' | 'browser' | 'display' | 'bus', string>;

/** Distributions keep it off the PATH, in a folder named after the API version. */
function miniBrowsers(): string[] {
  const below = existsSync('/usr/lib') ? readdirSync('/usr/lib').filter((name) => name.includes('-linux-')) : [];
  return ['/usr/libexec', '/usr/lib', ...below.map((name) => join('/usr/lib', name))].flatMap((folder) =>
    ['webkit2gtk-4.1', 'webkitgtk-6.0'].map((api) => join(folder, api, 'MiniBrowser')),
  );
}

async function start(paths: Paths, programs: Programs): Promise<Driver> {
  const screen = programs.start(paths.display, ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1400x1200x24']);
  const display = parseInt(String(await once(screen.stdout!, 'data')));
  const bus = join(programs.home, 'bus');
  await once(
    programs.start(paths.bus, ['--session', '--nofork', '--print-address', `--address=unix:path=${bus}`]).stdout!,
    'data',
  );

  const theme = join(programs.home, '.config/gtk-3.0');
  mkdirSync(theme, { recursive: true });
  writeFileSync(join(theme, 'gtk.css'), SMALL_TOOLBAR);

  // The browser is started here and not by the driver, so that the inspector's port is known.
  const inspectorPort = await freePort();
  programs.start(paths.browser, FLAGS, {
    DISPLAY: `:${display}`,
    WEBKIT_INSPECTOR_SERVER: `127.0.0.1:${inspectorPort}`,
    WEBKIT_A11Y_BUS_ADDRESS: `unix:path=${bus}`,
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    GTK_OVERLAY_SCROLLING: '0',
    // Nothing of the desktop: no settings, no session bus, and no accessibility bridge for the window itself.
    GSETTINGS_BACKEND: 'memory',
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
    NO_AT_BRIDGE: '1',
  });
  const inspect = await programs.whenReady(() => inspector(inspectorPort));
  const port = await freePort();
  programs.start(paths.driver, ['--host=127.0.0.1', `--port=${port}`, `--target=127.0.0.1:${inspectorPort}`]);
  const send = await programs.whenReady(() => webDriver(port));
  const measure = (script: string): Promise<number[]> => send('execute/sync', { script, args: [] });

  return {
    visit: (url) => send('url', { url }),
    async perform(actions) {
      // The window sends a key to the frame that it last heard has the focus. A reply from the page comes after that news.
      if (actions.some(({ type }) => type === 'key')) await measure('return []');
      return send('actions', { actions });
    },
    async resize({ width, height }) {
      for (let tries = 0; tries < 40; tries++, await setTimeout(50)) {
        const [inner, outer] = [
          await measure('return [innerWidth, innerHeight]'),
          await measure('return [outerWidth, outerHeight]'),
        ];
        if (inner[0] === width && inner[1] === height) return;
        await send('window/rect', { ...UNDER_POINTER, width, height: height + outer[1]! - inner[1]! });
      }
      throw new Error(
        `WebKit's window does not take the size ${width} × ${height}, but ${String(await measure('return [innerWidth, innerHeight]'))}.`,
      );
    },
    commands: webkitCommands(send, inspect, bus),
  };
}

export function webkit(): Launcher {
  const paths = {
    driver: installed(['WebKitWebDriver'], REMEDY),
    browser: installed(['MiniBrowser', ...miniBrowsers()], REMEDY),
    display: installed(['Xvfb'], REMEDY),
    bus: installed(['dbus-daemon'], REMEDY),
  };
  return new Launcher('WebKit', (programs) => start(paths, programs));
}
