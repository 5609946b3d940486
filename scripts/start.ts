// Opens Storybook, and keeps its styles and manifest fresh. Flags after `npm start --` go to `storybook dev`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { root } from './build/project.js';
import { generateAndWatch } from './build/watch.js';

const STORYBOOK = join(root, 'node_modules/storybook/dist/bin/dispatcher.js');

const watcher = await generateAndWatch();
const flags = ['--host', '127.0.0.1', '--port', '6006', '--no-version-updates', '--disable-telemetry'];
if (process.env.CI) flags.push('--ci');
const storybook = spawn(process.execPath, [STORYBOOK, 'dev', ...flags, ...process.argv.slice(2)], {
  cwd: root,
  stdio: 'inherit',
});
for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => storybook.kill(signal));

const [code] = (await once(storybook, 'exit')) as [number | null];
await watcher.close();
process.exitCode = code ?? 0;
