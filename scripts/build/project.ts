import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root: string = fileURLToPath(new URL('../..', import.meta.url));

/** Every element, found by its folder. */
export function tags(): string[] {
  return readdirSync(join(root, 'elements'))
    .filter((tag) => existsSync(join(root, 'elements', tag, `${tag}.ts`)))
    .sort();
}

/** The files under a folder whose names match, relative to the project's root. Installed packages are left out. */
export function filesIn(folder: string, name: RegExp): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true })
    .filter((entry) => entry.name !== 'node_modules')
    .flatMap((entry) => (entry.isDirectory() ? filesIn(`${folder}/${entry.name}`, name) : `${folder}/${entry.name}`))
    .filter((file) => name.test(file))
    .sort();
}

export function read(file: string): string {
  return readFileSync(join(root, file), 'utf8');
}

/** Leaves an unchanged file alone, so that watchers stay quiet. */
export function write(file: string, text: string): void {
  const path = join(root, file);
  if (existsSync(path) && read(file) === text) return;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}
