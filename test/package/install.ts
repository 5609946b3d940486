import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/build/project.js';

// `npm run` describes this checkout in the environment, and a user's shell has none of that.
const environment = (): NodeJS.ProcessEnv =>
  Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_(package|lifecycle|config_local)_|NODE_TEST_)/.test(name)),
  );

/** Gives what a command printed, or fails with it. */
export function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    const shell = process.platform === 'win32' && command === 'npm';
    execFile(command, args, { cwd, env: environment(), shell, maxBuffer: 2 ** 26 }, (error, output) =>
      error ? reject(new Error(`${error.message}\n${output}`)) : resolve(output),
    );
  });
}

/** A repository of the checkout as it is now, with uncommitted work and with nothing built. */
export async function commitCopy(folder: string): Promise<void> {
  const files = await run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\0')) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(folder, file));
  }
  await run(folder, 'git', 'init');
  await run(folder, 'git', 'add', '.');
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  await run(folder, 'git', ...settings.flatMap((setting) => ['-c', setting]), 'commit', '--message=Copy');
}

/** Makes an empty project, and installs packages in it. */
export async function install(folder: string, ...sources: string[]): Promise<void> {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  await run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...sources);
}
