import { watch, type FSWatcher } from 'chokidar';
import { generate } from './generate.js';
import { root } from './project.js';

/** Lets an editor finish a save, or Git a checkout, before anything is read. */
const QUIET_MS = 60;

const NOT_A_SOURCE = /\.(styles|generated|test|stories)\.ts$/;

/**
 * Generates now, and again whenever Sass or an element changes, or a folder comes or goes. A mistake in a source is
 * printed, and the next save is another try.
 */
export async function generateAndWatch(): Promise<FSWatcher> {
  // Recursive `fs.watch` goes deaf after an editor saves by renaming.
  const watcher = watch(['elements', 'src', 'themes'], { cwd: root, ignoreInitial: true, ignored: NOT_A_SOURCE });
  await new Promise<void>((resolve) => watcher.once('ready', resolve));

  let queue = generate();
  let timer: NodeJS.Timeout | undefined;
  const regenerate = (): void => {
    queue = queue.then(generate).catch((error: Error) => console.error(`\n${error.message}\n`));
  };
  watcher.on('all', (_, file) => {
    if (!/\.(ts|scss)$/.test(file)) return;
    clearTimeout(timer);
    timer = setTimeout(regenerate, QUIET_MS);
  });
  await queue;
  return watcher;
}
