import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { root } from './project.js';

export function tsc(...args: string[]): void {
  const compiler = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [compiler, ...args], { cwd: root, stdio: 'inherit' });
}
