import { watch } from 'chokidar';
import { existsSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { OUTPUT_MARK } from '../site/folder.js';

/** A save is often several writes, and chokidar drops those within 50 ms of the first. */
const QUIET = 70;
const LITTER = /^(node_modules|\..*|.*~|#.*#|Thumbs\.db)$/;

/** Calls `onChange` once after each burst of changes to a site's files. Gives the function that stops it. */
export async function watchSite(
  roots: string[],
  onError: (error: unknown) => void,
  onChange: () => void,
): Promise<() => Promise<void>> {
  function ignored(path: string): boolean {
    const root = roots.findLast((one) => !relative(one, path).startsWith('..')) ?? path;
    const names = relative(root, path).split(sep).filter(Boolean);
    return names.some(
      (name, index) =>
        (LITTER.test(name) && name !== '.well-known') ||
        existsSync(join(root, ...names.slice(0, index + 1), OUTPUT_MARK)),
    );
  }

  let timer: NodeJS.Timeout | undefined;
  const watcher = watch(roots, { ignored, ignoreInitial: true })
    .on('error', onError)
    .on('all', () => {
      clearTimeout(timer);
      timer = setTimeout(onChange, QUIET);
    });
  await new Promise<void>((resolve) => watcher.once('ready', resolve));
  return () => {
    clearTimeout(timer);
    return watcher.close();
  };
}
