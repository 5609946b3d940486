import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Folder } from '../site/folder.js';
import { Site, siteRoot } from '../site/site.js';

/** Whether a folder is the repository of the library itself. */
export function isLibrary(root: string): boolean {
  try {
    return (JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as { name?: string }).name === '@org/widgets';
  } catch {
    return false;
  }
}

/** Opens a site, or the folder of a team that makes only widgets, which has no pages/. */
export function openProject(given: string, warn: (message: string) => void): Promise<Site> {
  const hasParts = ['elements', 'models', 'mocks'].some((name) => existsSync(join(given, name)));
  return Site.of(new Folder(hasParts ? resolve(given) : siteRoot(given)), { mode: 'build', warn });
}
