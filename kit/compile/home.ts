import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { lazy } from '../input/memo.js';

/** The kit's own package. */
export const KIT: string = fileURLToPath(new URL('../..', import.meta.url));
export const LIBRARY: string = dirname(createRequire(import.meta.url).resolve('@org/widgets/package.json'));

function readJson<T>(...path: string[]): T {
  return JSON.parse(readFileSync(join(...path), 'utf8')) as T;
}

export const KIT_VERSION: string = readJson<{ version: string }>(KIT, 'package.json').version;
export const LIBRARY_VERSION: string = readJson<{ version: string }>(LIBRARY, 'package.json').version;

export const libraryTags: () => string[] = lazy(() =>
  readJson<{ modules: { declarations: { tagName?: string }[] }[] }>(LIBRARY, 'custom-elements.json')
    .modules.flatMap(({ declarations }) => declarations.flatMap(({ tagName }) => tagName ?? []))
    .sort(),
);
