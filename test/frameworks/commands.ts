import { join } from 'node:path';
import { root } from '../../scripts/build/project.js';
import { run } from '../package/install.js';

export const here: string = join(root, 'test/frameworks');
export const library: string = join(here, 'node_modules/@org/widgets');

const SCRIPTS = {
  ngc: '@angular/compiler-cli/bundles/src/bin/ngc.js',
  'svelte-check': 'svelte-check/bin/svelte-check',
  tsc: 'typescript/bin/tsc',
  vite: 'vite/bin/vite.js',
  'vue-tsc': 'vue-tsc/bin/vue-tsc.js',
};

/** Runs one of the frameworks' own commands in an app's folder. */
export function tool(app: string, name: keyof typeof SCRIPTS, ...args: string[]): Promise<string> {
  return run(join(here, 'apps', app), process.execPath, join(here, 'node_modules', SCRIPTS[name]), ...args);
}

/** A check that is run by itself may be given the apps' names: `tsx test/frameworks/apps.check.ts vue`. */
export function isChosen(app: string): boolean {
  return process.argv.length <= 2 || process.argv.includes(app);
}
