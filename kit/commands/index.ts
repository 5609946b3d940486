// The `widgets` command. Each subcommand imports what it needs when it runs, so that all of them start quickly.
import { Command } from 'commander';
import { KIT_VERSION } from '../compile/home.js';
import { addAdd } from './add.js';
import { addBuild } from './build.js';
import { addConfig } from './config.js';
import { addDev } from './dev.js';
import { addExtract } from './extract.js';
import { addNew } from './new.js';
import { addRegistry } from './registry.js';
import { addServe } from './serve.js';
import { addTest } from './test.js';

const program = new Command('widgets')
  .description('Compose pages from widgets, develop them live, and prerender them for every brand and language.')
  .version(KIT_VERSION);

for (const add of [addNew, addAdd, addDev, addBuild, addServe, addConfig, addTest, addExtract, addRegistry])
  add(program);

try {
  await program.parseAsync();
} catch (error) {
  // A stack helps only with a fault of the kit's own.
  const { name, message, syscall } = error as NodeJS.ErrnoException;
  console.error(syscall || /^(Input|Build|Bucket|Range)Error$/.test(name) ? message : error);
  process.stderr.write('', () => process.exit(1));
}
