// Plain JavaScript, because it runs before anything that could compile TypeScript is installed.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * @param {string} folder
 * @returns {boolean}
 */
function isInstalled(folder) {
  /** @type {(...path: string[]) => Record<string, any>} */
  const read = (...path) => JSON.parse(readFileSync(join(folder, ...path), 'utf8'));
  const { dependencies, devDependencies, workspaces = [] } = read('package.json');
  const { packages } = read('package-lock.json');
  const ofWorkspaces = workspaces.flatMap((name) => Object.keys(read(name, 'package.json').dependencies));
  return [...Object.keys({ ...dependencies, ...devDependencies }), ...ofWorkspaces].every(
    (name) =>
      existsSync(join(folder, 'node_modules', name, 'package.json')) &&
      read('node_modules', name, 'package.json').version === packages[`node_modules/${name}`]?.version,
  );
}

const folder = process.argv[2] ?? '.';
if (!isInstalled(folder)) {
  console.log('Installing dependencies…');
  execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', { cwd: folder, stdio: 'inherit' });
}
