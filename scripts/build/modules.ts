import { createHash } from 'node:crypto';
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { bundleCdn } from './cdn.js';
import { filesIn, read, root, write } from './project.js';
import { tsc } from './tsc.js';

const STAMP = '.cache/library-stamp';

function stamp(): string {
  const hash = createHash('sha1');
  const sources = ['elements', 'src'].flatMap((folder) => filesIn(folder, /(?<!\.(test|stories))\.(ts|json)$/));
  for (const file of sources) hash.update(file + read(file));
  return hash.digest('hex');
}

/** Builds the library's modules, declarations and bundles into `dist/`. Generate first. */
export async function buildLibrary(): Promise<void> {
  for (const path of [STAMP, 'dist/cdn', 'dist/elements', 'dist/src'])
    rmSync(join(root, path), { recursive: true, force: true });
  tsc('-p', 'tsconfig.build.json');
  for (const [file, code] of await bundleCdn()) write(file, code);
  write(STAMP, stamp());
}

/** The kit imports the built library, as it does when installed. */
export async function buildLibraryIfStale(): Promise<void> {
  if (![STAMP, 'dist/src'].every((path) => existsSync(join(root, path))) || read(STAMP) !== stamp())
    await buildLibrary();
}
